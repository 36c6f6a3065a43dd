# The meal arm of Rwanda's 2011 survey (Feehan, Mahy and Salganik 2017), with every assumption met.
# A good file to copy: `netmort scenarios rwanda-meal > mine.yaml`.
format: 1
name: rwanda-meal
description: How well does network survival do in Rwanda when its assumptions hold?
seed: 1
replicates: 1000                # surveys drawn from the one population

# Uneven weights, networks and answers, fitted to that survey's data. They widen the intervals, and add no bias.
profile: rwanda-2011

population:
  demography: rwanda            # the UN's rates for 2010 to 2015
  size: 1000000                 # alive at the survey

networks:
  # People with whom a meal was shared in the past year, as a mean over all ages. It is fitted to the published 0.39
  # adult deaths an interview. Scale-up among adults overstates it about twofold: the study estimated 108.
  meal: {model: mixing, mean_degree: 57}

survey:
  design: two-stage             # villages by size, then households, then all their adults
  respondents: 2433             # as published, like the clusters
  clusters: 130

estimators: [network-survival]
age_groups: [15, 25, 35, 45, 55, 65]
bootstrap: 1000

# To break an assumption, add for instance:
# violations:
#   true_positive_rate: 0.8     # a fifth of known deaths go unreported

# To use a run as a test, where a miss gives exit status 1:
# expect:
#   - {quantity: 45q15, rel_bias: [-0.03, 0.03], coverage: [0.92, 0.97]}
