# From the repository's root: Rscript packages/iv-estimators/test/reference/iv.R
suppressMessages({ library(AER); library(sandwich); library(gmm); library(jsonlite) })
source("packages/iv-estimators/test/reference/windmeijer.R")
d <- subset(read.csv("data/mroz.csv"), !is.na(lwage))
n <- nrow(d)
table_of <- function(b, V) list(names = sub("(Intercept)", "const", names(b), fixed = TRUE), estimates = unname(b), stdErrors = unname(sqrt(diag(V))))
covariances <- list(
  classical = vcov,
  hc0 = function(m) vcovHC(m, type = "HC0"),
  hc1 = function(m) vcovHC(m, type = "HC1"),
  hac = function(m) NeweyWest(m, lag = 5, prewhite = FALSE),
  cluster = function(m) vcovCL(m, cluster = d$age, type = "HC1")
)

one <- ivreg(lwage ~ exper + expersq + educ | exper + expersq + motheduc + fatheduc, data = d)
two <- ivreg(lwage ~ exper + educ + nwifeinc | exper + motheduc + fatheduc + huseduc + huswage, data = d)
ols <- lm(lwage ~ exper + expersq + educ, data = d)
wald <- function(model, tested, covariance) {
  b <- coef(model)[tested]
  drop(b %*% solve(covariance(model)[tested, tested], b)) / length(tested)
}
ar <- function(b, covariance) {
  d$left <- d$lwage - b * d$educ
  wald(lm(left ~ exper + expersq + motheduc + fatheduc, data = d), c("motheduc", "fatheduc"), covariance)
}
d$v <- resid(lm(educ ~ exper + expersq + motheduc + fatheduc, data = d))
by_covariance <- Map(function(covariance, name) {
  edge <- function(b) ar(b, covariance) - qf(0.95, 2, if (name == "cluster") length(unique(d$age)) - 1 else n - 5)
  list(
    ols = table_of(coef(ols), covariance(ols)), one = table_of(coef(one), covariance(one)), two = table_of(coef(two), covariance(two)),
    firstStage = wald(lm(educ ~ exper + expersq + motheduc + fatheduc, data = d), c("motheduc", "fatheduc"), covariance),
    wuHausman = wald(lm(lwage ~ exper + expersq + educ + v, data = d), "v", covariance),
    andersonRubin = ar(0, covariance),
    set = c(uniroot(edge, c(-1, 0.06), tol = 1e-13)$root, uniroot(edge, c(0.06, 1), tol = 1e-13)$root)
  )
}, covariances, names(covariances))

# The model with two endogenous regressors, by the textbook formulas.
y <- d$lwage
W <- cbind(const = 1, exper = d$exper)
E <- as.matrix(d[c("educ", "nwifeinc")])
Z <- as.matrix(d[c("motheduc", "fatheduc", "huseduc", "huswage")])
X <- cbind(W, E)
less <- function(a, on) qr.resid(qr(on), a)
least_root <- function(a) min(Re(eigen(solve(crossprod(less(a, cbind(W, Z))), crossprod(less(a, W))))$values))
k_class <- function(k) {
  H <- X - k * less(X, cbind(W, Z))
  b <- drop(solve(crossprod(H, X), crossprod(H, y)))
  table_of(b, sum((y - X %*% b)^2) / (n - 4) * solve(crossprod(H, X)))
}
just_identified <- function(H) {
  m <- ivreg(y ~ X - 1 | H - 1)
  table_of(setNames(coef(m), colnames(X)), vcovHC(m, type = "HC1"))
}
liml <- least_root(cbind(y, E))
S <- scale(less(Z, W))
A <- cbind(W, Z)
efficient <- gmm(lwage ~ exper + educ + nwifeinc, ~ exper + motheduc + fatheduc + huseduc + huswage, data = d, vcov = "MDS", centeredVcov = FALSE)
weight <- solve(crossprod(A * resid(two)))
moments <- crossprod(A, y - X %*% coef(efficient))
conditional <- resid(ivreg(educ ~ exper + nwifeinc | exper + Z, data = d))
generated <- (d$exper - mean(d$exper)) * less(E, W)
lewbel <- function(H) just_identified(X - less(X, cbind(W, H)))

write_json(list(
  byCovariance = by_covariance,
  classical = list(liml = k_class(liml), fuller = k_class(liml - 4 / (n - 6)), b2sls = k_class(1 + 1 / (n - 2 - 1))),
  olive = just_identified(cbind(W, S %*% crossprod(S, E))),
  gmm = list(
    table = table_of(coef(efficient), n / (n - 4) * windmeijer(y, X, A, crossprod)),
    j = drop(t(moments) %*% weight %*% moments)
  ),
  lewbel = list(alone = lewbel(generated), beside = lewbel(cbind(Z, generated)), breuschPagan = unname(bptest(educ ~ exper, data = d)$statistic)),
  diagnostics = unname(summary(two, diagnostics = TRUE)$diagnostics[, "statistic"]),
  craggDonald = (least_root(E) - 1) * (n - 6) / 4,
  conditionalF = anova(lm(conditional ~ W), lm(conditional ~ W + Z))$F[2] * 4 / 3,
  partialRSquared = unname(1 - colSums(less(E, A)^2) / colSums(less(E, W)^2))
), "packages/iv-estimators/test/reference/iv.json", digits = 13, auto_unbox = TRUE)
