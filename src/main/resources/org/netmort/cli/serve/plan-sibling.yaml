# Women's histories of their siblings, as in a DHS.
format: 1
name: siblings
profile: dhs-model
population:
  demography: rwanda
  size: 500000
networks:
  siblings: {model: siblings}
survey:
  sibling_survey: {respondents: 5000, clusters: 200}    # where the search starts
estimators: [sibling]
plan:
  quantity: 35q15               # the chance of dying between ages 15 and 50
  margin: 0.03
  recall_months: [84]
  per_cluster: [25]
