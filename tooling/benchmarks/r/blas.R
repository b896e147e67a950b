# Times R's BLAS and LAPACK on the matrices that our kernels were given, and returns the sum of each result.
paths <- commandArgs(TRUE)
input <- jsonlite::fromJSON(paths[1], simplifyDataFrame = FALSE)
# Otherwise R scans both operands for NaN before each product.
options(matprod = "blas")
measure <- function(case) {
  x <- case$x
  y <- t(x)
  square <- crossprod(x)
  work <- switch(case$kernel, gram = function() crossprod(x), product = function() y %*% x, cholesky = function() chol.default(square))
  run <- function() sum(system.time(for (i in seq_len(case$calls)) work(), gcFirst = FALSE)[1:2])
  list(seconds = min(replicate(3, run())) / case$calls, sum = sum(work()))
}
jsonlite::write_json(
  list(library = basename(La_library()), cases = lapply(input, measure)),
  paths[2], digits = 15, auto_unbox = TRUE
)
