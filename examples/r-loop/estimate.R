# Network survival for women aged 15 to 59, with a linearised standard error, on every survey in a folder.
# Usage: Rscript estimate.R SURVEYS replicates.csv
suppressPackageStartupMessages(library(survey))
args <- commandArgs(trailingOnly = TRUE)

one <- function(folder) {
  read <- function(name) read.csv(file.path(folder, name))
  people <- read("respondents.csv")
  in_cell <- function(x) x$sex == "female" & x$age >= 15 & x$age < 60
  deaths <- read("deaths.csv")
  people$deaths <- tabulate(deaths$respondent[in_cell(deaths)], nrow(people))
  people$ties <- rowSums(people[startsWith(names(people), "meal_")]) * in_cell(people)

  design <- svydesign(~cluster, strata = ~stratum, weights = ~weight, data = people)
  ratio <- svyratio(~deaths, ~ties, design)
  frame_size <- as.numeric(sub(".*: ", "", grep("^frame_size", readLines(file.path(folder, "analysis.yaml")), value = TRUE)))
  scale <- sum(read("known.csv")$size) / frame_size
  limits <- confint(ratio, df = degf(design)) * scale

  truth <- subset(read("truth.csv"), quantity == "death_rate" & sex == "female" & age_from == 15)
  data.frame(replicate = basename(folder), estimator = "svyratio", truth = truth$truth,
             estimate = coef(ratio) * scale, se = SE(ratio) * scale, lower = limits[1], upper = limits[2])
}

write.csv(do.call(rbind, lapply(list.dirs(args[1], recursive = FALSE), one)), args[2], row.names = FALSE)
