# Calls the Shockwise command line from R, and returns data frames. It needs the package jsonlite.
#
#   source("shockwise.R")
#   fit <- shockwise("svar", macro, variables = c("gap", "infl"), lags = 4, identify = list(scheme = "hc-kml"))
#   head(fit$arrays$irf)

# `data` is a data frame, a matrix, a time series or the path of a file, and `...` are the options, named as in a spec
# file. Where an option is a list, write a single item as list("educ"). `flags` go to the command line as they are.
shockwise <- function(estimator, data, ..., flags = character(), command = Sys.getenv("SHOCKWISE", "shockwise")) {
  folder <- shockwise_folder()
  on.exit(unlink(folder, recursive = TRUE))
  # As text, a factor of numbers is read as those numbers.
  if (is.data.frame(data)) data[] <- lapply(data, function(x) if (is.factor(x)) as.character(x) else x)
  args <- c("fit", estimator, shockwise_data(data, folder), shockwise_spec(list(...), folder), "--json", flags)
  status <- shockwise_run(command, args, folder)
  if (status != 0) stop(shockwise_read(folder, "messages"), call. = FALSE)
  result <- shockwise_result(shockwise_read(folder, "output"))
  for (found in sprintf("%s: %s", result$warnings$code, result$warnings$message)) warning(found, call. = FALSE)
  result
}

# The R package is built with everything below this line.

shockwise_folder <- function() {
  folder <- tempfile("shockwise")
  dir.create(folder)
  folder
}

# R's own format keeps every digit, the dates of a series, and factors.
shockwise_data <- function(data, folder) {
  if (is.character(data) && is.null(dim(data))) {
    return(path.expand(data))
  }
  path <- file.path(folder, "data.rds")
  saveRDS(data, path, compress = FALSE)
  path
}

# jsonlite writes at most 15 digits, and a number can need 17.
shockwise_exact <- function(value) {
  if (is.object(value) || !(is.list(value) || is.double(value))) {
    value
  } else if (is.matrix(value)) {
    lapply(seq_len(nrow(value)), function(i) lapply(unname(value[i, ]), shockwise_exact))
  } else if (is.list(value) || length(value) != 1) {
    lapply(if (is.list(value)) value else unname(value), shockwise_exact)
  } else {
    structure(if (is.finite(value)) sprintf("%.17g", value) else "null", class = "json")
  }
}

shockwise_spec <- function(options, folder) {
  path <- file.path(folder, "spec.json")
  spec <- jsonlite::toJSON(shockwise_exact(options),
    auto_unbox = TRUE, digits = NA, na = "null", null = "null", json_verbatim = TRUE
  )
  writeLines(if (length(options) > 0) spec else "{}", path, useBytes = TRUE)
  c("--spec", path)
}

# Gives the exit code, and leaves the files "output" and "messages".
shockwise_run <- function(command, args, folder) {
  if (!nzchar(Sys.which(command))) stop("Shockwise was not found. Put it on the path, or set SHOCKWISE.", call. = FALSE)
  system2(command, shQuote(args), stdout = file.path(folder, "output"), stderr = file.path(folder, "messages"))
}

shockwise_read <- function(folder, name) {
  paste(readLines(file.path(folder, name), encoding = "UTF-8", warn = FALSE), collapse = "\n")
}

shockwise_result <- function(json) {
  result <- jsonlite::parse_json(json)
  tables <- c("parameters", "tests", "warnings")
  result[tables] <- lapply(jsonlite::parse_json(json, simplifyVector = TRUE)[tables], as.data.frame)
  result$statistics <- vapply(result$statistics, shockwise_numbers, 0)
  result$arrays <- lapply(result$arrays, shockwise_long)
  result
}

# unlist() alone would drop a null, and shift every number after it.
shockwise_numbers <- function(nested) {
  if (is.null(nested)) NA_real_ else if (is.list(nested)) unlist(lapply(nested, shockwise_numbers)) else nested
}

# A row for each combination of labels, with the value, its standard error, and bands such as lower68 and upper68.
shockwise_long <- function(array) {
  dims <- unlist(array$dims)
  table <- rev(expand.grid(rev(lapply(array$labels[dims], unlist)), stringsAsFactors = FALSE))
  columns <- list(value = array$values, stdError = array[["stdErrors"]])
  for (band in array[["bands"]]) columns[paste0(c("lower", "upper"), 100 * band$level)] <- band[c("lower", "upper")]
  cbind(table, as.data.frame(lapply(Filter(Negate(is.null), columns), shockwise_numbers)))
}
