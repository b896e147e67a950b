# Writes distributions.json. Run in this folder: Rscript distributions.R
# Each row is the arguments and then the value. Quantile functions are tested by inverting these rows.
p <- c(1e-300, 1e-100, 1e-12, 0.025, 0.4)
df <- c(0.3, 1, 2, 7.5, 40, 2000, 1e6)
rows <- function(f, ...) {
  arguments <- data.frame(...)
  table <- cbind(as.matrix(arguments), do.call(f, unname(as.list(arguments))))
  table[apply(is.finite(table) & abs(table) > 1e-305, 1, all), ]
}
g <- expand.grid(p = p, df = df)
h <- expand.grid(x = c(1e-8, 0.5, 1.01, 3, 25, 1e9), df1 = c(1, 4, 150, 1e6), df2 = c(1, 11.5, 300, 1e6))
z <- c(-37, -20, -5, -1, -1e-3, 0.7, 3, 10)
positive <- c(1e-200, 1e-3, 0.5, 1.5, 3.7, 25, 1e6, 1e15)
tables <- list(
  normalDensity = rows(dnorm, z),
  normalCdf = rows(pnorm, z),
  normalLogCdf = rows(function(x) pnorm(x, log.p = TRUE), c(-1e8, -1e3, -35.01, -34.99, z, 30)),
  normalQuantile = rows(qnorm, c(p, 0.5 + 1e-9, 0.975, 1 - 1e-15)),
  chiSquaredCdf = rows(pchisq, signif(qchisq(g$p, g$df), 6), g$df),
  chiSquaredSurvival = rows(
    function(x, df) pchisq(x, df, lower.tail = FALSE), signif(qchisq(g$p, g$df, lower.tail = FALSE), 6), g$df
  ),
  studentTCdf = rows(pt, signif(qt(g$p, g$df), 6), g$df),
  fSurvival = rows(function(x, df1, df2) pf(x, df1, df2, lower.tail = FALSE), h),
  fCdf = rows(pf, h),
  logGamma = rows(lgamma, positive),
  digamma = rows(digamma, positive)
)
text <- sapply(tables, function(t) paste0("[", apply(t, 1, function(r) toString(sprintf("%.17g", r))), "]", collapse = ",\n"))
writeLines(c("{", paste0('"', names(tables), '": [\n', text, "]", collapse = ",\n"), "}"), "distributions.json")
