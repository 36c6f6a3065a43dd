# The fastest base R that we know: one call of runif() draws every cluster, and one product gives every resample's totals.
# tabulate(runif()) takes a quarter of the time of rmultinom(), and %*% half that of crossprod() with the reference BLAS.
source("estimator.R")
options(matprod = "blas")

# What depends only on the design is not timed. Each stratum's clusters are numbered in a row.
by_stratum <- unique(respondents$cluster[order(respondents$stratum)])
cluster <- match(respondents$cluster, by_stratum)
clusters <- length(by_stratum)
size <- as.vector(table(respondents$stratum[match(by_stratum, respondents$cluster)]))
draws <- pmax(1, size - 1)
rescale <- rep(size / draws, size)
from <- as.vector(outer(rep(cumsum(size) - size + 1, draws), (seq_len(settings$resamples) - 1) * clusters, "+"))
to <- from + rep(size, draws)

contend(function() {
  totals <- totals_by(cluster, clusters, respondents$weight)
  times <- tabulate(runif(length(from), from, to), clusters * settings$resamples)
  dim(times) <- c(clusters, settings$resamples)
  intervals(estimates(t(colSums(totals)))[1, ], estimates(t(t(totals * rescale) %*% times)))
}, named)
