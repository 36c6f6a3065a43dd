# Key informants, graves and clinics in 60 villages. Informants find 65% of deaths, as in four field sites; the other
# figures are assumptions. A missed match counts a death twice and makes the lists seem to overlap less, so capture-recapture
# runs high. Each survey chooses its own model, and the coverage includes that choice.
format: 1
name: lists-of-deaths
description: Does capture-recapture find the deaths that key informants miss, and how well must the lists be matched?
seed: 1
replicates: 300
bootstrap: 200
profile: four-site-informants

population: {demography: dr-congo, size: 600000, household_size: 6.3, mortality: {scale: 4}, village_mortality_cv: 0.3}
period: {months: 3}
networks: {}

survey:
  informants:
    villages: 60
    infant_odds: 0.5
    connection_odds: 1.5
    other_lists:
      graves: {sensitivity: 0.5, odds_if_on: {informants: 2}}     # informants help to name the graves
      clinics: 0.3

plan: {costs: {cluster: 1}}         # a cost of one for each village, whichever lists are used

sweep:
  survey.informants.missed_matches: [0, 0.02, 0.05, 0.1, 0.2]
