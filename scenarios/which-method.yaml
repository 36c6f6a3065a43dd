# Every method of finding a crude death rate, in one crisis and at one cost. The profiles come from real surveys. Nobody
# has measured the errors of kin and neighbours, or of matching lists, so those are assumptions, as are the prices: put
# in your own. The first value of each swept key is the one expected, and the report tries the others against it.
# Close ranks can turn on who died in this one population: change the seed to see.
format: 1
name: which-method
description: In a crisis, at one cost, should you field households, kin, neighbours, informants or capture-recapture?
seed: 1
replicates: 200
bootstrap: 200

population:
  demography: dr-congo
  size: 300000
  regions: 3
  household_size: 6.3
  mortality: {scale: 2.2}
  crises:
    - {first_day: 2024-09-01, last_day: 2024-12-31, multiplier: 5, remotest: 0.4}
  household_dissolution: 0.1

period: {months: 4}
frame: {age_from: 18}

networks:
  kin: {model: kin, nearby: village, under_five: false}
  neighbours: {model: neighbours, households: 5, under_five: false}

mechanisms:
  forgetting: 0.1
  unknown_kin_deaths: 0.1
  miscount: {ratio: 1, sd: 0.3}

survey:                             # each of the three costs 12,000
  design: quota                     # at markets, which people from cut-off villages also reach, though less often
  respondents: 1200
  passing: {wealth: 0.3, distance: -0.3}
  household_survey: {households: 750, clusters: 40}
  informants: {villages: 48, precision: 0.95}

weighting:
  - {method: raked, by: [sex, age_group, area, distance]}     # from the list of villages that the other methods also need
estimators: [household, network-cdr, informants, capture-recapture]

plan:
  costs:
    cluster: 150                    # reaching a village
    interview: 8                    # a household
    by_survey: {survey: 10, village-survey: 100}    # an interview at a market; a village's lists, gathered and matched

sweep:
  population.unreachable: [null, {remotest: 0.25}]
  profile:
    - [fizi-households, smart-example, four-site-informants]
    - [smart-example, four-site-informants]               # rosters with no false deaths
  violations.true_positive_rate: [0.8, 1]                 # of deaths among kin and neighbours
  survey.informants.missed_matches: [0.02, 0.15]
