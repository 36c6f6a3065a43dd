# Both arms of Rwanda's 2011 network survey against the sibling histories of its 2010 DHS, with no violation
# (Feehan, Mahy and Salganik 2017). Each estimator is judged against the truth of its own window.
format: 1
name: network-vs-sibling
description: Do network reports or sibling histories give the better adult death rates?
seed: 1
replicates: 1000

population: {demography: rwanda, size: 1000000}
networks:                           # of the true sizes at which a survey estimates the published 108 and 251
  acquaintance: {model: mixing, mean_degree: 132}
  meal: {model: mixing, mean_degree: 55}
  siblings: {model: siblings, window_months: 84}
  siblings-12: {model: siblings, window_months: 12}

survey:
  design: two-stage
  respondents: 4669                 # over both arms
  clusters: 130
  experiment: [acquaintance, meal]  # households are randomised between the two
  sibling_survey: {respondents: 13671, clusters: 492}   # women aged 15 to 49

estimators: [network-survival, scale-up, dansum, sibling, sibling-individual, sibling-gakidou-king]
bootstrap: 1000
