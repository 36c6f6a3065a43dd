# KinCounts.java declares the keys.
heading: Living kin

world: |
  population: {fertility_cv: 0, wealth: 0, frailty: 0}

people: 600000
share_allowed: 0.05
kin_allowed: 0.05

# From DemoKin 1.0.3 (Iván Williams and colleagues, MIT licence): its two-sex model on the five-year rates of World
# Population Prospects 2024 from 1950, for a woman of each exact age at the start of the year.
ages: [15, 30, 45, 60]
expected:
  - demography: rwanda-history
    year: 2010
    mother: [0.876, 0.563, 0.308, 0.070]
    siblings: [4.338, 4.825, 4.119, 2.772]
    children: [0, 2.344, 4.809, 5.347]
  - demography: dr-congo-history
    year: 2020
    mother: [0.917, 0.757, 0.456, 0.124]
    siblings: [4.675, 4.755, 3.898, 2.774]
    children: [0, 3.010, 5.311, 4.820]
  - demography: brazil-history
    year: 2010
    mother: [0.978, 0.893, 0.631, 0.214]
    siblings: [2.175, 3.041, 3.848, 3.681]
    children: [0, 1.445, 2.410, 3.231]

checks:
  kin:
    name: Living kin
    claim: >-
      Women aged 15 to 60 have the living mothers, siblings and children that DemoKin expects on three countries'
      histories.
    tolerance: 5%, or 0.05 kin, and chance.
    reason: >-
      DemoKin moves in whole years, which shifts its siblings by up to 3.3%, and was given five-year rates with no births
      before age 15.
    measure: a number of kin

report:
  - >-
    DemoKin (Williams and colleagues) assumes one fertility schedule, independent deaths and no migration, so the check is
    made on closed populations with no wealth, frailty or spread of fertility. The last column is not checked: the UN
    counts more older Rwandans than its rates would leave, and netmort takes some of those women's children to live abroad.
  - table: kin
    caption: The mean number of a woman's living kin.
    text: [History, Kin]
    numbers: [Her age, DemoKin, "netmort, closed", "netmort, with the UN's age structure"]
