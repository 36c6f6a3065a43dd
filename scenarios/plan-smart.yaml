# Planning a SMART mortality survey: `netmort plan plan-smart`. The formula's inputs below give 590 households.
format: 1
name: plan-smart
description: How many households give a crude death rate near 0.9 to within 0.4 either way?
seed: 1
replicates: 1000                # fresh surveys that confirm the answer

profile: smart-example          # clusters of uneven size, as in a real survey
population:
  demography: dr-congo
  size: 500000
  household_size: 7
  mortality: {scale: 4.7}       # a crude death rate near 0.9
  wealth: {effect: 0.8, village_share: 0.65, family_share: 0.3}   # villages differ, which makes the design effect

period: {recall_start: 2024-10-03, last_interview: 2025-01-01}    # 90 days
networks: {}
survey:
  household_survey: {households: 480, clusters: 30}               # 16 in a cluster
estimators: [household]

plan:
  margin: 0.4                   # SMART's precision: half the interval's width
  expected: 0.9                 # deaths per 10,000 people per day; mortality is scaled to give it
  smart: {design_effect: 1.5, household_size: 7, non_response: 0.05}
