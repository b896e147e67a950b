# Makes svars.json with R's svars 1.3. From the repository's root: Rscript packages/volatility-svar/test/reference/svars.R
suppressMessages(library(svars))
data <- read.csv("data/us_macro_quarterly.csv")
v <- vars::VAR(ts(data[, c("gap", "infl", "gs1")]), p = 2)
firstOf1984 <- which(data$date == "1984Q1")
free <- id.cv(v, SB = firstOf1984, crit = 1e-12, max.iter = 500)
smooth <- id.st(v, c_fix = 95, gamma_fix = -1, max.iter = 200, crit = 1e-10)
describe <- function(fit) list(impact = unname(fit$B), relativeVariance = diag(fit$Lambda), logLikelihood = fit$Lik)
jsonlite::write_json(
  list(varianceBreak = describe(free), transition = describe(smooth)),
  "packages/volatility-svar/test/reference/svars.json", digits = 10, auto_unbox = TRUE
)
