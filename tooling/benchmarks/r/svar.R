# Times one job of vars or svars. Arguments: the JSON input, and the path for the JSON output.
paths <- commandArgs(trailingOnly = TRUE)
input <- jsonlite::fromJSON(paths[1])
y <- ts(as.data.frame(input$columns))
suppressMessages(library(vars))
# The bootstrap of vars evaluates this call again, so the number of lags goes in as a value.
v <- do.call(VAR, list(y = y, p = input$lags))
cpu <- function(work) sum(system.time(work)[1:2])
set.seed(1)

if (input$job == "cholesky") {
  seconds <- cpu(responses <- irf(v, n.ahead = 20, runs = input$replications))
  output <- list(seconds = seconds, impact = unname(sapply(responses$irf, function(table) table[1, ])))
} else {
  suppressMessages(library(svars))
  seconds <- cpu(fit <- switch(input$job,
    "variance-break" = id.cv(v, SB = input$breakRow, crit = 1e-8),
    "distance-covariance" = id.dc(v),
    "variance-transition" = id.st(v, nc = 1)
  ))
  if (input$replications > 0) seconds <- cpu(mb.boot(fit, design = "recursive", n.ahead = 21, nboot = input$replications, nc = 1))
  output <- list(seconds = seconds, impact = unname(fit$B), logLikelihood = if (is.null(fit$Lik)) 0 else fit$Lik)
}
jsonlite::write_json(output, paths[2], digits = NA, auto_unbox = TRUE)
