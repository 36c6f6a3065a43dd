withr::local_options(netmort.quiet = TRUE, .local_envir = testthat::teardown_env())
