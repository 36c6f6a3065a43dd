\name{nm_estimate}
\alias{nm_estimate}
\title{Analyse a Survey}
\description{
Estimates death rates, with intervals, from a survey's files or data frames.
}
\usage{
nm_estimate(analysis = NULL, set = list(), ...,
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
\details{
Give each data frame under its key. A column that has its role's name needs no mapping. Map the others as in
\code{respondents.columns = list(cluster = "village")}. The messages say which column took which role.

\tabular{lll}{
  \strong{key} \tab \strong{a row for each} \tab \strong{main roles} \cr
  \code{respondents} \tab interview \tab id, cluster, stratum, weight, sex, age, interview_date \cr
  \code{deaths} \tab reported death \tab respondent, sex, age, date \cr
  \code{known_populations} \tab group \tab name (also the respondents' column about it), size \cr
  \code{siblings} \tab sibling \tab respondent, sex, alive, birth_month, death_month \cr
  \code{rosters} \tab household member \tab household, cluster, sex, age, born, joined, left, died \cr
  \code{household_totals} \tab household \tab cluster, members, joined, left, births, deaths \cr
  \code{lists} \tab death \tab those named in \code{lists.columns}
}

Beside an analysis file, a data frame takes the place of that table's file, and the file's \code{columns} still hold.

Numbers keep their full precision. A factor is read by its labels, and a date-time by its day in its own time zone.
Columns from \pkg{haven} keep both codes and value labels, as if their file had been given. Numbers for sex are never
guessed: give \code{codes = list(female = 2, male = 1)}. A missing value must be \code{NA}: among words, the text
\code{"NA"} is a word. The copies that netmort reads are deleted when it ends.
}
\value{
A \link[=netmort_result]{result}. Its main table, \code{estimates}, has \code{estimate}, \code{se}, \code{lower} and \code{upper}.
\code{exclusions} counts what was left out or altered. Other tables depend on the survey.
}
\examples{
if (nm_available()) {
  # A simulated survey stands in for a real one.
  survey <- nm_sample("rwanda-meal", population.size = 100000)
  result <- nm_estimate(
    respondents = survey$respondents, deaths = survey$deaths,
    known_populations = survey$known, networks.meal.prefix = "meal_",
    frame_size = survey$analysis$frame_size
  )
  print(result)
  plot(result)
}
}
