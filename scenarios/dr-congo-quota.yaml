# The quota survey of Tanganyika Province in 2023 (Breen and others 2025), rebuilt with the truth known.
# The wealthy pass the hubs more often, and they and those they know die less, so unweighted rates are too low.
# The strength of that selection is chosen to match the study, in which weighting raised the estimates by about 40%.
format: 1
name: dr-congo-quota
description: Can weighting rescue a quota sample taken at markets and transit hubs?
seed: 1
replicates: 500

population:
  demography: dr-congo
  size: 500000
  regions: 3                        # the three health zones
  household_size: 6.3
  mortality: {scale: 2.2}          # brings the crude death rate near 0.45
  migration: 0.25
  wealth: {effect: 0.8, village_share: 0.65, family_share: 0.3}

period: {recall_start: 2023-01-01, first_interview: 2023-03-01, last_interview: 2023-06-29}
frame: {age_from: 18}

networks:
  kin: {model: kin, nearby: village}
  neighbours: {model: neighbours, households: 5}
  household: {model: household}

survey:
  design: quota                     # by sex and region
  respondents: 2526
  passing: {wealth: 1.05, age: -0.2, distance: -0.3}
  household_survey: {households: 2785, clusters: 120}   # also the reference sample

weighting:
  - none
  - {method: poststratified, by: [sex, age_group, area]}   # all that a census would offer
  - {method: ipw, by: [sex, age_group, area, wealth, distance]}

estimators: [network-cdr, blended-cdr, household]
bootstrap: 1000
