# Makes vars.json with R's vars 1.6-1. From the repository's root: Rscript packages/var/test/reference/vars.R
suppressMessages(library(vars))
data <- read.csv("data/us_macro_quarterly.csv")
y <- data[, c("gap", "infl", "gs1")]
byHorizon <- function(parts) aperm(simplify2array(parts), c(1, 2, 3))
htest <- function(test) list(statistic = unname(c(test$statistic)), df = I(unname(test$parameter)), pValue = c(test$p.value))

describe <- function(v, future = NULL) {
  cause <- function(name) lapply(causality(v, cause = name), htest)
  forecast <- predict(v, n.ahead = 4, dumvar = future)$fcst
  list(
    regressors = colnames(Bcoef(v)),
    coefficients = unname(Bcoef(v)),
    stdErrors = unname(t(sapply(coef(v), function(table) table[, "Std. Error"]))),
    logLikelihood = c(logLik(v)),
    roots = roots(v),
    irf = byHorizon(irf(v, n.ahead = 8, boot = FALSE)$irf),
    cumulativeIrf = byHorizon(irf(v, n.ahead = 8, cumulative = TRUE, boot = FALSE)$irf),
    fevd = aperm(simplify2array(fevd(v, n.ahead = 8)), c(1, 3, 2)),
    forecast = unname(sapply(forecast, function(table) table[, "fcst"])),
    forecastUpper = unname(sapply(forecast, function(table) table[, "upper"])),
    longRunImpact = unname(BQ(v)$B),
    portmanteau = htest(serial.test(v, lags.pt = 16, type = "PT.asymptotic")$serial),
    portmanteauAdjusted = htest(serial.test(v, lags.pt = 16, type = "PT.adjusted")$serial),
    lm = htest(serial.test(v, lags.bg = 5, type = "BG")$serial),
    edgertonShukur = htest(serial.test(v, lags.bg = 5, type = "ES")$serial),
    arch = htest(arch.test(v, lags.multi = 5)$arch.mul),
    normality = lapply(normality.test(v)$jb.mul, htest),
    causality = sapply(colnames(y), cause, simplify = FALSE)
  )
}

plain <- VAR(y, p = 3)
growth <- cbind(growth = data$growth)
full <- VAR(y, p = 2, type = "both", season = 4, exogen = growth)
a <- diag(3)
a[2, 1] <- a[3, 2] <- NA
ab <- SVAR(plain, Amat = a, Bmat = diag(NA, 3), max.iter = 1000, conv.crit = 1e-12)

jsonlite::write_json(list(
  plain = describe(plain),
  full = describe(full, cbind(growth = c(1, 2, 3, 4))),
  none = list(coefficients = unname(Bcoef(VAR(y, p = 1, type = "none")))),
  trend = list(coefficients = unname(Bcoef(VAR(y, p = 1, type = "trend")))),
  criteria = unname(t(VARselect(y, lag.max = 8, type = "both")$criteria)),
  shortRun = list(a = unname(ab$A), b = unname(ab$B), aStdErrors = unname(ab$Ase), test = htest(ab$LR))
), "packages/var/test/reference/vars.json", digits = 12, auto_unbox = TRUE)
