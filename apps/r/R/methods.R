# The usual methods of a model. They pick numbers from the result, and compute none.

print.shockwise_result <- function(x, ...) {
  span <- if (!is.null(x$sample$from)) paste(x$sample$from, "to", x$sample$to)
  rows <- if (!is.null(x$sample$observations)) paste(x$sample$observations, "observations")
  writeLines(c(x$title, paste(c(x$estimator, span, rows), collapse = ", ")))
  if (!is.null(x$verdict)) writeLines(c("", strwrap(paste0("Verdict: ", x$verdict$status, ". ", x$verdict$summary))))
  if (nrow(x$parameters) > 0) {
    shown <- intersect(c("name", "estimate", "stdError", "lower", "upper", "pValue"), names(x$parameters))
    writeLines("")
    print(utils::head(x$parameters[shown], 12), row.names = FALSE, digits = 4)
    if (nrow(x$parameters) > 12) writeLines(paste("and", nrow(x$parameters) - 12, "more parameters"))
  }
  listed <- function(what, items) if (length(items) > 0) strwrap(paste0(what, ": ", toString(items)), exdent = 2)
  writeLines(c("", listed("Arrays", names(x$arrays)), listed("Warnings", unique(x$warnings$code))))
  writeLines("See summary() for the findings.")
  invisible(x)
}

summary.shockwise_result <- function(object, ...) shockwise_report(object)

plot.shockwise_result <- function(x, ...) shockwise_plot(x, ...)

nobs.shockwise_result <- function(object, ...) object$sample$observations %or% NA_integer_

array_of <- function(result, array) {
  if (!isTRUE(array %in% names(result$arrays))) {
    stop("`array` must be one of ", toString(dQuote(names(result$arrays), FALSE)), ".", call. = FALSE)
  }
  result$arrays[[array]]
}

as.data.frame.shockwise_result <- function(x, row.names = NULL, optional = FALSE, ..., array = NULL) {
  array <- array %or% intersect("irf", names(x$arrays)) %or% if (nrow(x$parameters) == 0) names(x$arrays)[1]
  if (is.null(array)) x$parameters else array_of(x, array)
}

parameter_estimates <- function(result, level) {
  own <- result$options$level
  if (!is.null(level) && !isTRUE(all.equal(level, own))) {
    stop("The intervals are at level ", own, ". For others, fit again with `level = ", level, "`.", call. = FALSE)
  }
  from <- c(term = "name", estimate = "estimate", std.error = "stdError", conf.low = "lower", conf.high = "upper")
  table <- lapply(c(from, p.value = "pValue"), function(column) result$parameters[[column]] %or% NA_real_)
  structure(as.data.frame(table), level = own)
}

array_estimates <- function(long, level) {
  levels <- as.numeric(sub("lower", "", grep("^lower[0-9]", names(long), value = TRUE))) / 100
  level <- level %or% max(levels, 0)
  band <- paste0(c("lower", "upper"), 100 * level)
  if (level > 0 && !band[1] %in% names(long)) {
    stop("There is no band at level ", level, ". Fit again with it among `bands`.", call. = FALSE)
  }
  dims <- long[seq_len(match("value", names(long)) - 1)]
  from <- c(estimate = "value", std.error = "stdError", conf.low = band[1], conf.high = band[2])
  numbers <- lapply(from, function(column) long[[column]] %or% NA_real_)
  structure(data.frame(term = do.call(paste, c(unname(dims), sep = ":")), dims, numbers), level = level)
}

# The parameters, or for a model that has none, such as a VAR, its main array.
estimates <- function(result, array = NULL, level = NULL) {
  if (is.null(array) && nrow(result$parameters) > 0) {
    return(parameter_estimates(result, level))
  }
  main <- c(intersect(c("impact", "irf"), names(result$arrays)), names(result$arrays))[1]
  array_estimates(array_of(result, array %or% main), level)
}

coef.shockwise_result <- function(object, array = NULL, ...) {
  table <- estimates(object, array)
  stats::setNames(table$estimate, table$term)
}

confint.shockwise_result <- function(object, parm, level = NULL, array = NULL, ...) {
  table <- estimates(object, array, level)
  ends <- as.matrix(table[c("conf.low", "conf.high")])
  dimnames(ends) <- list(table$term, paste(50 + c(-50, 50) * attr(table, "level"), "%"))
  if (missing(parm)) ends else ends[parm, , drop = FALSE]
}

tidy.shockwise_result <- function(x, conf.int = TRUE, conf.level = NULL, array = NULL, ...) {
  table <- estimates(x, array, if (conf.int) conf.level)
  table[setdiff(names(table), if (!conf.int) c("conf.low", "conf.high"))]
}

glance.shockwise_result <- function(x, ...) {
  head <- list(estimator = x$estimator, verdict = x$verdict$status %or% NA_character_, nobs = nobs(x))
  as.data.frame(c(head, as.list(x$statistics)), check.names = FALSE)
}
