library(shockwise)

near <- function(a, b) isTRUE(all.equal(as.vector(a), as.vector(b), tolerance = 1e-8))
refusal <- function(work) tryCatch(work, shockwise_input_error = conditionMessage)
quick <- function(data, ...) {
  svar(data, variables = c("a", "b"), lags = 1, horizon = 2, bootstrap = list(replications = 20), ...)
}
set.seed(1)
y <- cbind(a = rnorm(60), b = rnorm(60), z = rnorm(60))

# Each kind of data gives R's own least squares, and keeps its dates.
own <- lm(y[-1, 1:2] ~ y[-60, 1:2] + y[-1, 3])
impact <- t(chol(crossprod(resid(own)) / own$df.residual))
quarterly <- ts(y, start = c(1990, 2), frequency = 4)
fit <- quick(quarterly, exogenous = "z", saveDraws = TRUE)
stopifnot(near(coef(fit), t(impact)), fit$sample$from == "1990Q3", nobs(fit) == 59, nrow(fit$draws) == 20)
stopifnot(near(coef(quick(y, exogenous = "z")), t(impact)), length(capture.output(fit)) < 15)
stopifnot(near(confint(fit, "b:a", level = 0.68), unlist(fit$arrays$impact[3, c("lower68", "upper68")])))
stopifnot(nrow(as.data.frame(fit)) == 12, grepl("Verdict", summary(fit)))
if (requireNamespace("xts", quietly = TRUE)) {
  months <- zoo::as.yearmon(2000 + 0:59 / 12)
  stopifnot(quick(zoo::zoo(y, months), from = months[13])$sample$from == "2001-02")
  stopifnot(quick(xts::xts(y, as.Date("2020-01-01") + 0:59))$sample$to == "2020-02-29")
}

# NA frees a cell, and an option comes back with every digit.
free <- quick(y, identify = id_short_run(b = matrix(c(NA, NaN, 0, NA), 2)), exogenous = "z", level = 0.1 + 0.7)
stopifnot(near(coef(free, "impact"), t(impact)), identical(free$options$level, 0.1 + 0.7))
stopifnot(quick(y, identify = "long-run")$options$identify$scheme == "long-run")

# Factors are coded as lm codes them, under any name.
cars <- transform(mtcars, cyl = factor(cyl, c(8, 4, 6)))
weight <- "\u0432\u0435\u0441, t"
names(cars)[names(cars) == "wt"] <- weight
ols <- iv(cars, y = "mpg", exogenous = c(weight, "cyl"), method = "ols", covariance = "classical")
own <- lm(mpg ~ cars[[weight]] + cyl, cars)
terms <- c("const", weight, "cyl=4", "cyl=6")
stopifnot(near(coef(ols)[terms], coef(own)), near(confint(ols, terms), confint(own)))
if (requireNamespace("generics", quietly = TRUE)) {
  stopifnot(near(sort(generics::tidy(ols)$std.error), sort(sqrt(diag(vcov(own))))), generics::glance(ols)$nobs == 32)
}
stopifnot(grepl("first +second", shockwise_table(list(first = ols, second = ols))))

# Warnings and errors are R's own, and name arguments.
y[1, "a"] <- NA
stopifnot(tryCatch(quick(y), shockwise_warning = function(found) found$code) == "rows-dropped")
stopifnot(grepl("Give `saveDraws`", refusal(quick(y, saveResponses = TRUE)), fixed = TRUE))
stopifnot(grepl('"lags" is missing', refusal(svar(y, variables = "a"))))
stopifnot(grepl('"dataOptions$frequency"', refusal(quick(y, dataOptions = list(frequency = "often"))), fixed = TRUE))

# A plugin gets the same shapes through the general call.
folder <- file.path(tempdir(), "with spaces")
dir.create(folder)
plugin <- file.path(folder, "plugin.mjs")
writeLines(con = plugin, sprintf(
  'import plugins from "file://%s";
  const own = plugins.flatMap(({ estimators = [] }) => estimators).find(({ name }) => name === "iv");
  export default { name: "twin", version: "1.0.0", contract: 1, estimators: [{ ...own, name: "twin" }] };',
  system.file("cli", "bundled-plugins.js", package = "shockwise")
))
twin <- shockwise("twin", mtcars, y = "mpg", exogenous = "wt", method = "ols", plugin = plugin)
stopifnot(near(coef(twin)[["wt"]], coef(lm(mpg ~ wt, mtcars))[["wt"]]))

# Studies and comparisons.
study <- shockwise_simulate("iv", replications = 5, methods = "2sls")
stopifnot(study$options$replications == 5, "summary" %in% names(study$arrays))
sampled <- function(...) {
  markov_svar(quarterly, variables = "a", lags = 1, draws = 200, burnIn = 50, chains = 1, marginalDensity = TRUE, ...)
}
ranked <- suppressWarnings(shockwise_compare(one = sampled(regimes = 1), two = sampled(regimes = 2)))
stopifnot(setequal(as.data.frame(ranked)[[1]], c("one", "two")))

# A long run shows progress, and a time limit interrupts it as the keyboard does.
marker <- file.path(folder, "finished")
shown <- capture.output(type = "message", {
  setTimeLimit(elapsed = 6, transient = TRUE)
  stopped <- try(silent = TRUE, svar(quarterly,
    variables = c("a", "b"), lags = 1, horizon = 0, identify = "hc-kml", bootstrap = list(replications = 1e5),
    workers = 1, progress = TRUE, out = marker
  ))
  setTimeLimit()
})
stopifnot(inherits(stopped, "try-error"), any(grepl("[0-9]/[0-9]", shown)))
Sys.sleep(1)
if (dir.exists("/proc/self")) {
  arguments <- function(file) tryCatch(suppressWarnings(readBin(file, "character", 50)), error = function(gone) "")
  stopifnot(!marker %in% unlist(lapply(Sys.glob("/proc/[0-9]*/cmdline"), arguments)))
}

Sys.setenv(PATH = folder)
stopifnot(grepl("nodejs.org", tryCatch(quick(quarterly), error = conditionMessage)))
