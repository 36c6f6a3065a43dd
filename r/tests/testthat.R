library(testthat)
library(netmort)

test_check("netmort")
