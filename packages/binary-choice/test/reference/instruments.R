# Writes instruments.json. Run it from the repository's root. It maximises the weighted likelihood of Stata's ivprobit,
# with a log-linear variance if asked, and takes the ordinary probit's errors from glm and sandwich.
suppressMessages({ library(sandwich); library(numDeriv) })
d <- read.csv("data/mroz.csv")
d$children <- factor(pmin(d$kidslt6, 2), labels = c("none", "one", "several"))
d$spread <- log(d$huswage)
X <- model.matrix(~ educ + children, d)
y2 <- d$nwifeinc

fit <- function(instruments, drivers, w, inChoice = NULL) {
  w <- w / mean(w)
  W <- cbind(X, as.matrix(d[inChoice]), y2); A <- cbind(X, as.matrix(d[instruments])); Z <- cbind(1, as.matrix(d[drivers]))
  k <- ncol(W); delta <- k + 1 + seq_len(ncol(A)); alpha <- max(delta) + seq_len(ncol(Z))
  errors <- function(p) drop((y2 - A %*% p[delta]) / exp(Z %*% p[alpha] / 2))
  index <- function(p, W) drop(W %*% p[1:k] + p[k + 1] * errors(p)) / sqrt(1 - p[k + 1]^2)
  terms <- function(p) w * (pnorm((2 * d$inlf - 1) * index(p, W), log.p = TRUE) + dnorm(errors(p), log = TRUE) - drop(Z %*% p[alpha]) / 2)
  slopes <- function(f, p) jacobian(f, p, method.args = list(eps = 1e-4, zero.tol = Inf, r = 2))
  gradient <- function(p) colSums(slopes(terms, p))
  p <- unname(c(coef(glm(d$inlf ~ W - 1, family = binomial("probit"))), 0, coef(lm(y2 ~ A - 1)), 4.7, rep(0, ncol(Z) - 1)))
  scales <- 1 / sqrt(colSums(slopes(terms, p)^2))
  p <- suppressWarnings(optim(p, function(p) -sum(terms(p)), method = "BFGS", control = list(parscale = scales, maxit = 1000, reltol = 1e-13))$par)
  for (i in 1:3) p <- p - solve(slopes(gradient, p), gradient(p))
  at <- function(p, one, several) { W[, 3] <- one; W[, 4] <- several; mean(w * pnorm(index(p, W))) }
  reported <- function(p) c(at(p, 1, 0) - at(p, 0, 0), at(p, 0, 1) - at(p, 0, 0), p)
  bread <- solve(-slopes(gradient, p))
  scores <- slopes(terms, p)
  G <- length(unique(d$age))
  clustered <- G / (G - 1) * bread %*% crossprod(rowsum(scores, d$age)) %*% bread
  spread <- function(V) sqrt(diag(slopes(reported, p) %*% V %*% t(slopes(reported, p))))
  list(logLikelihood = sum(terms(p)), estimates = reported(p), hessian = spread(bread),
       sandwich = spread(bread %*% crossprod(scores) %*% bread), cluster = spread(clustered))
}

weights <- 1 + d$motheduc / 4
naive <- glm(inlf ~ educ + children + nwifeinc, quasibinomial("probit"), d, weights, control = list(epsilon = 1e-14))
logit <- update(naive, family = quasibinomial("logit"))
two <- c("huseduc", "husage")
drivers <- "spread"
equal <- rep(1, nrow(d))
alone <- fit(two, NULL, equal)
beside <- fit(two, drivers, equal)

# With one instrument and a constant variance, the likelihood is that of OLS times that of a probit on its residual.
first <- lm(nwifeinc ~ educ + children + huseduc, d)
second <- glm(inlf ~ educ + children + nwifeinc + resid(first), binomial("probit"), d, control = list(epsilon = 1e-14))

jsonlite::write_json(list(
  alone = alone, beside = beside, weighted = fit(two, drivers, weights),
  ratios = 2 * c(fit(two, NULL, equal, "husage")$logLikelihood - alone$logLikelihood, fit(two, drivers, equal, two)$logLikelihood - beside$logLikelihood),
  exact = as.numeric(logLik(first) + logLik(second)),
  naive = unname(coef(naive)), naiveLogitErrors = unname(sqrt(diag(vcovCL(logit, cluster = d$age, type = "HC0"))))
), "packages/binary-choice/test/reference/instruments.json", auto_unbox = TRUE, digits = 12)
