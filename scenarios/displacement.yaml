# For six months a crisis strikes the remoter half of the country, and two thirds of the households there flee: a third of
# all the people. The survey comes afterwards, and teams can go everywhere. The sizes of these effects are assumptions, and
# not measurements: change them to see whether the ranking lasts. Nothing else goes wrong, which flatters the kin method
# most, as everybody counts all their cousins rightly.
format: 1
name: displacement
description: Which of the household, kin and neighbour methods holds up when a third of the people have fled?
seed: 1
replicates: 200

population:
  demography: dr-congo
  size: 300000
  regions: 3
  household_size: 6.3
  mortality: {scale: 1.5}
  crises:
    - {first_day: 2024-03-01, last_day: 2024-08-31, multiplier: 5, remotest: 0.5}
  displacement:
    first_day: 2024-04-01
    last_day: 2024-08-31
    remotest: 0.5
    share: 0.7
    wealth: 0.3           # it takes means to leave
    bereavement: 2        # and a death makes a household go
    split: 0.15
    abroad: 0.1
    camps: 0.3
    hosted: 0.5           # a household that joins another is never asked about its earlier deaths
    mortality: 1.5        # the displaced escape the crisis, but die faster than their hosts

period: {recall_start: 2024-01-01, last_interview: 2025-01-01}
frame: {age_from: 18}

networks:
  kin: {model: kin}
  neighbours: {model: neighbours, households: 5}

survey:
  design: two-stage
  respondents: 2500
  clusters: 60
  listed_before_flight: true      # so no camp is ever drawn
  household_survey: {households: 900, clusters: 60, listed_before_flight: true}

estimators: [network-cdr, household]

sweep:
  population.displacement.share: [0, 0.7]
  mechanisms.lost_news: [{kin: 0, neighbours: 0}, {kin: 0.2, neighbours: 0.8}]
