# Crude death rates under inverse probability weights, which glm() refits in every resample of both samples.
source("common.R")

settings <- read_table("settings.csv")
quota <- read_table("respondents.csv")
reference <- read_table("reference-ipw.csv")

# Reading and coding are not timed, on either side.
by <- words(settings$by)
pooled <- rbind(cbind(quota[by], in_quota = 1), cbind(reference[by], in_quota = 0))
model <- reformulate(by, "in_quota")
days <- as.numeric(as.Date(quota$interview_date) - as.Date(settings$recall_start))
networks <- sub("^size_", "", grep("^size_", names(quota), value = TRUE))
reports <- lapply(paste0("deaths-", networks, ".csv"), read_table)
ours <- clusters_of(quota)
theirs <- clusters_of(reference)
n <- nrow(quota)

named <- function(result) {
  blend <- paste(networks[1:2], collapse = "+")
  data.frame(name = paste(rep(c(networks, blend), each = 2), "cdr all", c("0-", "0-5")), result)
}

contend(function() {
  # Two columns for each network: all ages, and under five.
  deaths <- do.call(cbind, lapply(reports, function(report) {
    row <- match(report$respondent, quota$id)
    cbind(tabulate(row, n), tabulate(row[report$age < 5], n))
  }))
  exposure <- days * as.matrix(quota[paste0(c("size_", "under_five_"), rep(networks, each = 2))])

  fit <- function(own, other, start) {
    pooled$prior <- c(own * quota$weight / mean(quota$weight), other * reference$weight)
    fitted <- glm(model, quasibinomial, pooled, weights = prior, start = start)
    p <- fitted$fitted.values[seq_len(n)]
    weight <- own * quota$weight * (1 - p) / p
    list(coefficients = coef(fitted), rates = 1e4 * drop(crossprod(weight, deaths) / crossprod(weight, exposure)))
  }

  # Like netmort, each refit starts from the sample's own coefficients.
  whole <- fit(1, 1, numeric(ncol(model.matrix(model, pooled))))
  own <- draw_clusters(ours$stratum, settings$resamples)
  other <- draw_clusters(theirs$stratum, settings$resamples)
  resampled <- t(vapply(seq_len(settings$resamples), function(r) {
    fit(own[ours$of_row, r], other[theirs$of_row, r], whole$coefficients)$rates
  }, whole$rates))

  # The blend of the first two networks that has the least variance.
  gap <- resampled[, 3] - resampled[, 1]
  theta <- min(1, max(0, cov(resampled[, 3], gap) / var(gap)))
  blended <- function(rates) cbind(rates, theta * rates[, 1:2, drop = FALSE] + (1 - theta) * rates[, 3:4, drop = FALSE])
  intervals(unname(blended(t(whole$rates))[1, ]), unname(blended(resampled)))
}, named)
