# BiasIdentity.java declares the keys.
heading: The bias identity

# Mortality is raised so that every cell of a small population has deaths. Few then reach 65.
world: |
  population: {mortality: {scale: 5}}
  survey: {design: census}
  estimators: [network-survival]
  age_groups: [15, 25, 35, 45, 55]
  bootstrap: 0

models: [mixing, small-world, preferential-attachment, regular]

# Those that redraw the known populations come last, so that the others share one pass over the ties.
dials:
  degree_ratio: {15: 0.7, 45: 1.3}
  true_positive_rate: 0.8
  precision: {female: 0.7, male: 0.9}
  known_size_ratio: 1.2
  probe_reporting_rate: 0.85
  frame_size_ratio: 1.1
  weight_error: {cv: 0.4, correlation: 0.3}
  probe_degree_ratio: 1.05
  frame_coverage: 0.8

field_errors:
  - survey.frame_size=from-weights
  - >-
    mechanisms={illness_withdrawal: 0.3, frailty_degree: -0.1, recent_contact: 6, forgetting: 0.3, telescoping:
    {shift_months: 1, sd_months: 2}, age_heaping: 0.3, age_overstatement: 2, missing_age: 0.03, missing_sex: 0.01,
    known_size_exponent: 0.1, top_code: 2, max_deaths: 2, interviewers: {size_sd: 0.2, missed_deaths: 0.1}}

checks:
  identity:
    name: Bias identity
    claim: >-
      On a census, network-survival gives the truth times the measured factors, in every cell, under every violation and
      on every network model.

report:
  - code: estimand = truth × (δ τ / η) × (c1 / (c2 c3)) × (e / c4) × ((1 + K1) / (1 + K2)) / g
  - >-
    The left side comes from the respondents' answers alone. On the right, the truth is counted from life histories, and
    each factor from its own definition over the ties. The population has {people} people with about {degree} ties each,
    and five times Rwanda's mortality so that every cell has deaths. A cell whose reports are all false is left out,
    since τ/η is then 0/0.
  - table: gaps
    caption: >-
      The widest relative gap between a census's estimate and the identity, over the death rates, deaths, degrees, 45q15
      and 35q15 of all cells.
    text: Violation
