\name{nm_score}
\alias{nm_score}
\title{Test an Estimator of Your Own}
\description{
Measures the bias, precision and coverage of an R function on simulated surveys, or of a table of estimates.
}
\usage{
nm_score(x, scenario = NULL, set = list(), ...,
  target = list(), replicates = NULL, condition = NULL,
  by = NULL, ignore = NULL, out = NULL, overwrite = FALSE, threads = NULL,
  quiet = getOption("netmort.quiet", FALSE))
}
\arguments{
  \item{x}{a function of one survey; or a data frame or file with \code{truth} and \code{estimate}, and perhaps \code{se},
    \code{lower}, \code{upper}, \code{replicate} and \code{estimator}.}
  \item{scenario}{what \code{\link{nm_run}} takes, or surveys from \code{\link{nm_sample}}, which saves drawing them again.}
  \item{set}{keys to change, as a named list: see \sQuote{Settings} in \link{netmort}.}
  \item{\dots}{more keys, as in \code{seed = 2}.}
  \item{out}{a folder to keep the files in. The default is a temporary one, which goes when R ends.}
  \item{overwrite}{whether to replace another run's results in \code{out}.}
  \item{threads}{how many cores to use. The default is all, and the results are the same with any number.}
  \item{quiet}{whether to hide progress. Warnings are still given.}
  \item{target}{what the function estimates, as in \code{list(quantity = "45q15", sex = "female")}. Give as many of
    \code{quantity}, \code{sex}, \code{age_from}, \code{age_to}, \code{area}, \code{month} and \code{network} as single out one
    true value. If they do not, the error lists the choices.}
  \item{replicates}{how many surveys to draw. The default is 100, whatever the scenario's file says. They lie in a temporary
    folder while they are used.}
  \item{condition}{which conditions of a sweep. The default is all.}
  \item{by}{more columns to group the estimates by.}
  \item{ignore}{columns to pass over, though they look like methods or conditions.}
}
\details{
The function gets a survey as \code{\link{nm_sample}} gives it, without the truth. It returns one number, or a named
vector, list or data frame with \code{estimate}, and perhaps \code{se}, \code{lower} and \code{upper}. To give several
estimates, return a row for each, with columns like those of \code{target}. A column \code{estimator} tells methods apart.

A survey on which it returns \code{NA} or \code{NULL}, or stops with an error, counts as \code{failed}. Errors are summed up
in a warning. An answer of the wrong shape stops the test.
}
\value{
A \link[=netmort_result]{result}. Its main table, \code{results}, has the measures of \code{\link{nm_run}}. For a function,
\code{replicates} has every estimate, and in a sweep \code{results$setting} describes each condition.
}
\examples{
\donttest{
if (nm_available()) {
  # Reported deaths over reported ties, for women aged 15 to 59.
  network_rate <- function(survey) {
    people <- survey$respondents
    counted <- function(x) x$sex == "female" & x$age >= 15 & x$age < 60
    reporters <- match(survey$deaths$respondent, people$id)
    deaths <- sum(people$weight[reporters] * counted(survey$deaths))
    ties <- rowSums(people[startsWith(names(people), "meal_")])
    ties <- sum(people$weight * ties * counted(people))
    degree_scale <- survey$analysis$frame_size / sum(survey$known$size)
    deaths / (ties * degree_scale) / survey$analysis$reference_years
  }
  nm_score(network_rate, "rwanda-meal", age_groups = c(15, 60),
           target = list(quantity = "death_rate", sex = "female", age_from = 15))
}
}
}
