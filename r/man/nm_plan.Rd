\name{nm_plan}
\alias{nm_plan}
\title{Find a Sample Size}
\description{
Finds how many interviews a stated precision or power needs, and says when bias is the limit.
}
\usage{
nm_plan(scenario, set = list(), ...,
  out = NULL, overwrite = FALSE, threads = NULL, plugin = NULL,
  quiet = getOption("netmort.quiet", FALSE))
}
\arguments{
  \item{scenario}{a name from \code{\link{nm_scenarios}}, the path of a YAML file, a named list of keys, or the result of
    \code{\link{nm_twin}}. The result of \code{\link{nm_estimate}} stands for its starting scenario.}
  \item{set}{keys to change, as a named list: see \sQuote{Settings} in \link{netmort}.}
  \item{\dots}{the target and the designs to compare, as below, or more keys.}
  \item{out}{a folder to keep the files in. The default is a temporary one, which goes when R ends.}
  \item{overwrite}{whether to replace another run's results in \code{out}.}
  \item{threads}{how many cores to use. The default is all, and the results are the same with any number.}
  \item{plugin}{the paths of jars that add estimators.}
  \item{quiet}{whether to hide progress. Warnings are still given.}
}
\details{
\tabular{ll}{
  \code{width}, \code{margin}, \code{relative_width} \tab the interval's mean width, half of it, or the width over the value (0.4 by default) \cr
  \code{assurance} \tab the share of surveys that must meet that width \cr
  \code{power}, \code{threshold} \tab the share of intervals that must lie wholly on the truth's side of a threshold \cr
  \code{expected} \tab the true value to plan for \cr
  \code{quantity}, \code{sex} \tab what is estimated \cr
  \code{estimator}, \code{network}, \code{weighting} \tab which to compare \cr
  \code{recall_months}, \code{recall_days} \tab the recall periods to compare \cr
  \code{per_cluster}, \code{clusters} \tab the sizes of a cluster to compare, or fixed numbers of clusters \cr
  \code{cluster_cost}, \code{interview_cost} \tab with costs, the cheapest design is chosen
}
}
\value{
A \link[=netmort_result]{result}. Its main table, \code{plan}, has a row for each design and group, and \code{chosen} marks the
answer. \code{curve} has every size that was simulated.
}
\examples{
\donttest{
if (nm_available()) {
  plan <- nm_plan("plan-smart", margin = 0.3)
  print(subset(as.data.frame(plan), chosen, c(size, clusters, per_cluster)))
  plot(plan)
}
}
}
