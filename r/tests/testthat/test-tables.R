test_that("labels stay text, empty cells are NA, and the spreadsheet's guard comes off", {
  file <- withr::local_tempfile()
  writeLines(c(
    "network,area,note,code,age_to,estimate,chosen,date,died,se",
    "NA,001,'=1+1,001,60,1.5E-4,1,2024-02-29,yes,",
    "T,7,\"''-a, \"\"b\"\"\nc\",002,,2,0,,no,",
    "'tis,,\u00e9,3,5,-1,0,,,"
  ), file, useBytes = TRUE)
  expect_identical(read_table(file), data.frame(
    network = c("NA", "T", "'tis"), area = c("001", "7", NA), note = c("=1+1", "'-a, \"b\"\nc", "\u00e9"), code = c("001", "002", "3"),
    age_to = c(60L, NA, 5L), estimate = c(1.5e-4, 2, -1), chosen = c(TRUE, FALSE, FALSE), date = as.Date(c("2024-02-29", NA, NA)),
    died = c(TRUE, FALSE, NA), se = NA_real_
  ))
  expect_false(anyNA(read_table(file)$network))
})

test_that("a table with no rows keeps its columns", {
  file <- withr::local_tempfile(lines = "respondent,sex,age")
  expect_identical(read_table(file), data.frame(respondent = integer(), sex = character(), age = numeric()))
})
