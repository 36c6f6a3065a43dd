# The grid of figure 8 in Feehan, Mahy and Salganik (2017). Death rates are off by delta / (eta / tau).
format: 1
name: sensitivity-grid
description: How far do the degree ratio and reporting errors move the estimate together?
seed: 1
replicates: 1000

population: {demography: rwanda, size: 1000000}
networks:
  meal: {model: mixing, mean_degree: 108}
survey: {design: two-stage, respondents: 2400, clusters: 130}
estimators: [network-survival]

sweep:
  violations.degree_ratio: [0.5, 1, 1.5]        # delta
  violations.reporting_ratio: [0.5, 1, 1.5]     # eta / tau: below 1 deaths are invented, above 1 they are missed
