# Formulas.java declares the keys, and works each formula.
heading: The formulas

world: |
  population: {size: 20000, mortality: {scale: 3}, household_moves: 0.1}
  networks:
    meal: {model: mixing, mean_degree: 40}
    kin: {model: kin}
    neighbours: {model: neighbours}
    siblings: {model: siblings}
  survey: {respondents: 2000, clusters: 30, urban_oversampling: 3, response_rate: {female: 0.9, male: 0.6}, household_survey: 700}
  age_groups: [15, 25, 35, 45, 55]
  blend: {kin: 0.3, neighbours: 0.7}
  bootstrap: 0

formulas:
  network-survival: ties-to-the-frame
  dansum: ties-to-everyone
  scale-up: all-reports
  sibling: months-lived
  network-cdr: counted-days
  blended-cdr: weighted-mean
  household: roster-days

checks:
  formulas:
    name: Formulas
    claim: In a sample with unequal weights, each estimator gives what its formula gives.

report:
  - >-
    A census weights everybody alike, and most estimators have no identity. So the suite works them out again by loops
    of its own, month by month for siblings, in one sample that favours towns and women.
  - table: gaps
    caption: Each estimator against a second working of its formula.
    text: Estimator
    numbers: [Estimates, Widest gap]
