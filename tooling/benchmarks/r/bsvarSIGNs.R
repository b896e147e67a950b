# Times bsvarSIGNs' draws under signs and zeros, at its fixed default hyperparameters, with their responses.
paths <- commandArgs(TRUE)
input <- jsonlite::fromJSON(paths[1])
suppressMessages(library(bsvarSIGNs))
set.seed(1)
n <- nrow(input$columns)
signs <- array(NA, c(n, n, input$through + 1))
signs[, 1, ] <- input$signs
time <- system.time({
  model <- specify_bsvarSIGN$new(t(input$columns), p = input$lags, sign_irf = signs)
  run <- estimate(model, S = input$draws, show_progress = FALSE)
  responses <- compute_impulse_responses(run, horizon = input$horizon)
})
output <- list(seconds = time[["user.self"]] + time[["sys.self"]], effective = run$posterior$ess)
jsonlite::write_json(output, paths[2], auto_unbox = TRUE, digits = NA)
