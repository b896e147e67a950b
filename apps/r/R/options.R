# Brings R's values into the shapes that the schemas ask for. The command line does all the checking.

own_schemas <- function() {
  if (is.null(session$schemas)) session$schemas <- jsonlite::read_json(own_file("cli", "schemas.json"))
  session$schemas
}

# The options of an estimator, a study or a calculation. A plugin or another program is asked for its own.
options_schema <- function(kind, name, flags, command) {
  plugins <- flags[grepl("^--plugin(=|$)", flags) | c("", flags)[seq_along(flags)] == "--plugin"]
  find <- function(schemas) Find(function(entry) identical(entry$name, name), schemas[[kind]])$options
  if (length(plugins) == 0 && !nzchar(command %or% Sys.getenv("SHOCKWISE"))) {
    return(find(own_schemas()))
  }
  folder <- shockwise_folder()
  on.exit(unlink(folder, recursive = TRUE))
  find(jsonlite::parse_json(run_command(c("list", "--json", plugins), folder, command)$output))
}

alternatives <- function(schema) {
  branches <- schema[["anyOf"]] %or% schema[["oneOf"]]
  if (is.null(branches)) list(schema) else do.call(c, lapply(branches, alternatives))
}

of_type <- function(branches, type) Filter(function(branch) type %in% unlist(branch[["type"]]), branches)

takes_scalar <- function(branch, value) {
  types <- switch(class(value)[1], character = "string", logical = "boolean", c("number", "integer"))
  choices <- unlist(c(branch[["enum"]], branch[["const"]]))
  is.null(branch[["type"]]) || any(types %in% unlist(branch[["type"]])) && (is.null(choices) || value %in% choices)
}

# Dates become text, a matrix the list of its rows, and a data frame a list of records.
plain_value <- function(value) {
  if (is.data.frame(value)) {
    return(lapply(seq_len(nrow(value)), function(i) Filter(Negate(anyNA), as.list(value[i, , drop = FALSE]))))
  }
  if (is.matrix(value)) {
    return(lapply(seq_len(nrow(value)), function(i) as.list(unname(value[i, ]))))
  }
  forms <- c(Date = "%Y-%m-%d", POSIXt = "%Y-%m-%d", yearqtr = "%YQ%q", yearmon = "%Y-%m")
  form <- forms[inherits(value, names(forms), which = TRUE) > 0]
  if (length(form) > 0) format(value, form[[1]]) else if (is.factor(value)) as.character(value) else unclass(value)
}

conform_group <- function(value, groups) {
  value <- as.list(value)
  is_meant <- function(group) identical(group$properties[["scheme"]][["const"]], value[["scheme"]])
  group <- Find(is_meant, groups) %or% groups[[1]]
  others <- if (is.list(group$additionalProperties)) group$additionalProperties
  parts <- Map(function(part, key) conform(part, group$properties[[key]] %or% others), value, names(value))
  stats::setNames(parts, as.character(names(value)))
}

conform_scalar <- function(value, branches) {
  if (is.numeric(value) && is.infinite(value)) stop("An option is infinite. Give a number, or NA.", call. = FALSE)
  if (is.na(value) || any(vapply(branches, takes_scalar, TRUE, value))) {
    return(value)
  }
  lists <- of_type(branches, "array")
  if (length(lists) > 0) {
    return(list(conform(value, lists[[1]]$items)))
  }
  if (is.character(value) && !is.null(branches[[1]]$properties[["scheme"]])) list(scheme = value) else value
}

conform <- function(value, schema) {
  value <- plain_value(value)
  branches <- alternatives(schema)
  groups <- of_type(branches, "object")
  lists <- of_type(branches, "array")
  is_named <- !is.null(names(value))
  if (is.null(value)) {
    NULL
  } else if (length(groups) > 0 && (is_named || length(value) + length(lists) == 0)) {
    conform_group(value, groups)
  } else if (is.list(value) && is_named) {
    if (length(lists) > 0) list(conform(value, lists[[1]]$items)) else lapply(value, conform, NULL)
  } else if (!is.list(value) && length(value) == 1) {
    conform_scalar(unname(value), branches)
  } else {
    lapply(unname(value), conform, if (length(lists) > 0) lists[[1]]$items)
  }
}

# The flag that names a spec file with these options.
spec_of <- function(options, schema, folder) {
  if (length(options) > 0 && !all(nzchar(names(options) %or% ""))) stop("Every option needs a name.", call. = FALSE)
  options <- conform_group(options, list(list(properties = c(schema$properties, own_schemas()$beside))))
  names(options)[names(options) == "dataOptions"] <- "data"
  shockwise_spec(options, folder)
}

# Takes the arguments that are flags of the command line out of `options`.
split_flags <- function(options, names) {
  given <- Filter(function(value) length(value) > 0 && !isFALSE(value), options[intersect(names, names(options))])
  flags <- Map(function(value, name) {
    flag <- paste0("--", tolower(gsub("([A-Z])", "-\\1", name)))
    if (isTRUE(value)) flag else rbind(flag, path.expand(as.character(value)))
  }, given, names(given))
  options[names] <- NULL
  list(flags = as.character(unlist(flags)), options = options)
}

# As in R's own models, a factor is a category even if its levels are numbers, and its first level is its base.
with_factors <- function(options, data, schema) {
  if (!is.data.frame(data) || is.null(schema$properties$baseLevels)) {
    return(options)
  }
  used <- intersect(unlist(options[c("y", "exogenous", "endogenous", "instruments")]), names(data))
  given <- unlist(options[["baseLevels"]])
  factors <- Filter(function(name) is.factor(data[[name]]), used)
  if (length(factors) > 0) options[["categories"]] <- union(unlist(options[["categories"]]), factors)
  for (name in setdiff(factors, sub("=.*", "", given))) {
    levels <- levels(droplevels(data[[name]]))
    if (is.unsorted(levels)) options[["baseLevels"]] <- c(options[["baseLevels"]], paste0(name, "=", levels[1]))
  }
  options
}
