\name{netmort-package}
\alias{netmort-package}
\alias{netmort}
\title{Simulate and Analyse Surveys of Death Rates}
\description{
netmort shows how wrong a survey estimate of death rates can be. This package runs the netmort program, and holds no
method of its own. Start with \code{vignette("netmort")}.

\tabular{ll}{
  \code{\link{nm_run}} \tab measures bias and coverage in a simulated population \cr
  \code{\link{nm_estimate}} \tab analyses a real survey, from files or data frames \cr
  \code{\link{nm_twin}} \tab fits a scenario to a real survey \cr
  \code{\link{nm_plan}} \tab finds a sample size \cr
  \code{\link{nm_sample}} \tab draws simulated surveys \cr
  \code{\link{nm_score}} \tab tests an estimator of your own \cr
  \code{\link{nm_find}} \tab says where the program is, or how to get it
}
}
\section{Settings}{
The keys are listed in netmort's \file{docs/scenario-keys.md} and \file{docs/analysis-keys.md}.

\tabular{ll}{
  \code{survey.respondents = 5000} \tab one key, by its dotted name \cr
  \code{survey = list(respondents = 5000)} \tab the same: a named list changes only the keys that it names \cr
  \code{networks = I(list(kin = "kin"))} \tab replaces the whole section \cr
  \code{age_groups = c(15, 35, 60)} \tab a list \cr
  \code{spans = list(c(18, 65))} \tab a list of lists \cr
  \code{violations.degree_ratio = c(female = 0.8, male = 0.9)} \tab a value by cell \cr
  \code{sweep.violations.precision = c(0.8, 1)} \tab a condition for each value \cr
  \code{profile = NULL} \tab takes the key out
}

A date may be a \code{Date}, and a data frame may stand wherever a table's file does. Paths start from the working folder.
}
\section{Errors, warnings and progress}{
netmort's errors keep their words. All have the class \code{netmort_error}, and one of these:

\tabular{ll}{
  \code{netmort_input_error} \tab a fault in an argument, a key or the data \cr
  \code{netmort_estimator_error} \tab a fault in the function given to \code{nm_score} \cr
  \code{netmort_not_found} \tab the program or Java is missing \cr
  \code{netmort_failure} \tab Java or netmort itself failed
}

Warnings have the class \code{netmort_warning}. A run that misses one of its scenario's expectations warns with
\code{netmort_expectation_missed}, and still gives its results.

Progress comes as messages, with a bar in an interactive session. \code{options(netmort.quiet = TRUE)} hides it. An
interrupt stops Java. A run that was given \code{out} goes on from where it stopped when it is called again.
}
