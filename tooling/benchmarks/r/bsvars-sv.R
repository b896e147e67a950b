# Times bsvars' non-centred stochastic volatility with a lower-triangular A0, and returns draws that no sign can change.
paths <- commandArgs(TRUE)
input <- jsonlite::fromJSON(paths[1])
set.seed(1)
model <- bsvars::specify_bsvar_sv$new(t(input$columns), p = input$lags)
burnt <- bsvars::estimate(model, input$burnIn, show_progress = FALSE)
time <- system.time(run <- bsvars::estimate(burnt, input$draws, show_progress = FALSE))
structural <- run$posterior$B
below <- which(lower.tri(structural[, , 1]), arr.ind = TRUE)
ratios <- apply(below, 1, function(cell) structural[cell[1], cell[2], ] / structural[cell[1], cell[1], ])
output <- list(seconds = time[["user.self"]] + time[["sys.self"]], ratios = t(ratios), omegas = abs(run$posterior$omega))
jsonlite::write_json(output, paths[2], auto_unbox = TRUE, digits = NA)
