# Precision, eta, is the share of reported deaths that are true. The true positive rate, tau, is the share of
# known deaths that are reported. Death rates are off by tau / eta, so the two errors can cancel.
format: 1
name: false-positives
description: What if some reported deaths are false, and some true ones are missed?
seed: 1
replicates: 1000

population: {demography: rwanda, size: 1000000}
networks:
  meal: {model: mixing, mean_degree: 108}
survey: {design: two-stage, respondents: 2400, clusters: 130}
estimators: [network-survival]

sweep:
  violations.true_positive_rate: [1, 0.8]
  violations.precision: [1, 0.9, 0.8, 0.7]
