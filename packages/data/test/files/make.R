# Writes the R files of this folder: Rscript make.R. It needs zoo and xts.
survey <- data.frame(
  date = seq(as.Date("2000-01-01"), by = "month", length.out = 4), x = c(1.5, NA, -3, 4), n = 1:4,
  ok = c(TRUE, FALSE, NA, TRUE), region = factor(c("west", "east", NA, "süd")), grade = factor(c(3, 1, 3, 2)),
  code = as.character(11:14)
)
survey$notes <- list(1, 2, 3, 4)
saveRDS(survey, "frame-gzip.rds")
saveRDS(survey, "frame-xz.rds", compress = "xz")
saveRDS(survey, "frame-bzip2.rds", compress = "bzip2", version = 2)

london <- data.frame(when = as.POSIXct(paste0("2021-03-", 27:30), tz = "Europe/London"), x = 1:4)
macro <- ts(cbind(gdp = 1:5, cpi = 11:15), start = c(1979, 3), frequency = 4)
prices <- xts::xts(cbind(open = 1:4, close = 5:8), as.Date("2020-01-06") + 0:3)
rates <- zoo::zoo(c(2, 3, 5), zoo::as.yearmon(1999 + 10:12 / 12))
nested <- list(u = ts(c(7, 8, 9), start = 1990), v = ts(c(4, 5, 6), start = 1990))
later <- ts(c(1, 2, 3), start = 1991)
compiled <- compiler::cmpfun(function(x, k = 2) { for (i in 1:k) x <- sapply(x, function(y) y^2); stop("never run") })
model <- lm(x ~ n, survey)
place <- new.env()
place$self <- place
roots <- c(1i, 2)
save(compiled, model, place, roots, london, macro, prices, rates, nested, later, survey, file = "workspace.RData")
save(compiled, macro, london, file = "plain.RData", compress = FALSE)
