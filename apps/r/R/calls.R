# The calls that give a result. The generated functions come here too.

run_flags <- c("out", "workers", "queue", "plugin", "checkpoint", "saveDraws", "saveResponses")

# The arguments that a generated function was given. One that is required and missing is left for the command line.
given_arguments <- function(frame) {
  Filter(function(value) !is.null(value) && !is.symbol(value), as.list(frame, sorted = TRUE))
}

scheme_choice <- function(name, options) c(list(scheme = name), options)

as_result <- function(run) {
  result <- shockwise_result(run$output)
  found <- result$warnings
  for (i in seq_len(nrow(found))) {
    text <- paste(c(found$message[i], stats::na.omit(found$remedy[i])), collapse = " ")
    condition <- paste0(found$code[i], ": ", in_r_words(text))
    warning(warningCondition(condition, code = found$code[i], class = "shockwise_warning"))
  }
  # What the command line says before the result's own warnings is in no result.
  remark <- trimws(sub("(^|\n)(Warning \\(|Report: ).*", "", run$messages))
  if (nzchar(remark)) warning(remark, call. = FALSE)
  structure(result, class = "shockwise_result", json = run$output)
}

# `subject` writes what it needs into a folder, and gives the command's first arguments.
compute <- function(subject, kind, name, options, flags, command, data = NULL) {
  folder <- shockwise_folder()
  on.exit(unlink(folder, recursive = TRUE))
  progress <- options[["progress"]] %or% interactive()
  options[["progress"]] <- NULL
  keeps_draws <- isTRUE(options[["saveDraws"]])
  if (keeps_draws) options[["saveDraws"]] <- file.path(folder, "draws.csv")
  split <- split_flags(options, run_flags)
  flags <- c(split$flags, flags)
  schema <- options_schema(kind, name, flags, command)
  spec <- spec_of(with_factors(split$options, data, schema), schema, folder)
  result <- as_result(run_command(c(subject(folder), spec, "--json", flags), folder, command, progress))
  if (keeps_draws && file.exists(options[["saveDraws"]])) {
    result$draws <- utils::read.csv(options[["saveDraws"]], check.names = FALSE, encoding = "UTF-8")
  }
  result
}

fit_model <- function(estimator, arguments, flags = character(), command = NULL) {
  data <- arguments[["data"]]
  if (!(is.list(data) || is.numeric(data) || is.character(data))) {
    stop("`data` must be a data frame, a matrix, a time series or the path of a file.", call. = FALSE)
  }
  arguments[["data"]] <- NULL
  subject <- function(folder) c("fit", estimator, shockwise_data(data, folder))
  compute(subject, "estimators", estimator, arguments, flags, command, data)
}

shockwise <- function(estimator, data, ..., flags = character(), command = NULL) {
  fit_model(estimator, list(data = data, ...), flags, command)
}

shockwise_simulate <- function(study, data = NULL, ..., flags = character(), command = NULL) {
  is_fit <- inherits(study, "shockwise_result")
  if (is_fit && is.null(data)) stop("A study of a fit needs the fit's `data` too.", call. = FALSE)
  subject <- function(folder) {
    c("simulate", if (is_fit) c(write_results(study, folder), shockwise_data(data, folder)) else study)
  }
  compute(subject, "studies", study, list(...), flags, command)
}

shockwise_calculate <- function(calculation, ..., flags = character(), command = NULL) {
  compute(function(folder) c("run", calculation), "commands", calculation, list(...), flags, command)
}

shockwise_compare <- function(...) {
  results <- list(...)
  if (length(results) == 1 && !inherits(results[[1]], "shockwise_result")) results <- results[[1]]
  folder <- shockwise_folder()
  on.exit(unlink(folder, recursive = TRUE))
  as_result(run_command(c("compare", write_results(results, folder), "--json"), folder))
}
