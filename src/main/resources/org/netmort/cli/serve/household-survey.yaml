# A household mortality survey as SMART would field it, with every answer right until you move a dial.
format: 1
name: household-survey
description: How far off is a SMART household survey if deaths are left out or misdated?
replicates: 1000
profile: smart-example          # clusters of uneven size, as in a real survey
population:
  demography: dr-congo
  size: 500000
  household_size: 6
  mortality: {scale: 4}
period: {recall_start: 2024-10-03, last_interview: 2025-01-01}    # 90 days
networks: {}
survey:
  household_survey: {households: 600, clusters: 30}
estimators: [household]
