# In Tanganyika Province network reports gave a crude death rate of 0.44 and a household survey 0.81 (Breen and
# others 2025). This sweeps the true rate and the errors of each method, to find which could give both.
# It shows what is possible, not what happened.
format: 1
name: dr-congo-discrepancy
description: Which true rates and errors could give both 0.44 and 0.81?
seed: 1
replicates: 100

population:
  demography: dr-congo
  size: 300000
  regions: 3                        # the three health zones
  household_size: 6.3
  migration: 0.25
  wealth: {effect: 0.8, village_share: 0.65, family_share: 0.3}

period: {recall_start: 2023-01-01, first_interview: 2023-03-01, last_interview: 2023-06-29}
frame: {age_from: 18}

networks:
  kin: {model: kin, nearby: village}
  neighbours: {model: neighbours, households: 5}

survey:
  design: quota
  respondents: 2526
  passing: {wealth: 1.05, age: -0.2, distance: -0.3}
  household_survey: {households: 2785, clusters: 120}

weighting:
  - {method: ipw, by: [sex, age_group, area, wealth, distance]}
estimators: [blended-cdr, household]
blend: {kin: 0.5, neighbours: 0.5}
bootstrap: 0                        # the map needs only the spread of the estimates

observed:
  - {estimator: blended-cdr, cdr: 0.44}
  - {estimator: household, cdr: 0.81}

sweep:
  population.mortality.scale: [2.2, 2.7, 3.2, 3.7, 4.2]                # true rates of about 0.45 to 0.8
  violations.true_positive_rate: [1, 0.85, 0.7, 0.55]                 # networks miss deaths
  mechanisms.household_reports.outside_window: [0, 0.25, 0.5, 0.85]   # households add deaths from before the period
