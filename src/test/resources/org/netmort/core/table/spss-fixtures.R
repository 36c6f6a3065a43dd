# Writes the SPSS files beside it with haven: Rscript spss-fixtures.R
library(haven)
people <- data.frame(
  id = c("a1", "Zo\u00e9", ""),
  sex = labelled(c(1, 2, NA), c(hombre = 1, "f\u00e9minin" = 2), label = "Sexe de l'enqu\u00eat\u00e9"),
  age_at_the_interview = labelled_spss(c(37, 98, -1), c("ne sait pas" = 98), na_values = -1, na_range = c(97, Inf)),
  weight = labelled_spss(c(1.234, 9, -1e10), na_values = c(7, 8, 9)),
  born = as.Date(c("1959-12-31", "2019-08-07", NA)),
  seen = as.POSIXct(c("2019-08-07 23:59:59", NA, "1959-12-31 12:00:00"), tz = "UTC"),
  answer = labelled_spss(c("Y", "?", "N"), c(Oui = "Y", Non = "N"), na_values = "?"),
  region = labelled_spss(c("north-east", "unknown", "south"), c(Nord = "north-east"), na_values = "unknown"),
  remark = c(paste0(strrep("\u00e9", 300), " end"), "", "short"),
  last = c(1, 2, 3)
)
for (compression in c("none", "byte", "zsav")) {
  write_sav(people, paste0("haven-", compression, ".sav"), compress = compression)
}
