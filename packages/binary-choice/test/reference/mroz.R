# Writes mroz.json. Run it from the repository's root. It maximises equation 5 in the paper's own parameters.
data <- read.csv("data/mroz.csv")
W <- cbind(1, as.matrix(data[, c("educ", "kidslt6", "city", "nwifeinc")]))
X <- W[, 1:4]
Z <- cbind(1, data$educ - 12, data$city)
errors <- function(p) drop((W[, 5] - X %*% p[7:10]) / exp(Z %*% p[11:13] / 2))
jacobian <- function(f, p, h = 1e-5) {
  sapply(seq_along(p), function(j) (f(replace(p, j, p[j] + h)) - f(replace(p, j, p[j] - h))) / (2 * h))
}

fit <- function(link, both) {
  cdf <- if (link == "probit") pnorm else plogis
  index <- function(p, W) {
    sd1 <- if (both) exp(((W[, 2] - 12) * p[14] + W[, 4] * p[15]) / 2) else 1
    drop(W %*% p[1:5] / sd1 + p[6] * errors(p)) / sqrt(1 - p[6]^2)
  }
  terms <- function(p) {
    cdf((2 * data$inlf - 1) * index(p, W), log.p = TRUE) + dnorm(errors(p), log = TRUE) - drop(Z %*% p[11:13]) / 2
  }
  gradient <- function(p) colSums(jacobian(terms, p))
  climb <- function(p, free = seq_along(p)) {
    for (i in 1:60) p[free] <- p[free] + solve(crossprod(jacobian(terms, p)[, free]), gradient(p)[free]) / 2
    for (i in 1:4) p[free] <- p[free] - solve(jacobian(gradient, p)[free, free], gradient(p)[free])
    p
  }
  naive <- glm(data$inlf ~ W - 1, family = binomial(link), control = list(epsilon = 1e-14))
  p <- climb(unname(c(coef(naive), 0, coef(lm(W[, 5] ~ X - 1)), 4.5, 0.1, 0.5, if (both) c(0, 0))))
  effects <- function(p) {
    at <- function(j, value) { W[, j] <- value; mean(cdf(index(p, W))) }
    slope <- function(j) (at(j, W[, j] + 1e-3) - at(j, W[, j] - 1e-3)) / 2e-3
    c(slope(2), slope(3), at(4, 1) - at(4, 0), slope(5), p)
  }
  bread <- solve(-jacobian(gradient, p))
  spread <- function(V) sqrt(diag(jacobian(effects, p) %*% V %*% t(jacobian(effects, p))))
  rise <- function(gamma) 2 * sum(terms(p) - terms(climb(replace(p, 5, gamma), -5))) - qchisq(0.95, 1)
  end <- function(side) uniroot(rise, p[5] + side * c(1, 3) * sqrt(bread[5, 5]), tol = 1e-7)$root
  list(logLikelihood = sum(terms(p)), estimates = effects(p), hessian = spread(bread), naive = unname(coef(naive)),
       sandwich = spread(bread %*% crossprod(jacobian(terms, p)) %*% bread),
       interval = if (link == "probit" && !both) sapply(c(-1, 1), end))
}
koenker <- unname(lmtest::bptest(W[, 5] ~ X - 1, ~ Z[, -1])$statistic)
jsonlite::write_json(list(probit = fit("probit", FALSE), logit = fit("logit", FALSE), both = fit("probit", TRUE), koenker = koenker),
                     "packages/binary-choice/test/reference/mroz.json", auto_unbox = TRUE, digits = 12)
