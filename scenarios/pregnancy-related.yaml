# Respondents say whether each dead sister died in pregnancy or within two months of its end. They miss some such
# deaths, and take some others for them. Most sisters' deaths are of the other kind, so a small loss of specificity
# offsets a large loss of sensitivity, and a right ratio can hide both. The sizes of the errors are illustrations.
format: 1
name: pregnancy-related
description: How far does misclassifying sisters' deaths move the pregnancy-related mortality ratio?
seed: 1
replicates: 200
bootstrap: 400

population: {demography: rwanda, size: 1000000}
frame: {sexes: [female], age_from: 15, female_age_to: 50}
networks:
  siblings: {model: siblings, window_months: 84}
survey:
  design: two-stage
  respondents: 13671
  clusters: 492
  pregnancy_related: {true_ratio: 480}      # per 100,000 births
estimators: [sibling]
age_groups: [15, 25, 35, 50]

sweep:
  survey.pregnancy_related.sensitivity: [1, 0.85, 0.7]
  survey.pregnancy_related.specificity: [1, 0.97, 0.92]
