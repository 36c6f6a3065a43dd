\name{nm_run}
\alias{nm_run}
\title{Measure Bias and Coverage}
\description{
Simulates a population, surveys it many times, and scores each estimator against the truth.
}
\usage{
nm_run(scenario, set = list(), ...,
  out = NULL, overwrite = FALSE, threads = NULL, plugin = NULL,
  quiet = getOption("netmort.quiet", FALSE))
}
\arguments{
  \item{scenario}{a name from \code{\link{nm_scenarios}}, the path of a YAML file, a named list of keys, or the result of
    \code{\link{nm_twin}}. The result of \code{\link{nm_estimate}} stands for its starting scenario.}
  \item{set}{keys to change, as a named list: see \sQuote{Settings} in \link{netmort}.}
  \item{\dots}{more keys, as in \code{seed = 2}.}
  \item{out}{a folder to keep the files in. The default is a temporary one, which goes when R ends.}
  \item{overwrite}{whether to replace another run's results in \code{out}.}
  \item{threads}{how many cores to use. The default is all, and the results are the same with any number.}
  \item{plugin}{the paths of jars that add estimators.}
  \item{quiet}{whether to hide progress. Warnings are still given.}
}
\value{
A \link[=netmort_result]{result}. Its main table, \code{results}, has a row for each condition and estimate, with \code{truth},
\code{rel_bias}, \code{coverage} and the other measures. Their Monte Carlo standard errors end in \code{_mcse}. It also has
\code{replicates}, \code{factors} and \code{samples}.
}
\examples{
\donttest{
if (nm_available()) {
  run <- nm_run("rwanda-meal", population.size = 100000, replicates = 50,
                sweep.violations.true_positive_rate = c(0.8, 1))
  print(run)
  plot(run)
}
}
}
