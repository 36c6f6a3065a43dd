# League.java declares the keys. No estimator is entered here: each plays wherever a world feeds it.
about: >-
  Each estimator meets each violation in {surveys} surveys with 400 resamples, and is judged against the truth. The
  sizes of the violations are illustrations, not measurements from the field, and other sizes would change the ranks.
  Each population is a single small draw, so a bias of a few percent with no violation can be chance in who died, and
  its surveys visit a fifth of the villages, which raises coverage a little.
caption: Relative bias / root mean squared error / coverage, in percent. A star marks the least error in a row.

# Violations that need a new population come last.
divisions:
  - heading: Adult mortality
    about: >-
      All adults are interviewed in 130 clusters of a Rwanda of 200,000: 2,400 respondents, with 108 ties on average,
      and sibling histories over 84 months. Only generalized-survival uses 300 more interviews, with the bereaved. The quantity is 35q15, averaged over the sexes, but for scale-up it is the
      number of all deaths, which is not ranked. Two estimators run low with no violation: dansum by the adults' share
      of the population, and scale-up because the children who die had few ties to adults.
    quantity: 35q15
    world: |
      population: {size: 200000, village_size: 300}
      networks: {meal: {model: mixing, mean_degree: 108}, siblings: {model: siblings}}
      survey: {visibility_sample: {deaths: 300}}
      age_groups: [15, 25, 35, 50]
      bootstrap: 400
    violations:
      - label: None
      - label: The dying lose 30% of ties
        set: "mechanisms.illness_withdrawal=0.3"
      - label: And 25% do not hear of the death
        set: ["mechanisms.illness_withdrawal=0.3", "violations.true_positive_rate=0.75"]
      - label: Relatives know 20% less of the dead
        set: "survey.visibility_sample.knowledge_ratio=0.8"
      - label: Deaths forgotten, 0.1 a year
        set: "mechanisms.forgetting=0.1"
      - label: Deaths seem 2 months later
        set: "mechanisms.telescoping={shift_months: 2, sd_months: 2}"
      - label: Ages heaped, 5% missing
        set: "mechanisms={age_heaping: 0.4, missing_age: 0.05}"
      - label: 20% of network reports false
        set: "violations.precision=0.8"
      - label: 20% of known ties missed
        set: "violations.probe_reporting_rate=0.8"
      - label: 20% of dead siblings omitted
        set: "mechanisms.sibling_omission={dead: 0.2}"
      - label: Weights err with deaths
        set: "violations.weight_error={cv: 0.3, correlation: 0.4}"
      - label: 20% off the frame
        set: "violations.frame_coverage=0.8"
      - label: Large families die 1.5 times as fast
        set: "population.sibship_mortality=1.5"
      - label: 30% leave no household, and had half the ties
        set: ["population.household_dissolution=0.3", "mechanisms.isolated_dead=0.5"]

  - heading: Pregnancy-related mortality
    about: >-
      6,000 women aged 15 to 49 in 200 clusters of a Rwanda of 200,000 give sibling histories over 84 months, and their
      own births. The quantity is the ratio per 100,000 births. Only about 200 women die such a death, so a bias of a few
      percent with no violation can be chance in how many sisters they had.
    quantity: pregnancy_related_ratio
    world: |
      population: {size: 200000, village_size: 300}
      frame: {sexes: [female], female_age_to: 50}
      networks: {siblings: {model: siblings}}
      survey: {respondents: 6000, clusters: 200, pregnancy_related: {true_ratio: 480}}
      estimators: [sibling]
      age_groups: [15, 50]
      bootstrap: 400
    violations:
      - label: None
      - label: 25% taken for other deaths
        set: "survey.pregnancy_related.sensitivity=0.75"
      - label: 5% of other deaths taken for them
        set: "survey.pregnancy_related.specificity=0.95"
      - label: 20% of dead siblings omitted
        set: "mechanisms.sibling_omission={dead: 0.2}"

  - heading: Crude death rates
    about: >-
      Both surveys visit 100 clusters of a DR Congo of 150,000 and recall six months: 2,400 adults for the networks, and
      2,400 households for the rosters. Informants, graves and clinics are consulted in 100 villages. The informants know
      of 65% of deaths even with no violation, and every list misses infants and the poorly connected more often.
      Capture-recapture also rests on one draw of the lists and on the model chosen for them. Chance in that draw can move
      its whole column by a tenth or more and change its sign, so compare each of its rows with the first.
    quantity: cdr
    world: |
      population: {demography: dr-congo, size: 150000, village_size: 300, regions: 3, household_size: 6.3, mortality: {scale: 1.85}}
      period: {months: 6}
      networks: {kin: {model: kin, nearby: village, under_five: false}, neighbours: {model: neighbours, under_five: false}}
      survey: {respondents: 2400, clusters: 100, household_survey: {households: 2400, clusters: 100}, informants: 100}
      bootstrap: 400
    violations:
      - label: None
      - label: 20% of network deaths missed
        set: "violations.true_positive_rate=0.8"
      - label: 30% of distant kin's deaths unknown
        set: "mechanisms.unknown_kin_deaths=0.3"
      - label: Networks undercounted by 20%
        set: "mechanisms.miscount={ratio: 0.8, sd: 0.3}"
      - label: Rosters omit 20% of deaths
        set: "mechanisms.household_reports={omitted: 0.2}"
      - label: Rosters add 50% false deaths
        set: "mechanisms.household_reports={outside_window: 0.2, other_household: 0.2, invented: 0.1}"
      - label: Adults' weights err with deaths
        set: "violations.weight_error={cv: 0.3, correlation: 0.4}"
      - label: 10% of matches between lists missed
        set: "survey.informants.missed_matches=0.1"
      - label: Every list favours the well known
        set: "survey.informants.connection_odds=4"
      - label: Half of bereaved households break up
        set: "population.household_dissolution=0.5"
      - label: A crisis where no team can go
        set:
          - "population.unreachable={remotest: 0.2}"
          - "population.crises=[{first_day: 2024-07-01, last_day: 2024-12-31, multiplier: 3, remotest: 0.2}]"

# An estimator that no world above feeds plays alone, in its own example.
alone:
  about: >-
    No other division's survey feeds this estimator, so it plays alone in its own example, with 200,000 people and 400
    resamples.
  set: [population.size=200000, bootstrap=400]
  violations:
    - label: None
    - label: Deaths forgotten, 0.1 a year
      set: mechanisms.forgetting=0.1
    - label: Adults' weights err with deaths
      set: "violations.weight_error={cv: 0.3, correlation: 0.4}"
    - label: 20% off the frame
      set: violations.frame_coverage=0.8
