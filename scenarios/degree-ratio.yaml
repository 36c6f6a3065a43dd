# Network survival takes the degree of the dead from living people of their sex and age.
# Death rates are off by the ratio of the two, delta.
format: 1
name: degree-ratio
description: What if the dead knew fewer people than the living, or more?
seed: 1
replicates: 1000

population: {demography: rwanda, size: 1000000}
networks:
  meal: {model: mixing, mean_degree: 108}
survey: {design: two-stage, respondents: 2400, clusters: 130}
estimators: [network-survival]

# The dial also takes values by sex and age, such as {female: 0.9, male: {15: 1, 55: 0.7}}.
sweep:
  violations.degree_ratio: [0.5, 0.75, 1, 1.25, 1.5]
