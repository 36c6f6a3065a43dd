# The network survival estimator as a function of weighted totals. survey.R and plain.R differ only in how they resample.
source("common.R")

settings <- read_table("settings.csv")
respondents <- read_table("respondents.csv")
deaths <- read_table("deaths.csv")
known <- read_table("known.csv")

# Reading and coding are not timed, on either side.
known_counts <- as.matrix(respondents[paste0("meal_", known$name)]) + 0
every_group <- rep(1, nrow(known))
reporter <- match(deaths$respondent, respondents$id)
sexes <- c("female", "male")
respondent_sex <- match(respondents$sex, sexes)
death_sex <- match(deaths$sex, sexes)
age_from <- as.numeric(words(settings$age_groups))
age_to <- c(age_from[-1], Inf)
cells <- 2 * length(age_from)
n <- nrow(respondents)

cell_of <- function(sex, age) {
  group <- findInterval(age, age_from)
  group[group == 0] <- NA
  (sex - 1L) * length(age_from) + group
}

# For each unit and cell: weighted reports of deaths, ties to the known populations, and respondents.
totals_by <- function(unit, units, weight) {
  own <- unit + (cell_of(respondent_sex, respondents$age) - 1L) * units
  reported <- unit[reporter] + (cell_of(death_sex, deaths$age) - 1L) * units
  adult <- !is.na(reported)
  totals <- matrix(0, units * cells, 3)
  totals[unique(reported[adult]), 1] <- rowsum(weight[reporter[adult]], reported[adult], reorder = FALSE)
  totals[unique(own), 2:3] <- rowsum(cbind(weight * (known_counts %*% every_group), weight), own, reorder = FALSE)
  dim(totals) <- c(units, 3 * cells)
  totals
}

# The years that each cell adds to each sex's 45q15 and 35q15.
years_in <- function(end) diag(2) %x% pmax(0, pmin(age_to, end) - pmax(age_from, 15))
spans <- cbind(years_in(60), years_in(50))

# Rates, deaths, degrees, 45q15 and 35q15, for each row of totals.
estimates <- function(totals) {
  part <- function(k) totals[, (k - 1) * cells + seq_len(cells), drop = FALSE]
  reports <- part(1)
  ties <- part(2) * (settings$frame_size / sum(known$size))
  people <- part(3)
  rate <- reports / ties / settings$years
  degree <- ties / people
  cbind(rate, reports * (settings$frame_size / rowSums(people)) / degree, degree, 1 - exp(-rate %*% spans))
}

named <- function(result) {
  cell <- paste0(rep(sexes, each = length(age_from)), " ", age_from, "-", c(age_from[-1], ""))
  quantity <- rep(c("death_rate", "deaths", "degree"), each = cells)
  rows <- c(paste(quantity, cell), paste("45q15", sexes, "15-60"), paste("35q15", sexes, "15-50"))
  data.frame(name = paste("meal", rows), result)
}
