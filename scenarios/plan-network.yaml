# Planning a network survey: `netmort plan plan-network`. The costs are illustrations; put in your own.
format: 1
name: plan-network
description: What is the cheapest network survey that gives 45q15 to within 0.04 either way?
seed: 1
replicates: 1000                # fresh surveys that confirm the answer

profile: rwanda-2011            # the noise of a real network survey
population: {demography: rwanda, size: 400000}
networks:                       # those of rwanda-meal and rwanda-acquaintance
  meal: {model: mixing, mean_degree: 57}
  acquaintance: {model: mixing, mean_degree: 110}
survey:
  design: two-stage
  respondents: 2400             # where the search starts
  clusters: 130
  allocation_cv: 0              # unlike Rwanda's survey, this one oversamples no region
estimators: [network-survival]

plan:
  quantity: 45q15               # for women and for men
  width: 0.08                   # upper limit less lower
  recall_months: [6, 12]
  per_cluster: [15, 30, 60]
  costs:
    cluster: 300                # travel and listing
    interview: 12
    by_network: {acquaintance: 16}   # more deaths to list
