# The survey package's replicate weights, times each respondent's columns.
source("estimator.R")
suppressPackageStartupMessages(library(survey))

contend(function() {
  columns <- totals_by(seq_len(n), n, respondents$weight)
  times <- as.matrix(subbootweights(respondents$stratum, respondents$cluster, settings$resamples)$repweights)
  intervals(estimates(t(colSums(columns)))[1, ], estimates(t(t(columns) %*% times)))
}, named)
