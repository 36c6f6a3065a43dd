# Where NETMORT_JAR is set, as in CI, a missing program is a failure and not a reason to skip.
needs_netmort <- function() testthat::skip_if(!nzchar(Sys.getenv("NETMORT_JAR")) && !nm_available(), "netmort was not found")

small <- list(
  name = "small", replicates = 6, bootstrap = 20, population = list(size = 20000), age_groups = c(15, 60), estimators = "network-survival",
  networks = list(meal = list(model = "mixing", mean_degree = 50)), survey = list(design = "two-stage", respondents = 400, clusters = 20)
)

once <- function(make) {
  value <- NULL
  function() {
    needs_netmort()
    if (is.null(value)) value <<- make()
    value
  }
}

small_run <- once(function() nm_run(small, sweep.violations.true_positive_rate = c(0.8, 1)))
small_surveys <- once(function() nm_sample(small, replicate = 1:6))

# Stands in for the launcher, to say what netmort seldom does.
local_launcher <- function(script, frame = parent.frame()) {
  testthat::skip_on_os("windows")
  file <- file.path(withr::local_tempdir(.local_envir = frame), "netmort")
  writeLines(c("#!/bin/sh", script), file)
  Sys.chmod(file, "755")
  withr::local_envvar(NETMORT_JAR = file, .local_envir = frame)
}

# The words on a plot, which must leave the device's settings as it found them.
plotted <- function(x, ...) {
  file <- withr::local_tempfile()
  grDevices::pdf(file, compress = FALSE, useKerning = FALSE)
  settings <- function() graphics::par(c("mfrow", "mar", "oma", "las", "cex"))
  before <- settings()
  tryCatch({
    plot(x, ...)
    testthat::expect_equal(settings(), before)
  }, finally = grDevices::dev.off())
  lines <- grep(" Tj$", readLines(file, warn = FALSE), value = TRUE, useBytes = TRUE)
  gsub("\\", "", sub("^[^(]*[(](.*)[)] Tj$", "\\1", lines), fixed = TRUE)
}

expect_shown <- function(words, wanted) testthat::expect_equal(setdiff(wanted, words), character())
