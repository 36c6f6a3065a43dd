# Each person's true chance of selection differs from the assumed one. Errors that are mere noise only widen the
# intervals. Errors that go with the number of deaths reported bias the estimate, by (1 + K1) / (1 + K2).
format: 1
name: imperfect-weights
description: When do errors in the weights matter?
seed: 1
replicates: 1000

population: {demography: rwanda, size: 1000000}
networks:
  meal: {model: mixing, mean_degree: 108}
survey: {design: two-stage, respondents: 2400, clusters: 130}
estimators: [network-survival]

sweep:
  violations.weight_error.cv: [0.15, 0.3, 0.5]
  violations.weight_error.correlation: [-0.4, 0, 0.4]
