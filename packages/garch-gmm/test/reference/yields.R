# Writes yields.json. Run it from the repository's root.
suppressMessages(library(gmm))
data <- as.matrix(subset(read.csv("data/us_yield_changes_monthly.csv"), date >= "1984-01")[, c("gs10", "tb3ms")])
K <- 4
moments <- function(theta, data) {
  e1 <- data[, 1] - theta[1] - theta[2] * data[, 2]
  e2 <- data[, 2] - theta[3]
  z <- cbind(e1 * e2 - theta[4], e2^2 - theta[5])
  now <- (K + 1):nrow(data)
  lagged <- function(i, k) z[now, i] * (z[now - k, ] - theta[5 + i] * z[now - k + 1, ])
  cbind(e1[now], e2[now], z[now, ], do.call(cbind, c(lapply(2:K, lagged, i = 1), lapply(2:K, lagged, i = 2))))
}
# The same conditions recombined as in equations 18 and 19. J is unchanged, but the sample Jacobian is not.
reduced <- function(theta, data) {
  mix <- matrix(c(1, theta[2], 0, 1), 2)
  moments(theta, data) %*% as.matrix(Matrix::bdiag(mix, mix, mix %x% diag(K - 1) %x% mix))
}
fit <- function(g, start) {
  gmm(g, data, t0 = start, type = "cue", vcov = "HAC", kernel = "Bartlett", bw = 3, prewhite = FALSE,
      centeredVcov = FALSE, method = "BFGS", control = list(reltol = 1e-15, maxit = 5000, ndeps = rep(1e-6, 7)))
}
cue <- fit(moments, c(0, 0.5, 0, 0, 0.03, 0.3, 0.7))
ols <- lm(data[, 1] ~ data[, 2])
jsonlite::write_json(list(
  estimates = unname(coef(cue)), stdErrors = unname(sqrt(diag(vcov(fit(reduced, coef(cue)))))), j = cue$objective * (nrow(data) - K),
  ols = unname(coef(ols)), olsStdErrors = unname(sqrt(diag(NeweyWest(ols, lag = 2, prewhite = FALSE))))
), "packages/garch-gmm/test/reference/yields.json", auto_unbox = TRUE, digits = NA)
