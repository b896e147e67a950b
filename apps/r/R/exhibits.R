# Figures, tables and reports, which the command line makes from saved results.

as_results <- function(results) {
  if (inherits(results, "shockwise_result")) results <- list(results)
  if (!is.list(results) || !all(vapply(results, inherits, TRUE, "shockwise_result"))) {
    stop("Give a result of Shockwise, or a list of them.", call. = FALSE)
  }
  results
}

labels_of <- function(results) {
  given <- names(results) %or% rep("", length(results))
  ifelse(nzchar(given), given, sprintf("(%d)", seq_along(results)))
}

# The command line calls a result by its file's name.
write_results <- function(results, folder) {
  results <- as_results(results)
  paths <- file.path(folder, paste0(make.unique(gsub("[/\\\\:*?\"<>|]", "-", labels_of(results))), ".json"))
  for (i in seq_along(results)) writeLines(attr(results[[i]], "json"), paths[i], useBytes = TRUE)
  paths
}

as_text <- function(text) structure(text, class = "shockwise_text")

print.shockwise_text <- function(x, ...) {
  writeLines(x)
  invisible(x)
}

exhibit <- function(kind, arguments, folder) {
  results <- as_results(arguments[["results"]])
  options <- arguments[setdiff(names(arguments), c("results", "file"))]
  if (length(results) > 1) options[["names"]] <- options[["names"]] %or% labels_of(results)
  if (!is.null(options[["dataFile"]])) options[["dataFile"]] <- shockwise_data(options[["dataFile"]], folder)
  options[["out"]] <- arguments[["file"]]
  split <- split_flags(options, c("out", "dpi", "font", "dataFile"))
  spec <- spec_of(split$options, own_schemas()[[kind]], folder)
  dir.create(file.path(folder, "results"))
  run <- run_command(c(kind, write_results(results, file.path(folder, "results")), spec, split$flags), folder)
  if (nzchar(run$messages)) warning(run$messages, call. = FALSE)
  run$output
}

make_table <- function(arguments) {
  folder <- shockwise_folder()
  on.exit(unlink(folder, recursive = TRUE))
  text <- exhibit("table", arguments, folder)
  if (is.null(arguments[["file"]])) as_text(text) else invisible(arguments[["file"]])
}

draw_png <- function(path) {
  target <- paste0(path, ".pixels")
  system2(find_node(), shQuote(c(own_file("node", "pixels.cjs"), path, target)))
  connection <- file(target, "rb")
  on.exit(close(connection))
  size <- readBin(connection, "integer", 2, endian = "big")
  pixels <- readBin(connection, "integer", prod(size), endian = "little")
  image <- structure(pixels, dim = rev(size), class = "nativeRaster", channels = 4L)
  margins <- graphics::par(mar = rep(0, 4))
  on.exit(graphics::par(margins), add = TRUE)
  graphics::plot.new()
  graphics::plot.window(c(0, size[1]), c(0, size[2]), xaxs = "i", yaxs = "i", asp = 1)
  graphics::rasterImage(image, 0, 0, size[1], size[2])
}

draw_figure <- function(arguments) {
  folder <- shockwise_folder()
  on.exit(unlink(folder, recursive = TRUE))
  file <- arguments[["file"]]
  if (is.null(file)) {
    # As many dots as the device has across it, and no fewer than a printed page needs.
    dpi <- max(200, ceiling(grDevices::dev.size("px")[1] / 6.5))
    arguments <- c(arguments, list(file = file.path(folder, "figure.png")), if (is.null(arguments$dpi)) list(dpi = dpi))
  }
  exhibit("plot", arguments, folder)
  if (is.null(file)) draw_png(arguments[["file"]])
  invisible(file)
}

shockwise_report <- function(result, out = NULL, format = "text") {
  folder <- shockwise_folder()
  on.exit(unlink(folder, recursive = TRUE))
  flags <- split_flags(list(out = out, format = format), c("out", "format"))$flags
  run <- run_command(c("report", write_results(result, folder), flags), folder)
  if (!is.null(out)) {
    return(invisible(file.path(out, "report.html")))
  }
  as_text(if (format == "text") trimws(paste0(in_r_words(run$output), "\n\n", run$messages)) else run$output)
}
