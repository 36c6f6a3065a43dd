# Three reasons why the dead may have had fewer ties than the living. Delta emerges, and factors.csv shows it.
# Recent contact is the subject of appendix I of Feehan, Mahy and Salganik (2017).
format: 1
name: illness-withdrawal
description: What if people withdraw from their networks before they die?
seed: 1
replicates: 1000

population: {demography: rwanda, size: 1000000}
networks:
  meal: {model: mixing, mean_degree: 108}
survey: {design: two-stage, respondents: 2400, clusters: 130}
estimators: [network-survival]

mechanisms:
  frailty_degree: -0.1              # frail people know fewer others
  illness_withdrawal:
    share: {15: 0.5, 45: 0.8}       # of deaths that follow an illness, by age
    ties_lost: 0

sweep:
  mechanisms.recent_contact.per_year: [365, 12]     # a tie counts only after contact in the past 12 months
  mechanisms.illness_withdrawal.ties_lost: [0, 0.2, 0.4]
