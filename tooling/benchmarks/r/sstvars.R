# Times sstvars' GIRF for the first recursive shock from one history, at the given posterior means.
paths <- commandArgs(TRUE)
input <- jsonlite::fromJSON(paths[1])
data <- t(input$columns)
size <- ncol(data)
width <- size * input$lags + 1
# The means hold each regime's equations, with the constant last, and then the covariance's lower triangle by rows.
regime <- function(m) matrix(input$means[(m - 1) * size * width + seq_len(size * width)], size, byrow = TRUE)
covariance <- matrix(0, size, size)
covariance[upper.tri(covariance, diag = TRUE)] <- input$means[-seq_len(2 * size * width)]
half <- t(covariance)[lower.tri(covariance, diag = TRUE)]
params <- c(regime(1)[, width], regime(2)[, width], regime(1)[, -width], regime(2)[, -width], half, half, input$location, input$speed)
model <- sstvars::STVAR(data,
  p = input$lags, M = 2, params = params, weight_function = "logistic", weightfun_pars = c(2, 1),
  cond_dist = "Gaussian", identification = "recursive", allow_unstab = TRUE
)
history <- array(data[input$date - input$lags:1, ], c(input$lags, size, 1))
time <- system.time(girf <- sstvars::GIRF(model,
  which_shocks = 1, N = input$horizon, R1 = input$paths, R2 = 1, init_values = history, seeds = 1, use_parallel = FALSE
))
responses <- unname(girf$girf_res[[1]]$point_est[, seq_len(size)])
output <- list(seconds = time[["user.self"]] + time[["sys.self"]], responses = responses)
jsonlite::write_json(output, paths[2], auto_unbox = TRUE, digits = NA)
