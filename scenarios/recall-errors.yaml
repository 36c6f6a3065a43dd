# Errors of memory, as mechanisms. Nothing sets tau or eta here: they emerge, and factors.csv shows them by cell.
# Forgetting loses deaths and forward telescoping gains them, so the two can hide each other.
format: 1
name: recall-errors
description: What do forgetting, misdating and misreported ages do?
seed: 1
replicates: 1000

population: {demography: rwanda, size: 1000000}
networks:
  meal: {model: mixing, mean_degree: 108}
survey: {design: two-stage, respondents: 2400, clusters: 130}
estimators: [network-survival]

mechanisms:
  telescoping: {sd_months: 2}       # a death a year ago is out by about two months either way
  age_heaping: 0.3                  # the share of ages rounded to a multiple of five
  age_overstatement: {years: 1, age_from: 50}
  missing_age: 0.02
  missing_sex: 0.005
  top_code: 30                      # as in Rwanda's survey
  max_deaths: 12

sweep:
  mechanisms.forgetting: [0, 0.3, 0.6]              # per year since the death
  mechanisms.telescoping.shift_months: [0, 1, 2]    # deaths over a year ago seem this much more recent
