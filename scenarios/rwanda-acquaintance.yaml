# The acquaintance arm of Rwanda's 2011 survey (Feehan, Mahy and Salganik 2017), with every assumption met.
# The network is over twice the size of rwanda-meal's, so each interview yields more deaths.
format: 1
name: rwanda-acquaintance
description: How much precision does a larger network buy?
seed: 1
replicates: 1000

population: {demography: rwanda, size: 1000000}
networks:
  # The study estimated 251 by scale-up, which overstates the mean over all ages: set 132 to get its estimate.
  acquaintance: {model: mixing, mean_degree: 251}
survey: {design: two-stage, respondents: 2236, clusters: 130}

estimators: [network-survival]
bootstrap: 1000
