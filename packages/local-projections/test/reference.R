# Writes reference.json with R's AER and sandwich. Run it from this folder.
suppressMessages(library(AER))
d <- read.csv("../../../data/us_macro_quarterly.csv")
shift <- function(x, by) x[replace(seq_along(x) + by, seq_along(x) + by < 1, NA)]
lags <- function(...) do.call(cbind, lapply(1:2, function(l) sapply(list(...), shift, -l)))
sums <- function(x, h) rowSums(sapply(0:h, shift, x = x))
white <- function(fit) vcovHC(fit, type = "HC1")
report <- function(fit, v = white(fit), at = 2) unname(c(coef(fit)[at], sqrt(diag(v))[at]))
h <- 6
y <- shift(d$gap, h)
x <- d$gs1
z <- replace(d$fedfunds, c(1:40, 100, 221:240), NA)
w <- lags(d$gap, x)
t <- seq_along(x)
byState <- function(f) {
  fit <- ivreg(y ~ I((1 - f) * x) + I(f * x) + f + I((1 - f) * w) + I(f * w) |
    I((1 - f) * z) + I(f * z) + f + I((1 - f) * w) + I(f * w))
  c(report(fit, at = 2:3), sqrt(drop(c(-1, 1) %*% white(fit)[2:3, 2:3] %*% c(-1, 1))))
}
u <- shift(d$unrate, -1)
plain <- lm(y ~ x + w)
change <- function(v) v - shift(v, -1)
jsonlite::write_json(list(
  plain = report(plain),
  hac = report(plain, NeweyWest(plain, lag = h + 1, prewhite = FALSE)),
  trend = report(lm(y ~ x + w + d$infl + t + I(t^2))),
  instruments = report(ivreg(y ~ x + w | z + d$unrate + w)),
  multiplier = report(ivreg(sums(d$gap, h) ~ sums(x, h) + w | z + w)),
  longDifference = report(lm(I(y - shift(d$gap, -1)) ~ x + lags(change(d$gap), x))),
  excluded = report(lm(y ~ x + w, subset = t + h < 81 | t > 84)),
  state = byState(as.numeric(u > 6)),
  transition = byState(plogis(2 * ((u - mean(u[!is.na(z)])) / sd(u[!is.na(z)]) - 0.25)))
), "reference.json", digits = 12)
