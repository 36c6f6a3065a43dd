# Large sibships are reported by more respondents, and sibships with no survivor by none. When mortality goes with
# sibship size, the three sibling estimators part ways. The report splits each one's bias into the deaths that nobody
# can see, uneven visibility, and omissions.
format: 1
name: sibling-selection
description: What do family size and omitted siblings do to sibling histories?
seed: 1
replicates: 500

population: {demography: rwanda, size: 1000000}
frame: {sexes: [female], age_from: 15, female_age_to: 50}
networks:
  siblings: {model: siblings, window_months: 84}
survey: {design: two-stage, respondents: 13671, clusters: 492}
estimators: [sibling, sibling-individual, sibling-gakidou-king]

mechanisms:
  sibling_omission: {living: 0.02}

sweep:
  population.sibship_mortality: [0.67, 1, 1.5]      # the hazard in large families over that in small ones
  mechanisms.sibling_omission.dead: [0.02, 0.15]
