# Writes diagnostics.json: chains, and what R's posterior package says of them. Run from this folder.
library(posterior)
set.seed(1)
chains <- function(length, count, phi) replicate(count, as.numeric(stats::filter(rnorm(length), phi, "recursive")))
cases <- list(
  independent = chains(100, 4, 0),
  persistent = chains(400, 2, 0.98),
  antithetic = chains(101, 3, -0.6),
  shifted = sweep(chains(150, 2, 0.3), 2, c(0, 2), "+"),
  scaled = sweep(chains(100, 2, 0), 2, c(1, 4), "*"),
  tied = round(chains(200, 1, 0.5))
)
describe <- function(x) {
  x <- round(x, 4)
  list(chains = t(x), rhat = rhat(x), ess = ess_bulk(x), essTail = ess_tail(x))
}
jsonlite::write_json(lapply(cases, describe), "diagnostics.json", auto_unbox = TRUE, digits = NA)
