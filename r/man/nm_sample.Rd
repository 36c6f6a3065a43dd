\name{nm_sample}
\alias{nm_sample}
\title{Draw Simulated Surveys}
\description{
Gives simulated surveys as data frames. Replicate K is the same survey as replicate K of \code{\link{nm_run}}.
}
\usage{
nm_sample(scenario, set = list(), ...,
  replicate = 1, condition = 1, network = FALSE,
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
  \item{replicate}{which survey, or a range such as \code{1:100}.}
  \item{condition}{which condition of a sweep.}
  \item{network}{whether the first survey also gets \code{people} and \code{ties}: everybody, and every tie. Use a small population.}
}
\value{
A \link[=netmort_result]{result}. Its main table is \code{respondents}. The others depend on the scenario, as \code{deaths}, \code{known},
\code{siblings} and \code{members} do. \code{truth} has the true values. \code{analysis} is a list of what else an analyst
would know, such as \code{frame_size} and \code{reference_years}.

A range gives a list of these, whose respondents \code{as.data.frame} stacks.
}
\examples{
\donttest{
if (nm_available()) {
  survey <- nm_sample("rwanda-meal", population.size = 100000)
  print(survey)
  head(survey$deaths)
}
}
}
