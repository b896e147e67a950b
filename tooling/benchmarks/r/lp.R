# Times local projections as a loop of AER's ivreg and sandwich's HC1 errors. The lags are built before the clock starts.
suppressMessages(library(AER))
paths <- commandArgs(TRUE)
input <- jsonlite::fromJSON(paths[1])
d <- as.data.frame(input$data)
shift <- function(x, by) x[replace(seq_along(x) + by, seq_along(x) + by < 1, NA)]
lags <- do.call(cbind, lapply(seq_len(input$lags), function(l) sapply(d[input$responses], shift, -l)))
x <- d[[input$impulse]]
z <- d[[input$instrument]]
project <- function(response, h) {
  y <- shift(d[[response]], h)
  fit <- ivreg(y ~ x + lags | z + lags)
  c(coef(fit)[["x"]], sqrt(vcovHC(fit, type = "HC1")["x", "x"]))
}
cells <- expand.grid(response = input$responses, h = 0:input$horizon, stringsAsFactors = FALSE)
seconds <- sum(system.time(found <- mapply(project, cells$response, cells$h, USE.NAMES = FALSE))[1:2])
jsonlite::write_json(
  list(seconds = seconds, estimates = found[1, ], errors = found[2, ]),
  paths[2], digits = 15, auto_unbox = TRUE
)
