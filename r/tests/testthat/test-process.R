test_that("an error has netmort's words and status", {
  needs_netmort()
  command <- nm_find()
  said <- processx::run(command[1], c(command[-1], "run", "rwanda-meal", "--set", "survey.respondnts=5"), error_on_status = FALSE)$stderr
  error <- expect_error(nm_run("rwanda-meal", list(survey.respondnts = 5)), class = "netmort_input_error")
  expect_true(endsWith(said, paste0("netmort: ", conditionMessage(error), "\n")))
  expect_equal(error$status, 2)
})

test_that("progress comes as messages, and warnings as warnings", {
  local_launcher(c("echo Reading. >&2", "echo 'Warning: heaping.' >&2", "printf '\\r 50%% [==  ]' >&2", "sleep 1", "printf '\\r   \\r' >&2", "echo done"))
  said <- evaluate_promise(nm_command("run", quiet = FALSE))
  expect_equal(said$messages, c("Reading.\n", "\r 50% [==  ]", "\r           \r"))
  expect_equal(said$warnings, "heaping.")
  expect_equal(unclass(said$result), "done")
})

test_that("a Java that cannot start is not taken for a missed expectation", {
  local_launcher(c("echo 'java.lang.UnsupportedClassVersionError' >&2", "exit 1"))
  expect_error(nm_run("rwanda-meal"), "needs Java 17", class = "netmort_failure")
})

test_that("an interrupt stops Java", {
  needs_netmort()
  skip_on_os("windows")
  java <- list()
  interrupt <- function(message) {
    java <<- Filter(function(child) ps::ps_name(child) == "java", ps::ps_children(ps::ps_handle()))
    ps::ps_interrupt(ps::ps_handle())
    invokeRestart("muffleMessage")
  }
  outcome <- tryCatch(
    withCallingHandlers(nm_run(small, replicates = 20000, bootstrap = 5000, quiet = FALSE), message = interrupt),
    interrupt = function(e) "interrupted"
  )
  expect_equal(outcome, "interrupted")
  expect_length(java, 1)
  expect_false(ps::ps_is_running(java[[1]]))
})
