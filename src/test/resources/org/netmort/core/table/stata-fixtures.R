# Writes the Stata files beside it with haven: Rscript stata-fixtures.R
library(haven)
people <- data.frame(
  id = c("a1", "Zo\u00e9", ""),
  sex = labelled(c(1L, 2L, NA), c(homme = 1L, "f\u00e9minin" = 2L)),
  weight = c(1.234, tagged_na("b"), -1e10),
  born = as.Date(c("1959-12-31", "2019-08-07", NA)),
  seen = as.POSIXct(c("2019-08-07 23:59:59", NA, "1959-12-31 12:00:00"), tz = "UTC"),
  remark = c("a longer remark", "", "another longer remark")
)
formats <- c("113" = 8, "114" = 10, "115" = 12, "117" = 13, "118" = 14)
for (format in names(formats)) {
  version <- formats[[format]]
  write_dta(people, paste0("haven-", format, ".dta"), version = version, strl_threshold = if (version >= 13) 10 else 2045)
}

# Each holds the period of 7 August 2019, counted from the start of 1960.
dated <- function(value, format) structure(value, format.stata = format)
periods <- data.frame(
  month = dated(715, "%tmCCYY-NN"), week = dated(3099, "%tw"), quarter = dated(238, "%-tq"),
  half = dated(119, "%th"), year = dated(2019, "%ty"), shown = dated(21768, "%tdMon_CCYY"),
  age = labelled(tagged_na("a"), c("refused" = tagged_na("a"), "don't know" = 98), label = "Age in years")
)
write_dta(periods, "haven-periods.dta")
