# A DHS interviews women aged 15 to 49 and men aged 15 to 59. Two things follow for network survival.
# An age group with no respondents has no degree, and gets no estimate unless it borrows one.
# A group that is only partly on the frame is too high by 1 / c4: see women aged 45 to 54 and men aged 55 to 64.
format: 1
name: dhs-frame
description: Can network questions ride on a DHS, which leaves out older adults?
seed: 1
replicates: 1000

population: {demography: rwanda, size: 1000000}
frame: {age_from: 15, female_age_to: 50, male_age_to: 60}   # for women only, add `sexes: [female]`
networks:
  meal: {model: mixing, mean_degree: 108}
  siblings: {model: siblings, window_months: 84}
survey: {design: two-stage, respondents: 10000, clusters: 400}

estimators: [network-survival, sibling]
age_groups: [15, 25, 35, 45, 55, 65]    # bounds at 50 and 60 would leave no group partly covered
borrow_degree:                          # 65 and over borrows nothing, and so has no estimate
  - {sex: female, age_from: 55, lender_sex: female, lender_age_from: 45}
