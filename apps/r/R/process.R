# Finds the command line and runs it.

session <- new.env()
wipe_line <- "\r\033[K"

own_file <- function(...) system.file(..., package = "shockwise", mustWork = TRUE)

find_node <- function() {
  node <- unname(Sys.which("node"))
  if (nzchar(node) && identical(node, session$node)) {
    return(node)
  }
  found <- if (nzchar(node)) system2(node, "--version", stdout = TRUE)[1] else "none"
  if (!isTRUE(suppressWarnings(as.integer(sub("^v(\\d+).*", "\\1", found))) >= 20)) {
    stop(
      "Shockwise needs Node.js 20 or later, and found ", found, " on the path. ",
      "Install it from https://nodejs.org, and restart R.",
      call. = FALSE
    )
  }
  session$node <- node
  node
}

# R has no connection that it can both read and interrupt, so it watches files that the launcher writes.
watch_job <- function(command, args, folder, progress) {
  preload <- if (progress) own_file("cli", "show-progress.cjs") else character()
  job <- list(command = c(command, args), parent = Sys.getpid(), preload = preload)
  writeLines(jsonlite::toJSON(job), file.path(folder, "job.json"), useBytes = TRUE)
  system2(find_node(), shQuote(c(own_file("node", "launch.cjs"), folder)), wait = FALSE)
  shown <- ""
  show <- function(line) {
    if (line != shown) cat("\r", strrep(" ", nchar(shown)), "\r", line, sep = "", file = stderr())
    shown <<- line
  }
  on.exit(show(""))
  while (!file.exists(file.path(folder, "status"))) {
    Sys.sleep(0.05)
    if (progress) show(c("", utils::tail(read_messages(folder)$bars, 1))[2] %or% shown)
  }
  as.integer(shockwise_read(folder, "status"))
}

`%or%` <- function(value, otherwise) if (length(value) == 0 || identical(value, NA_character_)) otherwise else value

# Each bar of progress follows a wipe of the line. All else is text for the user.
read_messages <- function(folder) {
  path <- file.path(folder, "messages")
  bytes <- if (file.exists(path)) readBin(path, "raw", file.size(path)) else raw()
  pieces <- strsplit(iconv(rawToChar(bytes), "UTF-8", "UTF-8", sub = ""), wipe_line, fixed = TRUE)[[1]]
  is_bar <- nzchar(pieces) & !grepl("\n", pieces, fixed = TRUE) & seq_along(pieces) > 1
  list(bars = pieces[is_bar], text = trimws(paste(pieces[!is_bar], collapse = "")))
}

# Gives what the command printed as `output`, and its other `messages`. A failure is an error.
run_command <- function(args, folder, command = NULL, progress = FALSE) {
  named <- command %or% Sys.getenv("SHOCKWISE")
  status <- if (!nzchar(named)) {
    watch_job(c(find_node(), own_file("cli", "main.js")), args, folder, progress)
  } else if (all(nzchar(Sys.which(c(named, "node"))))) {
    watch_job(unname(Sys.which(named)), args, folder, progress)
  } else {
    shockwise_run(named, args, folder)
  }
  messages <- in_r_words(read_messages(folder)$text)
  if (status != 0) {
    kind <- c(if (status == 2) "shockwise_input_error", "shockwise_error")
    stop(errorCondition(sub("^error: ", "", messages) %or% "Shockwise was stopped.", class = kind))
  }
  list(output = shockwise_read(folder, "output"), messages = messages)
}

# The command line speaks of flags, such as --data.date-order, where R has the argument dataOptions$dateOrder.
in_r_words <- function(text) {
  text <- gsub("\n?See shockwise [^\n]* --help\\.", "", text)
  text <- gsub("shockwise\\s+(table|plot)\\s+--array\\s+(\\w+)", "shockwise_\\1(fit, array = \"\\2\")", text)
  text <- gsub("(\"|--)data\\.(?!rds\")(?=[a-z])", "\\1dataOptions$", text, perl = TRUE)
  flags <- gregexpr("(?<![^\\s(\\['])--[a-z][a-zA-Z$]*([.-][a-z]+)*", text, perl = TRUE)
  regmatches(text, flags) <- lapply(regmatches(text, flags), function(flag) {
    sprintf("`%s`", chartr(".", "$", gsub("-([a-z])", "\\U\\1", substring(flag, 3), perl = TRUE)))
  })
  gsub("\"data.rds\"", "the data", text, fixed = TRUE)
}
