# The acquaintance arm of Rwanda's 2011 survey (Feehan, Mahy and Salganik 2017), with every assumption met.
# The network is about twice the size of rwanda-meal's, so each interview yields more deaths.
format: 1
name: rwanda-acquaintance
description: How much precision does a larger network buy?
seed: 1
replicates: 1000

profile: rwanda-2011            # the noise of the meal arm, whose data are public
population: {demography: rwanda, size: 1000000}
networks:
  # Fitted to the published 0.74 adult deaths an interview. Scale-up then gives about 220, where the study found 251.
  acquaintance: {model: mixing, mean_degree: 110}
survey: {design: two-stage, respondents: 2236, clusters: 130}

estimators: [network-survival]
bootstrap: 1000
