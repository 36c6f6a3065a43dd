# A household mortality survey, as in SMART.
format: 1
name: households
profile: smart-example
population:
  demography: dr-congo
  size: 500000
  household_size: 6
period: {recall_start: 2024-10-03, last_interview: 2025-01-01}
networks: {}
survey:
  household_survey: {households: 600, clusters: 30}    # where the search starts
estimators: [household]
plan:
  quantity: cdr
  expected: 0.5                 # deaths per 10,000 people per day
  margin: 0.3
  recall_days: [90]
  per_cluster: [20]
