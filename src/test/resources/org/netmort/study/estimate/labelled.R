# Writes labelled.dta, unclear.dta and unclear.sav beside it with haven: Rscript labelled.R
library(haven)
respondents <- function(code, label) {
  data.frame(
    id = c("a", "b", "c", "d"), stratum = c("n", "n", "s", "s"), cluster = c(1, 2, 1, 2), weight = 1:4,
    sex = c("f", "m", "f", "m"), age = c(20, 30, 40, 50), teachers = labelled(c(2, 4, 6, code), setNames(code, label))
  )
}
write_dta(respondents(98, "Ne sait pas"), "labelled.dta")
write_dta(respondents(96, "Too many to count"), "unclear.dta")
write_sav(respondents(96, "Too many to count"), "unclear.sav")
