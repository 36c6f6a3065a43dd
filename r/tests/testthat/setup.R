withr::local_options(netmort.quiet = TRUE, .local_envir = testthat::teardown_env())

# These runs are too short to repay Java's optimising compiler.
withr::local_envvar(NETMORT_JAVA_OPTS = "-XX:TieredStopAtLevel=1", .local_envir = testthat::teardown_env())
