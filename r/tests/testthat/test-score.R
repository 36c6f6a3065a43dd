network_rate <- function(survey) {
  people <- survey$respondents
  counted <- function(x) x$sex == "female" & x$age >= 15 & x$age < 60
  deaths <- sum(people$weight[match(survey$deaths$respondent, people$id)] * counted(survey$deaths))
  ties <- sum(people$weight * rowSums(people[startsWith(names(people), "meal_")]) * counted(people))
  deaths / ties * sum(survey$known$size) / survey$analysis$frame_size / survey$analysis$reference_years
}
women <- list(quantity = "death_rate", sex = "female", age_from = 15)

test_that("network survival written in R scores as the built-in one does, in every condition", {
  built_in <- subset(small_run()$results, quantity == "death_rate" & sex == "female" & age_from == 15)
  score <- nm_score(network_rate, small, sweep.violations.true_positive_rate = c(0.8, 1), target = women)
  measures <- c("condition", "age_to", "truth", "n", "mean", "rel_bias", "emp_se")
  expect_equal(as.data.frame(score)[measures], built_in[measures], tolerance = 1e-12, ignore_attr = "row.names")
  expect_equal(score$results$estimator, rep("network_rate", 2))
  expect_shown(plotted(score), c("true_positive_rate = 0.8", "Bias (%)"))
})

test_that("a run's replicates score as the run does", {
  measures <- c("quantity", "bias", "coverage", "model_se")
  expect_equal(nm_score(small_run()$replicates)$results[measures], small_run()$results[measures], tolerance = 1e-13)
})

test_that("errors, NA and NULL count as failed, and the estimator sees no truth", {
  moody <- function(survey) {
    stopifnot(is.null(survey$truth))
    both <- data.frame(estimator = c("NA", "=b"), quantity = "45q15", sex = "male", estimate = 0.2, lower = c(0, 0.9), upper = 1)
    switch(survey$about$replicate, stop("singular"), NA, NULL, both, both, both[1, ])
  }
  expect_warning(score <- nm_score(moody, small_surveys()), "on 1 of 6 surveys.*survey 1: singular", class = "netmort_estimator_warning")
  expect_identical(score$results[c("estimator", "n", "failed", "coverage")], data.frame(estimator = c("NA", "=b"), n = 3:2, failed = 3:4, coverage = c(1, 0)))
  expect_false(anyNA(score$results$estimator))
})

test_that("an estimator that cannot be scored is told why", {
  refused <- function(estimator, words, target = women) {
    expect_error(nm_score(estimator, small_surveys(), target = target), words, class = "netmort_estimator_error")
  }
  refused(function(survey) stop("no such column"), "any of the 6 surveys.*no such column")
  refused(function(survey) c(1, 2), "class 'numeric' and length 2")
  refused(function(survey) "0.1", "`estimate` as character")
  refused(function(survey) list(rate = 1, se = 1), "no `estimate`, only rate, se")
  refused(function(survey) NA, "Every estimate is NA")
  refused(network_rate, "Say what is estimated.*45q15", target = list())
  refused(network_rate, "More than one truth fits quantity = 45q15", target = "45q15")
  refused(network_rate, "No truth fits quantity = cdr", target = "cdr")
})

test_that("surveys print, plot and stack", {
  surveys <- small_surveys()
  expect_output(print(surveys[[3]]), "Simulated survey 3 of small.*\\$deaths")
  expect_equal(as.vector(table(as.data.frame(surveys)$replicate)), vapply(surveys, function(survey) nrow(survey$respondents), 0))
  expect_s3_class(as.data.frame(surveys)$interview_date, "Date")
  expect_shown(plotted(surveys), "Survey 1 of small")
})
