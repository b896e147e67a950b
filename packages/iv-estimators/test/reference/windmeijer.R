# Windmeijer's (2005) covariance of two-step GMM, with a numerical derivative. `spread` gives the scores' covariance.
windmeijer <- function(y, X, Z, spread) {
  G <- crossprod(Z, X)
  solve_with <- function(W) drop(solve(t(G) %*% W %*% G, t(G) %*% W %*% crossprod(Z, y)))
  weight_at <- function(b) solve(spread(Z * drop(y - X %*% b)))
  first_weight <- solve(crossprod(Z))
  first <- solve_with(first_weight)
  bread <- solve(t(G) %*% first_weight %*% G, t(G) %*% first_weight)
  V1 <- bread %*% solve(weight_at(first)) %*% t(bread)
  V2 <- solve(t(G) %*% weight_at(first) %*% G)
  D <- numDeriv::jacobian(function(b) solve_with(weight_at(b)), first, method.args = list(d = 0.01))
  V2 + D %*% V2 + V2 %*% t(D) + D %*% V1 %*% t(D)
}
