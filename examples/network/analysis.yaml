# Network survival: deaths in respondents' networks, and groups of known size. The data are made up.
format: 1
name: Network example
network: meal
respondents:
  file: respondents.csv
  # id, weight, sex, age and deaths already have their roles' names.
  columns: {stratum: region, cluster: village}
deaths: deaths.csv
known_populations: known.csv
codes: {dont_know: [99]}
top_code: 30
frame_size: 1200000        # adults who could have been interviewed
population_size: 2000000   # everybody, for scale-up
estimators: [network-survival, scale-up]
sensitivity:
  degree_ratio: [0.8, 1]
  true_positive_rate: 0.9
  thresholds: {45q15: 0.4}
