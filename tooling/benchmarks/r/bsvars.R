# Times bsvars' Markov-switching model with a lower-triangular A0, and returns draws that do not depend on regime labels.
paths <- commandArgs(TRUE)
input <- jsonlite::fromJSON(paths[1])
set.seed(1)
model <- bsvars::specify_bsvar_msh$new(t(input$columns), p = input$lags, M = input$regimes)
burnt <- bsvars::estimate(model, input$burnIn, show_progress = FALSE)
time <- system.time(run <- bsvars::estimate(burnt, input$draws, show_progress = FALSE))
structural <- run$posterior$B
below <- which(lower.tri(structural[, , 1]), arr.ind = TRUE)
ratios <- apply(below, 1, function(cell) structural[cell[1], cell[2], ] / structural[cell[1], cell[1], ])
output <- list(seconds = time[["user.self"]] + time[["sys.self"]], ratios = t(ratios))
jsonlite::write_json(output, paths[2], auto_unbox = TRUE, digits = NA)
