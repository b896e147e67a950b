# From the repository's root: Rscript packages/iv-estimators/test/reference/pricing.R
suppressMessages({ library(sandwich); library(jsonlite) })
d <- read.csv("data/us_yield_changes_monthly.csv")
R <- as.matrix(d[c("tb3ms", "tb6ms", "gs1", "gs3", "gs5")])
n <- nrow(R); N <- ncol(R); K <- 2
first <- lm(R ~ fedfunds + gs10, d)
alphas <- coef(first)[1, ]
own <- seq(1, by = K + 1, length.out = N)
robust <- function(lag) drop(alphas %*% solve(NeweyWest(first, lag = lag, prewhite = FALSE)[own, own], alphas)) * (n - N - K) / (n * N)

B <- cbind(1, t(coef(first)[-1, ]))
slopes_with <- function(W) t(solve(t(B) %*% W %*% B, t(B) %*% W %*% t(R)))
# Weighting by the residuals' covariance gives the same premia as weighting by the returns'.
gls <- slopes_with(solve(cov(resid(first))))
root <- chol(solve(cov(R)))
squares <- function(X) sum(lm.fit(root %*% X, root %*% colMeans(R))$residuals^2)

write_json(list(
  # GRS is Hotelling's test that the intercepts are zero.
  grs = anova(first, update(first, ~ . - 1), test = "Hotelling-Lawley")[2, "approx F"],
  robust = c(robust(0), robust(3)),
  neweyWest = apply(slopes_with(diag(N)), 2, function(s) sqrt(NeweyWest(lm(s ~ 1), lag = 3, prewhite = FALSE, adjust = TRUE))) |> unname(),
  gls = list(premia = unname(colMeans(gls)), stdErrors = unname(apply(gls, 2, sd)) / sqrt(n), rSquared = 1 - squares(B) / squares(B[, 1]))
), "packages/iv-estimators/test/reference/pricing.json", digits = 13, auto_unbox = TRUE)
