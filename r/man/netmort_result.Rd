\name{netmort_result}
\alias{netmort_result}
\alias{nm_report}
\alias{as.data.frame.netmort_result}
\alias{print.netmort_result}
\alias{plot.netmort_run}
\alias{plot.netmort_score}
\alias{plot.netmort_estimate}
\alias{plot.netmort_plan}
\alias{plot.netmort_twin}
\alias{plot.netmort_sample}
\alias{plot.netmort_samples}
\title{Print, Plot and Take Apart a Result}
\description{
A result is a list of data frames, one for each CSV file that netmort wrote: \file{household-rates.csv} is
\code{x$household_rates}. netmort's \file{docs/outputs.md} defines the columns. \code{x$about} holds the \code{folder}, the
\code{input} with every default filled in, the \code{versions}, the \code{warnings} and the \code{log}.
}
\usage{
\method{as.data.frame}{netmort_result}(x, ...)
\method{print}{netmort_result}(x, ...)
\method{plot}{netmort_run}(x, ..., main = NULL)
\method{plot}{netmort_score}(x, ..., main = NULL)
\method{plot}{netmort_estimate}(x, ..., main = NULL)
\method{plot}{netmort_plan}(x, ..., main = NULL)
\method{plot}{netmort_twin}(x, ..., main = NULL)
\method{plot}{netmort_sample}(x, ..., main = NULL)
nm_report(x, open = interactive())
}
\arguments{
  \item{x}{a result.}
  \item{\dots}{for \code{plot}, values of columns that choose the rows, as in \code{quantity = "death_rate", sex = "female"}.}
  \item{main}{a title.}
  \item{open}{whether to open the report in a browser.}
}
\details{
Labels are text, even \code{"NA"} and \code{"001"}. An empty cell is \code{NA}, as \code{age_to} is in an open age group.
Dates are \code{Date}s, and yes or no is logical.

\tabular{ll}{
  \strong{result of} \tab \strong{plot} \cr
  \code{nm_run}, \code{nm_score} \tab bias and coverage of the headline quantity; in a run, against a swept number if there is one \cr
  \code{nm_estimate} \tab death rates by age, or else the headline estimates, with their intervals \cr
  \code{nm_plan} \tab width or power against size, in the first condition \cr
  \code{nm_twin} \tab the twin's statistics over the survey's; of many, only the coefficients of variation \cr
  \code{nm_sample} \tab people by age and sex
}
}
\value{
\code{as.data.frame} gives the main table, and \code{nm_report} the path of \file{report.html}. \code{print} and \code{plot} give
\code{x}, invisibly.
}
