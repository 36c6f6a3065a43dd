# Degrees are estimated from ties to groups of known size. Death rates are off by c1 / (c2 c3).
format: 1
name: known-populations
description: What if the known populations mislead about network size?
seed: 1
replicates: 1000

population: {demography: rwanda, size: 1000000}
networks:
  meal: {model: mixing, mean_degree: 108}
survey: {design: two-stage, respondents: 2400, clusters: 130}
estimators: [network-survival]

sweep:
  violations.probe_degree_ratio: [0.8, 1, 1.25]     # c2: their members are less or more connected than others
  violations.probe_reporting_rate: [0.8, 1]         # c3: respondents overlook some of them
  violations.known_size_ratio: [1, 1.2]             # c1: their sizes are overstated
