# TwinRecovery.java declares the keys.
heading: Twins

# Each world has causes that a twin cannot fit, such as interviewers, crises or villages of another size. A survey cannot show
# how many villages there are, so a design that visits most of a world's would test only that.
worlds:
  - label: Network, unequal weights and sociable villages
    designs: 2,400 in 120 clusters, then 1,500 in 40
    quantity: 45q15
    then: [survey.respondents=1500, survey.clusters=40]
    world: |
      population: {size: 300000, mortality: 1.5, village_size: 500, village_mortality_cv: 0.4}
      networks: {meal: {mean_degree: 60, degree_cv: 1.1, village_degree_cv: 0.35}}
      known_populations: {clustering: {place: 0.8, age: 0.3}}
      mechanisms: {known_count_cv: 0.5, known_heaping: 0.5, top_code: 30}
      survey: {respondents: 2400, clusters: 120, allocation_cv: 0.4, listed_size_cv: 0.4, take_cv: 0.2}
      estimators: [network-survival]
      bootstrap: 0
  - label: Network, interviewers who differ
    designs: 2,000 in 60 clusters, then 1,000 in 100
    quantity: 45q15
    then: [survey.respondents=1000, survey.clusters=100]
    world: |
      population: {size: 300000, demography: dr-congo, village_size: 1000}
      networks: {meal: {mean_degree: 80, degree_cv: 0.8, within: {village: 0.25, region: 0.5}}}
      mechanisms: {interviewers: {size_sd: 0.3, missed_deaths: 0.1}}
      survey: {respondents: 2000, clusters: 60, urban_oversampling: 4}
      estimators: [network-survival]
      bootstrap: 0
  - label: Siblings, frail families and an old frame
    designs: 6,000 in 160 clusters, then 3,000 in 200
    quantity: 35q15
    then: [survey.respondents=3000, survey.clusters=200]
    world: |
      population:
        {size: 300000, demography: dr-congo, mortality: 1.3, sibship_mortality: 1.3, frailty: {effect: 0.9, family_share: 0.6, village_share: 0.2}}
      networks: {siblings: siblings}
      frame: {sexes: [female], female_age_to: 50}
      survey: {respondents: 6000, clusters: 160, listed_size_cv: 0.7}
      estimators: [sibling]
      age_groups: [15, 20, 25, 30, 35, 40, 45, 50]
      bootstrap: 0
  - label: Households, a crisis in the remotest villages
    designs: 3,000 in 120 clusters, then 1,200 in 30
    quantity: cdr
    then: [survey.household_survey.households=1200, survey.household_survey.clusters=30]
    world: |
      population:
        size: 300000
        demography: dr-congo
        household_size: 6
        mortality: 1.5
        crises: [{first_day: 2024-07-01, last_day: 2024-12-31, multiplier: 4, remotest: 0.3}]
      period: 6
      networks: {}
      survey: {household_survey: {households: 3000, clusters: 120, listed_size_cv: 0.4}}
      estimators: [household]
      bootstrap: 0
  - label: Kin and neighbours, a quota that leans to the rich
    designs: 2,500, then 1,000
    quantity: cdr
    then: [survey.respondents=1000]
    world: |
      population: {size: 300000, demography: dr-congo, household_size: 6, wealth: 0.3}
      period: 6
      networks: {kin: {model: kin, nearby: village}, neighbours: {model: neighbours, households: 4}}
      mechanisms: {miscount: {sd: 0.3}}
      survey: {design: quota, respondents: 2500, passing: {wealth: 0.7, age: -0.3}}
      weighting: [{method: raked, by: [sex, age_group, wealth]}]
      estimators: [network-cdr]
      bootstrap: 0

checks:
  recovered:
    name: Twins predict precision
    claim: A twin fitted to one survey predicts the precision of another design in that survey's world.
    tolerance: 20%, and z Monte Carlo errors.
    reason: >-
      One survey measures its own clustering and level only roughly, and the twin inherits that. An error of 20% in a
      standard error is one of about 40% in a sample size.
    measure: a ratio of predicted to true cv

phrases:
  finding: >-
    In {worlds} worlds, a twin fitted to one survey predicts {ratios} times the true spread of estimates under another design.

report:
  - >-
    One survey is drawn from each world and written to files. A twin is fitted to those files, and is told nothing else.
    Then the design is changed in both the world and the twin, and each is surveyed {surveys} times. The last column shows
    what the unfitted scenario of 'netmort estimate' predicts.
  - table: worlds
    caption: The standard deviation of the estimates over their mean (cv), under the second design.
    text: [World, Interviews or households, Quantity]
    numbers: [True cv, Twin's cv, Twin over true, Unfitted over true]
    note: Where there is a row for each sex or network, the cv is their geometric mean.
