# SiblingIdentities.java declares the keys.
heading: The sibling identities

world: |
  population: {sibship_mortality: 1.5}
  networks:
    one year: {model: siblings, window_months: 12}
    seven years: {model: siblings, window_months: 84}
  survey: {design: census}
  estimators: [sibling-individual, sibling-gakidou-king]
  bootstrap: 0

frames:
  - {label: women 15-49, set: "frame={sexes: [female], female_age_to: 50}"}
  - {label: "women 15-49, men 15-59", set: "frame={female_age_to: 50, male_age_to: 60}"}
  - {label: all adults, set: "frame={}"}

checks:
  identities:
    name: Sibling identities
    claim: >-
      On a census, sibling-individual gives the death rate of people with another sibling on the frame, and
      sibling-gakidou-king that of sibships with anyone on the frame.

report:
  - >-
    The rates that they must equal are counted person by person from the life histories, with no reports and no weights.
    Neither is the whole population's rate: some deaths have nobody left to report them.
  - table: gaps
    caption: >-
      Sibling estimators on a census, where the families of highly fertile mothers have 1.5 times the hazard of the
      others.
    text: [Frame, Window, Estimator]
    numbers: [Widest gap, "Unseen deaths, women 15-49"]
