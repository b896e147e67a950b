# Times AER's ivreg on columns of doubles that lie end to end in a binary file.
suppressMessages(library(AER))
paths <- commandArgs(TRUE)
input <- jsonlite::fromJSON(paths[1])
values <- readBin(input$file, "double", input$rows * length(input$names))
d <- setNames(as.data.frame(matrix(values, input$rows)), input$names)
best <- function(work) min(replicate(2, sum(system.time(work())[1:2])))
fit <- function() ivreg(as.formula(input$formula), data = d)
jsonlite::write_json(
  list(seconds = best(fit), slope = coef(fit())[["x"]]),
  paths[2], digits = 15, auto_unbox = TRUE
)
