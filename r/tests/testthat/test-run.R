test_that("a run's table is its results.csv, with proper types", {
  run <- small_run()
  results <- as.data.frame(run)
  expect_identical(class(results), "data.frame")
  expect_identical(results$rel_bias, utils::read.csv(file.path(run$about$folder, "results.csv"))$rel_bias)
  expect_identical(unique(results$violations.true_positive_rate), c(0.8, 1))
  expect_identical(unique(results$n), 6L)
  expect_identical(unique(results$area), NA_character_)
  expect_true(file.exists(nm_report(run, open = FALSE)))
})

test_that("a run prints its summary, and plots bias against the swept key", {
  expect_output(print(small_run()), "small: 12 surveys.*45q15 female.*Tables: \\$results")
  expect_shown(plotted(small_run()), c("45q15, network-survival", "Bias (%)", "Coverage (%)", "violations.true_positive_rate", "female"))
  expect_shown(plotted(small_run(), condition = 1, quantity = "death_rate"), c("female, 15-59", "male, 60+"))
  expect_error(plotted(small_run(), quantity = "cdr"), "Choose from death_rate", class = "netmort_input_error")
})

test_that("accents and odd labels survive the C locale, and a missed expectation warns", {
  needs_netmort()
  skip_on_os(c("windows", "mac"))
  withr::local_locale(LC_CTYPE = "C")
  withr::local_envvar(LC_ALL = "C")
  withr::local_options(OutDec = ",")
  out <- file.path(withr::local_tempdir(), "r\u00e9sultats 1")
  networks <- stats::setNames(rep(list(list(model = "mixing", mean_degree = 20.5)), 2), c("NA", "f\u00eate"))
  expect_warning(
    run <- nm_run(small[names(small) != "networks"], networks = networks, expect = list(list(quantity = "45q15", truth = c(0.9, 1))), out = out),
    "MISSED", class = "netmort_expectation_missed"
  )
  expect_identical(unique(run$results$network)[1:2], c("NA", "f\u00eate"))
  expect_false(anyNA(run$results$network))
  expect_true(dir.exists(as_native(out)))
  expect_true(file.exists(nm_report(run, open = FALSE)))
})

test_that("a twin is a scenario to plan on", {
  needs_netmort()
  members <- data.frame(cluster = rep(1:20, each = 50), household = rep(1:200, each = 5), sex = c("f", "m"), age = 1:1000 %% 61, died = 1:1000 %% 37 == 0)
  twin <- suppressWarnings(nm_twin(rosters = members, recall_days = 90, bootstrap = 50))
  expect_equal(subset(as.data.frame(twin), grepl(": interviews$", statistic) & fitted)$survey, 200)
  expect_shown(plotted(twin), "Twin over survey")

  plan <- nm_plan(twin, margin = 1.5, per_cluster = c(5, 10), replicates = 20, population.size = 50000)
  answer <- subset(as.data.frame(plan), chosen)
  expect_equal(nrow(answer), 1)
  expect_equal(plan$about$input$plan$margin, 1.5)
  expect_setequal(plan$plan$per_cluster, c(5, 10))
  expect_shown(plotted(plan), c("Mean width of the interval", paste0("Dashed: the target. Dotted: the plan, ", answer$size, ".")))
})
