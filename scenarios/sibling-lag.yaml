# A sibling history measures the years of its window, which are not the present. Rwanda is surveyed three times: while the
# genocide is still inside the window, while mortality falls fast, and once the fall has slowed. The bundled rates are
# those of five-year periods, so the deaths of 1994 are spread over 1991 to 1995.
format: 1
name: sibling-lag
description: How far do sibling histories lag when mortality falls, or after a past crisis?
seed: 1
replicates: 300

population: {demography: rwanda-history, size: 1000000}
frame: {sexes: [female], age_from: 15, female_age_to: 50}
networks:
  seven years: {model: siblings, window_months: 84}
  three years: {model: siblings, window_months: 36}
survey: {design: two-stage, respondents: 10000, clusters: 400}
estimators: [sibling]

sweep:
  period.last_interview: [2000-01-01, 2008-01-01, 2020-01-01]
