# Deaths among kin and neighbours, from a quota sample that is richer than the population. The data are made up.
format: 1
name: Quota example
respondents:
  file: respondents.csv
  columns: {stratum: [area, sex]}
  network_sizes: {kin: kin, neighbours: neighbours}
deaths: deaths.csv
recall_start: 2024-01-01
weighting:
  - {method: none}
  - {method: poststratified, by: [sex, wealth], targets: targets.csv}
  - {method: raked, by: [area, sex, wealth], targets: targets.csv}
  - {method: ipw, by: [area, sex, wealth], reference: reference.csv}
by: [area, month]
