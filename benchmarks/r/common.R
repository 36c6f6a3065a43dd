# What every peer shares. A script runs in a folder that netmort has written.

read_table <- function(file) read.csv(file, check.names = FALSE, stringsAsFactors = TRUE)
words <- function(text) strsplit(as.character(text), " ")[[1]]

# Takes turns as WarmSide.java asks: each line of input is a number of seconds for which to repeat work().
# The first call is seeded, and what answers() makes of its result is written for netmort to check.
contend <- function(work, answers = identity) {
  requests <- file("stdin", "r")
  set.seed(1)
  first <- NULL
  while (length(seconds <- as.numeric(readLines(requests, 1))) > 0) {
    unchecked <- !file.exists("peer-answers.csv")
    start <- as.numeric(Sys.time())
    calls <- 0
    repeat {
      if (unchecked && calls == 0) first <- work() else work()
      calls <- calls + 1
      elapsed <- as.numeric(Sys.time()) - start
      if (elapsed >= seconds) break
    }
    if (unchecked) write.csv(answers(first), "peer-answers.csv", row.names = FALSE, na = "")
    first <- NULL
    # A graph of gigabytes is not kept through the other side's turn.
    if (elapsed / calls > 10) gc()
    cat(sprintf("seconds %.9f\n", elapsed / calls))
    flush(stdout())
  }
}

# The rescaled bootstrap: how much each cluster (a row) counts in each resample (a column).
draw_clusters <- function(stratum_of_cluster, resamples) {
  times <- matrix(1, length(stratum_of_cluster), resamples)
  for (members in split(seq_along(stratum_of_cluster), stratum_of_cluster)) {
    n <- length(members)
    if (n > 1) times[members, ] <- rmultinom(resamples, n - 1, rep(1, n)) * (n / (n - 1))
  }
  times
}

# Numbers a table's clusters from 1, and finds the stratum of each.
clusters_of <- function(table) {
  cluster <- match(table$cluster, unique(table$cluster))
  list(of_row = cluster, stratum = table$stratum[!duplicated(cluster)])
}

# Standard errors and 95% percentile limits (type 7), from one column of resamples for each estimate.
intervals <- function(estimate, resampled) {
  n <- nrow(resampled)
  at <- 1 + (n - 1) * c(0.025, 0.975)
  ranks <- c(floor(at), ceiling(at))
  # A partial sort is much quicker than quantile().
  ranked <- vapply(seq_along(estimate), function(j) sort.int(resampled[, j], partial = ranks)[ranks], numeric(4))
  limits <- ranked[1:2, ] + (at - floor(at)) * (ranked[3:4, ] - ranked[1:2, ])
  se <- sqrt((colSums(resampled^2) - n * colMeans(resampled)^2) / (n - 1))
  cbind(estimate, se, lower = limits[1, ], upper = limits[2, ])
}
