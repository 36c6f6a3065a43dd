labelled <- function(x, labels, ...) structure(x, labels = labels, ..., class = c("haven_labelled", "vctrs_vctr", "double"))

from_files <- once(function() nm_estimate(small_surveys()[[2]]))

from_frames <- function(respondents, deaths, ...) {
  survey <- small_surveys()[[2]]
  keys <- survey$analysis[c("seed", "frame_size", "reference_years", "age_groups", "bootstrap", "estimators")]
  nm_estimate(keys, respondents = respondents, deaths = deaths, known_populations = survey$known, networks.meal.prefix = "meal_", ...)
}

test_that("a sample's analysis is that replicate of the run", {
  replicate <- subset(small_run()$replicates, condition == 2 & replicate == 2)
  expect_identical(as.data.frame(from_files())$estimate, replicate$estimate)
  expect_shown(plotted(from_files()), c("Deaths per 1,000 person-years", "Age (female)", "60+"))
  expect_shown(plotted(from_files(), quantity = "45q15"), c("Probability of dying", "male"))
})

test_that("data frames give what their files give, with factors and value labels", {
  survey <- small_surveys()[[2]]
  people <- survey$respondents
  people$sex <- labelled(ifelse(people$sex == "male", 1, 2), c(Homme = 1, Femme = 2))
  people[["grappe/n\u00b0"]] <- people$cluster
  people$cluster <- NULL
  deaths <- survey$deaths
  deaths$sex <- factor(deaths$sex, c("male", "female"))
  deaths$age <- factor(deaths$age)
  withr::local_options(OutDec = ",", digits = 3)
  result <- from_frames(people, deaths, respondents.columns = list(cluster = "grappe/n\u00b0"))
  expect_equal(result$estimates[c("estimate", "se")], from_files()$estimates[c("estimate", "se")], tolerance = 1e-13)
  expect_length(list.files(tempdir(), "^netmort-input"), 0)
})

test_that("a labelled code is not taken for a number, and a fault names R's row", {
  survey <- small_surveys()[[2]]
  deaths <- survey$deaths
  deaths$age <- labelled(replace(deaths$age, 3, 96), c(other = 96))
  expect_error(from_frames(survey$respondents, deaths), "data frame 'deaths', row 3, column 'age'.*other", class = "netmort_input_error")
})

test_that("a data frame replaces an analysis's file, and its dates and labels are kept", {
  needs_netmort()
  areas <- c("NA", "T", "=\u00e9")
  members <- data.frame(village = rep(1:6, each = 10), household = 1:60, sex = "f", age = 30, died = 1:60 %% 10 == 0, area = rep(areas, each = 20))
  members$interview_date <- as.POSIXct("2024-04-10 00:30", tz = "Pacific/Auckland")
  members$end_date <- as.Date(ifelse(members$died, "2024-01-21", NA))
  members$cluster <- members$village
  analysis <- withr::local_tempfile(fileext = ".yaml", lines = c("format: 1", "rosters: absent.csv", "by: area"))
  rates <- subset(suppressWarnings(nm_estimate(analysis, rosters = members, recall_start = as.Date("2024-01-01")))$estimates, is.na(age_to))
  expect_setequal(rates$area[!is.na(rates$area)], areas)
  # Those who died lived 20 of the 100 days.
  expect_equal(rates$person_days[is.na(rates$area)], 54 * 100 + 6 * 20)
})

test_that("columns that Stata cannot hold are refused or kept as text", {
  expect_error(stata_column(list(1, 2), "x"), "holds a list", class = "netmort_input_error")
  expect_error(stata_column(`Encoding<-`(rawToChar(as.raw(233)), "UTF-8"), "x"), "iconv", class = "netmort_input_error")
  expect_equal(stata_column(c(1, Inf, NA), "x")$values, c("1", "Inf", ""))
  expect_equal(stata_column(labelled(c(1, 8, 99), c(a = 1), na_values = 8, na_range = c(90, 99)), "x")$values, c(1, NA, NA))
  expect_equal(stata_column(labelled(c("F", "x"), c(female = "F")), "x")$values, c("female", "x"))
})

test_that("a data frame by itself must have a standard layout", {
  needs_netmort()
  expect_error(nm_estimate(data.frame(id = 1:3, sex = "f", age = 20)), "say which table it is", class = "netmort_input_error")
})
