\name{nm_twin}
\alias{nm_twin}
\title{Fit a Scenario to a Survey}
\description{
Fits a scenario to a pilot or an earlier survey, so that simulated surveys are as noisy as that one. It takes whatever
\code{\link{nm_estimate}} takes.
}
\usage{
nm_twin(analysis = NULL, set = list(), ...,
  out = NULL, overwrite = FALSE, threads = NULL, plugin = NULL,
  quiet = getOption("netmort.quiet", FALSE))
}
\arguments{
  \item{analysis}{the path of an analysis file, an ENA file or a DHS recode; a data frame of a DHS recode or an ENA export; a
    named list of keys; a survey from \code{\link{nm_sample}}; or \code{NULL}, if the keys say it all.}
  \item{set}{keys to change, as a named list: see \sQuote{Settings} in \link{netmort}.}
  \item{\dots}{more keys, as in \code{rosters = members, recall_days = 90}.}
  \item{out}{a folder to keep the files in. The default is a temporary one, which goes when R ends.}
  \item{overwrite}{whether to replace another run's results in \code{out}.}
  \item{threads}{how many cores to use. The default is all, and the results are the same with any number.}
  \item{plugin}{the paths of jars that add estimators.}
  \item{quiet}{whether to hide progress. Warnings are still given.}
}
\value{
A \link[=netmort_result]{result}. It is a scenario to \code{\link{nm_plan}}, \code{\link{nm_run}} and \code{\link{nm_sample}}. Its table,
\code{twin}, sets each statistic of the survey beside the simulated one. To use it in a later session, give \code{out}.
}
\examples{
\donttest{
if (nm_available()) {
  pilot <- nm_sample("plan-smart")
  twin <- nm_twin(pilot)
  plot(twin)
  nm_plan(twin, margin = 0.4)
}
}
}
