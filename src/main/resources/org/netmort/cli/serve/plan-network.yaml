# Deaths among the people with whom respondents shared a meal.
format: 1
name: networks
profile: rwanda-2011
population:
  demography: rwanda
  size: 400000
networks:
  meal: {model: mixing, mean_degree: 57}
survey: {design: two-stage, respondents: 2400, clusters: 120}    # where the search starts
estimators: [network-survival]
plan:
  quantity: 45q15               # the chance of dying between ages 15 and 60
  margin: 0.05
  recall_months: [12]
  per_cluster: [20]
