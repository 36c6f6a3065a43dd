settings <- function(...) grep("=", set_arguments(dotted(list(...)), function(data, key) key), value = TRUE)

test_that("vectors, lists and dates become YAML", {
  expect_equal(settings(a.b = 1e6, c = c(15, 60), d = TRUE, e = NULL), c("a.b=1000000", "c=[15, 60]", "d=true", "e=null"))
  expect_equal(settings(a = list(c(18, 65)), b = rbind(1:2, 3:4)), c("a=[[18, 65]]", "b=[[1, 2], [3, 4]]"))
  expect_equal(settings(a = c(female = 0.8, male = 1), b = c(female = 0.8), c = c("50%" = 2)), c("a={female: 0.8, male: 1}", "b={female: 0.8}", "c=2"))
  expect_equal(settings(a = as.Date("2024-02-29"), b = factor("kin"), c = list(), d = character()), c("a=2024-02-29", "b=kin", "c={}", "d=[]"))
  expect_equal(settings(a = "null", b = "x: \"y\"\\\n"), c("a=\"null\"", "b=\"x: \\\"y\\\"\\\\\\x0a\""))
})

test_that("a named list changes only its own keys, unless it is in I()", {
  expect_equal(settings(a = list(b = 1, c = list(d = NULL))), c("a.b=1", "a.c.d=null"))
  expect_equal(settings(a = I(list(b = 1))), "a={b: 1}")
  expect_equal(settings(sweep = list(a.b = list(list(x = 1), list(x = 2)))), "sweep.a.b=[{x: 1}, {x: 2}]")
  expect_equal(settings(rosters.keep = list(consent.given = "yes")), "rosters.keep={consent.given: yes}")
})

test_that("numbers keep every digit, with a decimal comma too", {
  withr::local_options(OutDec = ",", digits = 3, scipen = -5)
  expect_equal(settings(a = 0.8, b = 0.1 + 0.2, c = 100000L), c("a=0.8", "b=0.30000000000000004", "c=100000"))
})

test_that("what cannot be a setting is refused by its key", {
  expect_error(settings(a.b = NA), "a.b: this holds NA", class = "netmort_input_error")
  expect_error(settings(a = mean), "a: give numbers", class = "netmort_input_error")
  expect_error(settings(a = 1, 2), "needs a name", class = "netmort_input_error")
  expect_error(settings(a = list(b = 1), a.b = 2), "given twice: a.b", class = "netmort_input_error")
})
