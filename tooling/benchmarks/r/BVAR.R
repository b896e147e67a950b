# Times BVAR's chain over the three hyperparameters of Giannone, Lenza and Primiceri, with recursive responses.
paths <- commandArgs(TRUE)
input <- jsonlite::fromJSON(paths[1])
suppressMessages(library(BVAR))
set.seed(1)
priors <- bv_priors(hyper = "auto", mn = bv_mn(psi = bv_psi(mode = sqrt(input$scales))), soc = bv_soc(), sur = bv_sur())
steps <- bv_mh(scale_hess = 0.01, adjust_acc = TRUE)
time <- system.time(
  run <- bvar(t(input$columns), lags = input$lags, n_draw = input$draws + 1000, n_burn = 1000, priors = priors,
              mh = steps, irf = bv_irf(horizon = input$horizon + 1), verbose = FALSE)
)
output <- list(seconds = time[["user.self"]] + time[["sys.self"]], responses = t(run$irf$irf[, , input$horizon + 1, 1]))
jsonlite::write_json(output, paths[2], auto_unbox = TRUE, digits = NA)
