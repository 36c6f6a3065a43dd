# People off the frame still die and are reported, but are missing from the denominator.
# Death rates are too high by 1 / c4, where c4 is the share on the frame.
format: 1
name: frame-coverage
description: What if some adults cannot be sampled?
seed: 1
replicates: 1000

population: {demography: rwanda, size: 1000000}
networks:
  meal: {model: mixing, mean_degree: 108}
survey: {design: two-stage, respondents: 2400, clusters: 130}
estimators: [network-survival]

sweep:
  violations.frame_coverage: [1, 0.9, 0.8, 0.7, 0.6]
