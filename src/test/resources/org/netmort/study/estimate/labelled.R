# Writes labelled.dta beside it with haven: Rscript labelled.R
library(haven)
write_dta(data.frame(
  id = c("a", "b", "c", "d"), stratum = c("n", "n", "s", "s"), cluster = c(1, 2, 1, 2), weight = 1:4,
  sex = c("f", "m", "f", "m"), age = c(20, 30, 40, 50), teachers = labelled(c(2, 4, 6, 98), c("Ne sait pas" = 98))
), "labelled.dta")
