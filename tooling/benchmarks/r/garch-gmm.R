# Prono's continuously updated estimator by the package gmm, in its structural form and from the true values.
suppressMessages(library(gmm))
paths <- commandArgs(trailingOnly = TRUE)
input <- jsonlite::fromJSON(paths[1])
K <- input$lags

moments <- function(theta, data) {
  e1 <- data[, 1] - theta[1] * data[, 3] - theta[2] * data[, 2]
  e2 <- data[, 2] - theta[3] * data[, 3]
  z <- cbind(e1 * e2 - theta[4], e2^2 - theta[5])
  now <- (K + 1):nrow(data)
  past <- embed(z, K + 1)
  far <- past[, 5:(2 * K + 2)]
  near <- past[, 3:(2 * K)]
  cbind(data[now, 3] * e1[now], data[now, 3] * e2[now], z[now, ],
        z[now, 1] * (far - theta[6] * near), z[now, 2] * (far - theta[7] * near))
}

start <- proc.time()
fit <- gmm(moments, cbind(input$y1, input$y2, input$x), t0 = input$start, type = "cue", vcov = "HAC",
           kernel = "Bartlett", bw = input$hacLags + 1, prewhite = FALSE, centeredVcov = FALSE, method = "BFGS")
seconds <- sum((proc.time() - start)[1:2])
jsonlite::write_json(list(seconds = seconds, j = fit$objective * (length(input$x) - K)),
                     paths[2], auto_unbox = TRUE, digits = NA)
