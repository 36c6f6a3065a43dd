# The fastest base R that we know: rmultinom's counts times the clusters' totals.
source("estimator.R")

clusters <- clusters_of(respondents)

contend(function() {
  totals <- totals_by(clusters$of_row, length(clusters$stratum), respondents$weight)
  times <- draw_clusters(clusters$stratum, settings$resamples)
  intervals(estimates(t(colSums(totals)))[1, ], estimates(crossprod(times, totals)))
}, named)
