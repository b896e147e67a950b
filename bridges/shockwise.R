# Calls the Shockwise command line from R, and returns data frames. It needs the package jsonlite.
#
#   source("shockwise.R")
#   fit <- shockwise("svar", macro, variables = c("gap", "infl"), lags = 4, identify = list(scheme = "hc-kml"))
#   head(fit$arrays$irf)

# `data` is a data frame or the path of a file, and `...` are the options, named as in a spec file. Where an option is a
# list, write a single item as list("educ"). `flags` go to the command line as they are.
shockwise <- function(estimator, data, ..., flags = character(), command = Sys.getenv("SHOCKWISE", "shockwise")) {
  folder <- tempfile("shockwise")
  dir.create(folder)
  on.exit(unlink(folder, recursive = TRUE))
  path <- function(name) file.path(folder, name)
  if (!nzchar(Sys.which(command))) stop("Shockwise was not found. Put it on the path, or set SHOCKWISE.", call. = FALSE)
  if (is.data.frame(data)) {
    write.csv(data, path("data.csv"), row.names = FALSE, na = "", fileEncoding = "UTF-8")
    data <- path("data.csv")
  }
  spec <- jsonlite::toJSON(list(...), auto_unbox = TRUE, digits = NA, na = "null", null = "null")
  writeLines(if (...length() > 0) spec else "{}", path("spec.json"), useBytes = TRUE)

  args <- c("fit", estimator, path.expand(data), "--spec", path("spec.json"), "--json", flags)
  status <- system2(command, shQuote(args), stdout = path("result.json"), stderr = path("messages"))
  if (status != 0) stop(paste(readLines(path("messages"), encoding = "UTF-8"), collapse = "\n"), call. = FALSE)

  result <- jsonlite::read_json(path("result.json"))
  for (found in result$warnings) warning(found$code, ": ", found$message, call. = FALSE)
  tables <- c("parameters", "tests", "warnings")
  result[tables] <- lapply(jsonlite::read_json(path("result.json"), simplifyVector = TRUE)[tables], as.data.frame)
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
