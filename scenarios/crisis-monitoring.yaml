# Deaths rise eightfold for two months in two of three regions, and fall on a minority of households.
# One survey afterwards dates the deaths, and so gives a rate for each month and region.
format: 1
name: crisis-monitoring
description: Would a survey see a two-month spike in deaths, and would it cry wolf in other months?
seed: 1
replicates: 300

population:
  demography: dr-congo
  size: 500000
  regions: 3
  household_size: 6.3
  mortality: {scale: 2.2}
  crises:
    - {first_day: 2023-03-01, last_day: 2023-04-30, multiplier: 8, regions: [1, 2]}
  crisis_household_share: 0.4       # the extra deaths cluster in these households
  household_dissolution: 0.1        # a household that breaks up after a death is never interviewed
  household_moves: 0.05
  unreachable: {regions: [1], remotest: 0.2}    # no team can visit, though its people reach the hubs

period: {recall_start: 2023-01-01, first_interview: 2023-06-01, last_interview: 2023-07-01}
frame: {age_from: 18}

networks:
  kin: {model: kin, nearby: village}
  neighbours: {model: neighbours, households: 5}

survey:
  design: quota
  respondents: 2500
  passing: {wealth: 0.3, distance: -0.3}
  household_survey: {households: 900, clusters: 30}     # a usual SMART survey

weighting:
  - {method: raked, by: [sex, area, wealth]}
estimators: [network-cdr, blended-cdr, household]
by: [month, area]
emergency_threshold: 1              # deaths per 10,000 people per day
