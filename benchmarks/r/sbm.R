# igraph's block model on netmort's villages, with as many ties in the village, the region and the country.
# Only the drawing is timed: igraph is not asked to tally.
source("common.R")
suppressPackageStartupMessages(library(igraph))

villages <- read_table("villages.csv")
villages <- villages[villages$size > 0, ]
reach <- unlist(read_table("reach.csv"))

# 1 within a village, 2 within a region, 3 beyond.
distance <- 3 - outer(villages$region, villages$region, "==") - diag(nrow(villages))
pairs <- (outer(villages$size, villages$size) - diag(villages$size)) / 2
chance <- reach / vapply(1:3, function(d) max(1, sum(pairs[distance == d])), numeric(1))
preference <- matrix(chance[distance], nrow(villages))

count_ties <- function(graph) {
  village <- rep(seq_len(nrow(villages)), villages$size)
  ends <- as_edgelist(graph, names = FALSE)
  data.frame(name = names(reach), estimate = tabulate(distance[village[ends[, 1]] + (village[ends[, 2]] - 1L) * nrow(villages)], 3))
}

contend(function() sample_sbm(sum(villages$size), preference, villages$size), count_ties)
