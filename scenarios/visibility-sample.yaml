# Interviews with the bereaved measure how visible the dead are, as appendix G of Feehan, Mahy and Salganik (2017) proposes.
# They remove a bias, add sampling error, and take money from the main survey. Nobody has fielded them, so their price
# and what relatives know are guesses. Errors of the relatives' own (knowledge_ratio, presumed_aware) are left at none.
format: 1
name: visibility-sample
description: At one budget, how many interviews should go to the bereaved, and from what violation do they pay?
seed: 1
replicates: 500
bootstrap: 200

population: {demography: rwanda, size: 1000000}
networks:
  meal: {model: mixing, mean_degree: 108}
estimators: [network-survival, generalized-survival]

plan:
  costs:
    interview: 1
    by_survey: {visibility-sample: 3}     # a bereaved household must first be found

sweep:
  mechanisms.illness_withdrawal.ties_lost: [0, 0.05, 0.1, 0.15, 0.4]
  survey:                                 # each costs 3,000; the last also stands for the main survey alone
    - {visibility_sample: 600, respondents: 1200, clusters: 66}
    - {visibility_sample: 400, respondents: 1800, clusters: 98}
    - {visibility_sample: 200, respondents: 2400, clusters: 131}
    - {visibility_sample: 100, respondents: 2700, clusters: 148}
    - {visibility_sample: 25, respondents: 2925, clusters: 160}
