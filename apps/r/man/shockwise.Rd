\name{shockwise}
\alias{shockwise}
\alias{shockwise_simulate}
\alias{shockwise_calculate}
\alias{shockwise_compare}
\title{Fit any model, run a study, or rank models}
\description{
\code{shockwise} fits any estimator by its name, a plugin's included. Those that come with the package also have
functions of their own, such as \code{\link{svar}} and \code{\link{iv}}, whose pages list the options.

\code{shockwise_simulate} runs a Monte Carlo study, and \code{shockwise_calculate} a calculation that needs no data.
\code{shockwise_compare} ranks Bayesian fits by their marginal densities.
}
\usage{
shockwise(estimator, data, ..., flags = character(), command = NULL)
shockwise_simulate(study, data = NULL, ..., flags = character(), command = NULL)
shockwise_calculate(calculation, ..., flags = character(), command = NULL)
shockwise_compare(...)
}
\arguments{
\item{estimator, calculation}{A name, such as \code{"markov-svar"} or \code{"filter-distortion"}.}
\item{study}{A study's name, or a result from which to draw samples. A result needs its \code{data} too.}
\item{data}{A data frame, a matrix, a \code{ts}, \code{zoo} or \code{xts} series, or the paths of data files.}
\item{...}{The options, by name, and any of \code{plugin}, \code{out}, \code{workers}, \code{queue}, \code{checkpoint},
\code{saveDraws}, \code{saveResponses} and \code{progress}. For \code{shockwise_compare}, results under their names.}
\item{flags}{Further arguments, which go to the command line as they are.}
\item{command}{Another program to run. By default it is the one that the environment variable \env{SHOCKWISE} names, or
else the one in this package, which needs Node.js 20 or later.}
}
\value{
A \link{shockwise_result}. Its warnings are raised with the class \code{shockwise_warning} and their \code{code}. Bad
input is an error of class \code{shockwise_input_error}.
}
\examples{
if (nzchar(Sys.which("node"))) {
  fit <- shockwise("iv", mtcars, y = "mpg", endogenous = "wt", instruments = "disp", method = "2sls")
  confint(fit)
}
}
