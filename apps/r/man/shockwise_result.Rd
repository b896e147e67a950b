\name{shockwise_result}
\alias{shockwise_result}
\alias{shockwise_report}
\alias{print.shockwise_result}
\alias{print.shockwise_text}
\alias{summary.shockwise_result}
\alias{plot.shockwise_result}
\alias{coef.shockwise_result}
\alias{confint.shockwise_result}
\alias{nobs.shockwise_result}
\alias{as.data.frame.shockwise_result}
\alias{tidy.shockwise_result}
\alias{glance.shockwise_result}
\title{The result of a fit}
\description{
A list with the \code{verdict} on identification, the \code{sample} and the \code{options}. \code{parameters},
\code{tests} and \code{warnings} are data frames, and \code{statistics} is a named vector. Each of \code{arrays} is a long
data frame, with bands in columns such as \code{lower90} and \code{upper90}. With \code{saveDraws = TRUE}, \code{draws}
has a row for each draw.

\code{coef}, \code{confint} and broom's \code{tidy} give the parameters. For a model that has none they give the array
\code{impact}, or else \code{irf}. \code{as.data.frame} gives \code{irf}, or else the parameters. broom's \code{glance}
gives the verdict and the statistics.
}
\usage{
\method{summary}{shockwise_result}(object, ...)
\method{plot}{shockwise_result}(x, ...)
\method{coef}{shockwise_result}(object, array = NULL, ...)
\method{confint}{shockwise_result}(object, parm, level = NULL, array = NULL, ...)
\method{nobs}{shockwise_result}(object, ...)
\method{as.data.frame}{shockwise_result}(x, row.names = NULL, optional = FALSE, ..., array = NULL)
shockwise_report(result, out = NULL, format = "text")
}
\arguments{
\item{object, x, result}{A result.}
\item{array}{The name of one of its arrays, to use in place of the default.}
\item{parm}{The names or positions of some estimates.}
\item{level}{The fit's own \code{level}, or for an array one of its \code{bands}. By default the widest.}
\item{row.names, optional}{Not used.}
\item{out}{A folder for a report in HTML, with every table and figure.}
\item{format}{\code{"text"}, \code{"markdown"}, \code{"latex"} or \code{"html"}.}
\item{...}{For \code{plot}, the arguments of \code{\link{shockwise_plot}}.}
}
\value{\code{summary} and \code{shockwise_report} give text that prints as it is.}
