# From the repository's root: Rscript packages/iv-estimators/test/reference/factor-model.R
# The paper's formulas with every matrix written out, on yields with two factors.
library(jsonlite)
d <- read.csv("data/us_yield_changes_monthly.csv")
raw <- as.matrix(d[c("tb3ms", "tb6ms", "gs1", "gs3", "gs5")])
observed <- as.matrix(d[c("fedfunds", "gs10")])
R <- scale(raw, scale = FALSE)
X <- scale(observed, scale = FALSE)
n <- nrow(R); N <- ncol(R); M <- ncol(X)

first_pass <- function(instruments) {
  rows <- lapply(1:N, function(i) {
    H <- instruments(i, R[, -i])
    bread <- solve(crossprod(H, X))
    b <- drop(bread %*% crossprod(H, R[, i]))
    s2 <- sum((R[, i] - X %*% b)^2) / (n - M - 1)
    V <- s2 * bread %*% crossprod(H) %*% t(bread)
    m <- colMeans(observed)
    unname(c(b, sqrt(diag(V)), mean(raw[, i]) - sum(m * b), sqrt(s2 / n + m %*% V %*% m)))
  })
  table <- do.call(rbind, rows)
  list(betas = table[, 1:2], betaErrors = table[, 3:4], alphas = table[, 5:6])
}
k_class <- function(kappa) first_pass(function(i, Z) {
  Y <- cbind(X, R[, i])
  liml <- min(Re(eigen(solve(crossprod(qr.resid(qr(Z), Y)), crossprod(Y)))$values))
  X - kappa(liml) * qr.resid(qr(Z), X)
})
olive <- first_pass(function(i, Z) Z %*% crossprod(Z, X))
B <- olive$betas
star <- t(qr.coef(qr(B), t(R)))
noise <- colMeans((R - star %*% t(B))^2)
methods <- list(
  ols = first_pass(function(i, Z) X), olive = olive, `2sls` = k_class(function(liml) 1), liml = k_class(identity),
  fuller = k_class(function(liml) liml - 1 / (n - N)), b2sls = k_class(function(liml) (n - 1) / (n - 1 - (N - 1) + M + 1)),
  gmm = first_pass(function(i, Z) Z %*% solve(B[-i, ] %*% crossprod(star) %*% t(B[-i, ]) / n + diag(noise[-i]), crossprod(Z, X)))
)

# Equation 21, with the pseudo-inverse from an eigendecomposition.
G <- crossprod(R, X) / n
L <- t(chol(crossprod(X) / n))
rough <- solve(L, t(solve(L, qr.coef(qr(B), G))))
shares <- eigen((rough + t(rough)) / 2)
Phi <- L %*% shares$vectors %*% diag(pmin(1, pmax(1e-3, shares$values))) %*% t(L %*% shares$vectors)
own <- pmax(colMeans(R^2) - rowSums(B * G), 1e-3 * colMeans(R^2))
Syy <- B %*% Phi %*% t(B) + diag(own)
See <- B %*% (crossprod(X) / n - Phi) %*% t(B) + diag(own)
pairs <- subset(expand.grid(j = 1:N, i = 1:N), i != j)
W <- Syy[pairs$j, pairs$j] * See[pairs$i, pairs$i] +
  outer(pairs$j, pairs$i, "==") * outer(pairs$i, pairs$j, "==") * outer(own[pairs$i], own[pairs$i])
rank <- N * (N - 1) - (N - M) * (N - M - 1) / 2
e <- eigen(W, symmetric = TRUE)
stopifnot(sum(e$values > 1e-12 * e$values[1]) == rank)
root <- t(e$vectors[, 1:rank]) / sqrt(e$values[1:rank])
D <- t(mapply(function(i, j) kronecker(diag(N)[i, ], G[j, ]), pairs$i, pairs$j))
joint <- qr(root %*% D)
target <- root %*% (crossprod(R) / n)[cbind(pairs$i, pairs$j)]

# The second pass on OLS betas, with Shanken's covariance as in Cochrane's Asset Pricing, chapter 12.
A <- cbind(1, methods$ols$betas)
slopes <- t(qr.coef(qr(A), t(raw)))
premia <- colMeans(slopes)
P <- solve(crossprod(A), t(A))
inflation <- 1 + drop(premia[-1] %*% solve(cov(X), premia[-1]))
shanken <- (inflation * diag(P %*% cov(qr.resid(qr(X), R)) %*% t(P)) + c(0, diag(cov(X)))) / n
cross <- summary(lm(colMeans(raw) ~ methods$ols$betas))

write_json(list(
  methods = methods,
  joint = list(
    betas = drop(qr.coef(joint, target)), betaErrors = sqrt(diag(chol2inv(qr.R(joint))) / n),
    j = n * sum(qr.resid(joint, target)^2), df = rank - N * M
  ),
  secondPass = lapply(list(
    premia = premia, stdErrors = apply(slopes, 2, sd) / sqrt(n), shanken = sqrt(shanken),
    rSquared = c(cross$r.squared, cross$adj.r.squared), errors = cross$residuals
  ), unname),
  impliedPremia = unname(qr.coef(qr(B), colMeans(raw)))
), "packages/iv-estimators/test/reference/factor-model.json", digits = 13, auto_unbox = TRUE)
