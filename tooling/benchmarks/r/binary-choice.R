# Yang's probit by optim's BFGS with its Hessian, from the true values, for each of several samples.
paths <- commandArgs(trailingOnly = TRUE)
input <- jsonlite::fromJSON(paths[1], simplifyDataFrame = FALSE)

fit <- function(data) {
  x <- data$x
  y2 <- data$y2
  sign <- 2 * data$y1 - 1
  loss <- function(p) {
    sd <- exp((p[7] + p[8] * x) / 2)
    e <- (y2 - p[5] - p[6] * x) / sd
    rho <- tanh(p[4])
    index <- (p[1] + p[2] * x + p[3] * y2 + rho * e) / sqrt(1 - rho^2)
    -sum(pnorm(sign * index, log.p = TRUE) + dnorm(e, log = TRUE) - log(sd))
  }
  -optim(c(0.3, 0.4, 0.5, atanh(-0.6), 0.1, 0.2, 0, 0.9), loss, method = "BFGS", hessian = TRUE)$value
}

invisible(fit(input[[1]]))
start <- proc.time()
logLikelihoods <- sapply(input, fit)
seconds <- sum((proc.time() - start)[1:2])
jsonlite::write_json(list(seconds = seconds, logLikelihoods = logLikelihoods), paths[2], auto_unbox = TRUE, digits = NA)
