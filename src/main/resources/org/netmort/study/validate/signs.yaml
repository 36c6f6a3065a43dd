# What each mechanism, dial and design must do to each estimator. Work a row out from the method, and never from a run.
# SignTable.java declares the keys. A reading that a row does not name must stay exactly as it was.

# Deaths are many, so that a small world shows every sign. An error of age has a sign only where rates change near the
# end of an age group, so here they change steeply just before 5 and 50.
world:
  population:
    size: 20000
    village_size: 200
    frailty: {effect: 0.5}
    mortality:
      override:
        - {age_from: 0, rate: 0.2}
        - {age_from: 1, rate: 0.06}
        - {age_from: 3, rate: 0.005}
        - {age_from: 15, rate: 0.015}
        - {age_from: 48, rate: 0.5}
        - {age_from: 50, rate: 0.05}
  period: {months: 24}
  networks:
    meal: {model: mixing, mean_degree: 20}
    siblings: {model: siblings, window_months: 24}
    kin: {model: kin, relations: [parents, children, siblings, aunts-and-uncles]}
    neighbours: {model: neighbours, households: 3}
    home: {model: household}
  survey:
    design: census
    visibility_sample: {ties_known: 0.8}
    informants: {sensitivity: 0.7, other_lists: {graves: 0.6, clinics: 0.5}, infant_odds: 1, connection_odds: 1, model: [[1], [2], [3]]}
  age_groups: [15, 50]
  blend: {kin: 0.5, neighbours: 0.5}
  bootstrap: 0

variants:
  sampled:
    survey.respondents: 600
    survey.household_survey: {households: 500, clusters: 20}
  quota:
    survey.design: quota
  unequal:
    population.migration: 0
    population.wealth: {effect: 0.8, village_share: 0.9, family_share: 0.1}
    population.frailty: {effect: 0.8, village_share: 0.9, family_share: 0.1}
  dependent lists:
    survey.informants.other_lists: {graves: {sensitivity: 0.6, odds_if_on: {informants: 50}}, clinics: 0.1}
  long recall:      # more deaths, for the slighter effects
    period.months: 96
    networks.siblings.window_months: 96
  maternal:
    networks.siblings.window_months: 96
    survey.pregnancy_related: {true_ratio: 3000}
  local ties:
    networks.meal.within: {village: 0.9, region: 0.05}
  remote crisis:
    population.crises: [{first_day: 2023-01-01, last_day: 2024-12-31, multiplier: 6, remotest: 0.3}]
  crisis:
    population.crises: [{first_day: 2023-01-01, last_day: 2024-12-31, multiplier: 5}]
  early flight:
    population.displacement: {first_day: 2023-01-01, share: 0.5}
  late flight:
    population.displacement: {first_day: 2024-12-31, share: 0.5}
  deadly camps:
    population.displacement: {first_day: 2023-01-01, share: 0.4, camps: 1, mortality: 4}

readings:
  network survival: {estimator: network-survival, network: meal, quantity: death_rate, age_from: 15, age_to: 50, tags: [ties, tie rates, adult rates]}
  generalized: {estimator: generalized-survival, network: meal, quantity: death_rate, age_from: 15, age_to: 50, tags: [ties, tie rates, adult rates]}
  dansum: {estimator: dansum, network: meal, quantity: death_rate, age_from: 15, age_to: 50, tags: [ties, tie rates, adult rates]}
  scale-up: {estimator: scale-up, network: meal, quantity: deaths, tags: [ties]}
  sibling: {estimator: sibling, network: siblings, quantity: death_rate, age_from: 15, age_to: 50, tags: [siblings, adult rates]}
  sibling individual: {estimator: sibling-individual, network: siblings, quantity: death_rate, age_from: 15, age_to: 50, tags: [siblings, adult rates]}
  Gakidou-King: {estimator: sibling-gakidou-king, network: siblings, quantity: death_rate, age_from: 15, age_to: 50, tags: [siblings, adult rates]}
  standardised: {estimator: sibling, network: siblings, quantity: standardised_rate, age_from: 15, age_to: 50, in: maternal, tags: [siblings]}
  pregnancy-related: {estimator: sibling, network: siblings, quantity: pregnancy_related_ratio, age_from: 15, age_to: 50, in: maternal, tags: [siblings]}
  fertility: {estimator: sibling, network: siblings, quantity: general_fertility_rate, age_from: 15, age_to: 50, in: maternal}
  kin: {estimator: network-cdr, network: kin, quantity: cdr, tags: [counted]}
  neighbours: {estimator: network-cdr, network: neighbours, quantity: cdr, tags: [counted]}
  neighbours under five: {estimator: network-cdr, network: neighbours, quantity: cdr, age_to: 5, tags: [counted, under five]}
  own household: {estimator: network-cdr, network: home, quantity: cdr, tags: [counted]}
  blend: {estimator: blended-cdr, network: kin+neighbours, quantity: cdr, tags: [counted]}
  roster: {estimator: household, network: household, quantity: cdr, tags: [rosters]}
  roster under five: {estimator: household, network: household, quantity: cdr, age_to: 5, tags: [rosters, under five]}
  informants: {estimator: informants, network: lists, quantity: cdr, tags: [lists]}
  informants under five: {estimator: informants, network: lists, quantity: cdr, age_to: 5, tags: [lists, under five]}
  recapture: {estimator: capture-recapture, network: lists, quantity: cdr, tags: [lists]}

instruments:
  ties: mechanisms.by_instrument.probed_networks
  counted: mechanisms.by_instrument.counted_networks
  siblings: mechanisms.by_instrument.siblings
  rosters: mechanisms.by_instrument.rosters
  lists: mechanisms.by_instrument.informants

rows:
  # Dials
  - set: {violations.degree_ratio: 0.5}
    chance: deaths
    effects:
      - {who: ties, must: fall, why: Fewer people knew each of the dead.}
      - {who: generalized, must: hold, why: Relatives see the same change in the ties of the dead.}
  - set: {violations.true_positive_rate: 0.5}
    chance: deaths
    effects:
      - {who: [ties, counted], must: fall, why: Deaths go unreported while networks keep their size.}
      - {who: generalized, must: hold, why: Relatives see who has not heard of the death.}
  - set: {violations.precision: 0.5}
    effects:
      - {who: [ties, counted], must: rise, why: False reports join the true ones.}
  - set: {violations.reporting_ratio: 2}
    chance: deaths
    effects:
      - {who: [ties, counted], must: fall, why: Above 1 deaths are missed.}
      - {who: generalized, must: hold, why: Relatives see who has not heard of the death.}
  - set: {violations.known_size_ratio: 1.5}
    effects:
      - {who: ties, must: rise, why: The same answers over larger groups imply smaller networks.}
  - set: {violations.probe_degree_ratio: 1.4}
    effects:
      - {who: ties, must: fall, why: Well-connected groups make networks seem larger.}
  - set: {violations.probe_reporting_rate: 0.5}
    effects:
      - {who: ties, must: rise, why: Networks seem smaller while their deaths stay.}
  - set: {violations.frame_coverage: 0.5}
    chance: deaths
    effects:
      - {who: [ties, siblings, counted], must: hold, why: A random half answers as the whole would.}
      - {who: [network survival, generalized], must: rise, why: Everybody's deaths are set against the frame's people alone.}
  - set: {violations.frame_size_ratio: 1.5}
    effects:
      - {who: [network survival, generalized], must: fall, why: Its formula alone divides by the frame's size.}
  - set: {violations.weight_error.cv: 0.5}
    effects:
      - {who: [ties, siblings, counted], must: hold, why: Errors unrelated to the answers cancel in a ratio.}
  - given: {violations.weight_error.cv: 0.8}
    set: {violations.weight_error.correlation: 0.8}
    effects:
      - {who: [ties, siblings, counted], must: rise, why: Those who report deaths count for too much.}

  # The ties of the dead
  - set: {mechanisms.illness_withdrawal.ties_lost: 0.5}
    chance: deaths
    effects:
      - {who: ties, must: fall, why: The dead had lost ties.}
      - {who: generalized, must: hold, why: Relatives see the same change in the ties of the dead.}
  - given: {mechanisms.illness_withdrawal.ties_lost: 0.5}
    set: {mechanisms.illness_withdrawal.share: 0.2}
    chance: deaths
    effects:
      - {who: ties, must: rise, why: Fewer of the dead had been ill.}
      - {who: generalized, must: hold, why: Relatives see the same change in the ties of the dead.}
  - set: {mechanisms.illness_withdrawal.ties_lost: 0}
  - set: {mechanisms.recent_contact.per_year: 1}
    chance: deaths
    effects:
      - {who: ties, must: fall, why: The dead had less time for a contact.}
      - {who: generalized, must: hold, why: Relatives see the same change in the ties of the dead.}
  - given: {mechanisms.recent_contact.per_year: 1}
    set: {mechanisms.recent_contact.within_months: 60}
    chance: deaths
    effects:
      - {who: ties, must: rise, why: The dead lived through more of a longer window.}
      - {who: generalized, must: hold, why: Relatives see the same change in the ties of the dead.}
  - in: long recall
    set: {mechanisms.frailty_degree: -0.8}
    chance: deaths
    effects:
      - {who: ties, must: fall, why: "The dead were frailer than the living, and so had fewer ties."}
      - {who: generalized, must: not-rise, why: "Relatives see the fewer ties, but against housemates who are frail too."}

  - given: {population.household_dissolution: 0.5}
    set: {mechanisms.isolated_dead: 0.8}
    chance: deaths
    effects:
      - {who: ties, must: fall, why: "Some of the dead had fewer ties, and no relative is left to say so."}

  # What the bereaved know
  - set: {survey.visibility_sample.ties_known: 0.4}
    chance: deaths
    effects:
      - {who: generalized, must: hold, why: The living member's ties are missed alike.}
  - set: {survey.visibility_sample.knowledge_ratio: 0.6}
    effects:
      - {who: generalized, must: rise, why: The dead seem less visible than they were.}
  - given: {violations.true_positive_rate: 0.5}
    set: {survey.visibility_sample.presumed_aware: 0.8}
    effects:
      - {who: generalized, must: fall, why: The dead seem more visible than they were.}

  # Recall
  - set: {mechanisms.forgetting: 0.5}
    by_instrument: true
    effects:
      - {who: all, must: fall, why: Deaths are forgotten and the living are not.}
      - {who: recapture, must: hold, why: The overlaps show how much one list has lost.}
  - set: {mechanisms.telescoping.shift_months: 12}
    by_instrument: true
    effects:
      - {who: all, must: rise, why: "Earlier deaths come into the window, and none can leave by its end."}
  - set: {mechanisms.telescoping.shift_months: -12}
    effects:
      - {who: all, must: fall, why: Deaths leave by the window's start.}
      - {who: recapture, must: hold, why: The overlaps show how much one list has lost.}
  - set: {mechanisms.telescoping.sd_months: 3}
    by_instrument: true
    chance: deaths
    effects:
      - {who: all, must: hold, why: As many deaths cross the window's start one way as the other.}
      - {who: recapture, must: not-fall, why: An earlier death that informants bring in matches no written record.}
  - set: {mechanisms.age_heaping: 1}
    by_instrument: true
    effects:
      - {who: adult rates, must: fall, why: "The group gives up ages 48 and 49, where rates are far the highest."}
      - {who: under five, must: rise, why: "Ages 3 and 4, where rates are lowest, leave the deaths and the exposure alike."}
  - set: {mechanisms.age_overstatement.years: 20}
    by_instrument: true
    effects:
      - {who: adult rates, must: fall, why: "People in their forties, whose rates are highest, leave the group."}
  - given: {mechanisms.age_overstatement.years: 20}
    set: {mechanisms.age_overstatement.age_from: 60}
    by_instrument: true
    effects:
      - {who: adult rates, must: rise, why: People in their forties come back.}
  - set: {mechanisms.missing_age: 0.7}
    by_instrument: true
    effects:
      - {who: tie rates, must: fall, why: A death of no age is in no age group.}
      - {who: informants under five, must: hold, why: The living and the dead are dropped alike.}
      - {who: neighbours under five, must: hold, why: The living and the dead are dropped alike.}
      - {who: roster under five, must: rise, why: "Children born in the period, whose rates are highest, always have an age."}
      - {who: siblings, must: hold, why: The living and the dead are dropped alike.}
      - {who: Gakidou-King, must: fall, why: The respondent's own exposure is never dropped.}
  - set: {mechanisms.missing_sex: 0.7}
    by_instrument: true
    effects:
      - {who: tie rates, must: fall, why: A death of no sex is in no cell.}
      - {who: siblings, must: hold, why: The living and the dead are dropped alike.}
      - {who: Gakidou-King, must: fall, why: The respondent's own exposure is never dropped.}

  # The form and the interviewer
  - set: {mechanisms.known_size_exponent: 1}
    effects:
      - {who: ties, must: rise, why: "Large groups lose more ties than small ones gain, so networks seem smaller."}
  - set: {mechanisms.known_count_cv: 0.6}
    effects:
      - {who: ties, must: hold, why: Overcounts and undercounts cancel in the total of ties.}
  - given: {known_populations.groups: [{name: many, size: 3000}]}
    set: {mechanisms.known_heaping: 1}
    effects:
      - {who: ties, must: hold, why: Rounded answers are right on average.}
  - set: {mechanisms.top_code: 1}
    effects:
      - {who: ties, must: rise, why: Capped answers make networks seem smaller.}
  - set: {mechanisms.max_deaths: 1}
    effects:
      - {who: [tie rates, neighbours under five], must: hold, why: The described deaths are a random few and are weighted up.}
  - set: {mechanisms.interviewers.missed_deaths: 0.4}
    by_instrument: true
    effects:
      - {who: all, must: fall, why: An interviewer can miss a death on any form.}
      - {who: recapture, must: hold, why: The overlaps show how much one list has lost.}
  - set: {mechanisms.interviewers.size_sd: 0.3}
    effects:
      - {who: [ties, counted], must: hold, why: Sizes are right on average and are summed before dividing.}
  - given: {mechanisms.interviewers.missed_deaths: 0.4}
    set: {mechanisms.interviewers.count: 5}
    chance: deaths
    effects:
      - {who: all, must: hold, why: A smaller team misses the same share.}

  # Errors of one instrument
  - set: {mechanisms.sibling_omission.living: 0.5}
    effects:
      - {who: siblings, must: rise, why: "Exposure is lost, or each death is shared between fewer reporters."}
  - set: {mechanisms.sibling_omission.dead: 0.5}
    effects:
      - {who: siblings, must: fall, why: Deaths are lost with little exposure.}
  - in: maternal
    set: {mechanisms.sibling_omission.dead: 0.5}
    effects:
      - {who: siblings, must: fall, why: "Sisters' deaths of every kind are lost, and none of the respondents' births."}
  - in: maternal
    set: {survey.pregnancy_related.sensitivity: 0.4}
    effects:
      - {who: pregnancy-related, must: fall, why: Deaths around a birth are counted among the others.}
  - in: maternal
    set: {survey.pregnancy_related.specificity: 0.6}
    effects:
      - {who: pregnancy-related, must: rise, why: Other deaths are counted as around a birth.}
  - in: maternal
    set: {survey.pregnancy_related.true_ratio: 1000}
    effects:
      - {who: pregnancy-related, must: fall, why: Fewer of the same deaths are around a birth.}
  - set: {mechanisms.unknown_kin_deaths: 0.8}
    effects:
      - {who: [kin, blend], must: fall, why: Dead kin are counted as living.}
  - set: {mechanisms.miscount.ratio: 1.5}
    effects:
      - {who: counted, must: fall, why: The same deaths are spread over more people.}
  - set: {mechanisms.miscount.sd: 0.5}
    effects:
      - {who: counted, must: hold, why: Sizes are right on average and are summed before dividing.}
  - set: {mechanisms.household_reports.omitted: 0.5}
    effects:
      - {who: rosters, must: fall, why: Deaths are lost with little exposure.}
  - set: {mechanisms.household_reports.outside_window: 0.6}
    effects:
      - {who: rosters, must: rise, why: Earlier deaths are listed too.}
  - set: {mechanisms.household_reports.other_household: 0.6}
    effects:
      - {who: rosters, must: rise, why: Some deaths are listed twice.}
  - set: {mechanisms.household_reports.invented: 0.6}
    effects:
      - {who: rosters, must: rise, why: False deaths join the true ones.}

  # Lists of deaths
  - set: {survey.informants.sensitivity: 0.35}
    effects:
      - {who: lists, must: fall, why: Informants know of fewer deaths.}
      - {who: recapture, must: hold, why: The overlaps show how much one list has lost.}
  - set: {survey.informants.precision: 0.6}
    effects:
      - {who: lists, must: rise, why: "False reports join the true ones, and match nothing."}
  - set: {survey.informants.infant_odds: 0.02}
    effects:
      - {who: informants, must: hold, why: The sensitivity is that of all ages together.}
      - {who: informants under five, must: fall, why: Infants are missed.}
      - {who: recapture, must: fall, why: The deaths that one list misses are missed by all.}
  - set: {survey.informants.connection_odds: 8}
    effects:
      - {who: lists, must: hold, why: The sensitivity is that of all deaths together.}
      - {who: recapture, must: fall, why: "The well known are on every list, which makes the lists seem complete."}
  - in: dependent lists
    set: {survey.informants.model: [[1, 2]]}
    effects:
      - {who: recapture, must: rise, why: The model now allows for the overlap that dependence added.}
  - set: {survey.informants.other_lists: {graves: {sensitivity: 0.6, odds_if_on: {informants: 50}}, clinics: 0.1}}
    effects:
      - {who: recapture, must: fall, why: Lists that copy one another overlap too much.}
  - set: {survey.informants.missed_matches: 0.3}
    effects:
      - {who: recapture, must: rise, why: "A death is counted twice, and the lists seem to overlap less."}
  - set: {survey.informants.false_matches: 0.8}
    effects:
      - {who: recapture, must: fall, why: "Two deaths are counted once, and the lists seem to overlap more."}
  - set: {survey.informants.population_ratio: 1.5}
    effects:
      - {who: lists, must: fall, why: The same deaths are spread over more people.}
  - set: {survey.informants.villages: 20}
    of: bias

  # Known populations
  - set: {known_populations.clustering.place: 0.5}
    chance: deaths
    effects:
      - {who: ties, must: hold, why: A member has as many ties in one village as in another.}
  - set: {known_populations.clustering.age: 0.3, known_populations.clustering.sex: 0.3}
    chance: deaths
    effects:
      - {who: ties, must: hold, why: "Each group leans its own way at random, so their sum hardly leans."}
  - given: {known_populations.groups: [{name: many, size: 3000}]}
    set: {known_populations.groups.1.clustering: 0.5}
    chance: deaths
    effects:
      - {who: ties, must: hold, why: A member has as many ties in one village as in another.}
  - set: {networks.meal.village_degree_cv: 0.5}
    chance: deaths
    effects:
      - {who: ties, must: hold, why: The dead were as sociable as their neighbours.}
  - set: {known_populations.drawn_from: everyone}
    effects:
      - {who: ties, must: rise, why: "Children know fewer adults, so networks seem smaller."}

  # Designs
  - in: sampled
    set: {survey.design: census, survey.response_rate: {female: 0.9, male: 0.5}}
    of: bias
  - in: sampled
    set: {survey.design: simple}
    of: bias
  - in: sampled
    set: {survey.design: stratified, survey.strata: urban, survey.allocation: equal}
    of: bias
  - in: sampled
    set: {survey.design: two-stage, survey.clusters: 30, survey.strata: urban, survey.urban_oversampling: 3}
    of: bias
  - in: sampled
    set:
      survey.design: two-stage
      survey.clusters: 40
      survey.allocation_cv: 0.5
      survey.listed_size_cv: 0.5
      survey.take_cv: 0.5
      survey.household_survey.allocation_cv: 0.5
      survey.household_survey.listed_size_cv: 0.5
      survey.household_survey.take_cv: 0.5
    of: bias
  - in: sampled
    set: {survey.design: quota}
    of: bias
    effects:
      - {who: [ties, siblings, counted], must: hold, why: "If all pass a hub alike, only the rounding of quotas is left."}
  - in: [sampled, quota]
    set: {survey.passing.age: 2}
    of: bias
    effects:
      - {who: [ties, counted], must: be-free, why: It depends on whom the old know and live with.}
      - {who: tie rates, must: rise, why: Too few respondents stand for the group's exposure.}
      - {who: siblings, must: rise, why: "The siblings of the old are at the group's upper end, where rates are highest."}
  - in: [sampled, quota, unequal, local ties, long recall]
    set: {survey.passing.wealth: 3}
    of: bias
    effects:
      - {who: [ties, siblings, counted], must: fall, why: "The rich know the rich, who die less."}
  - in: [sampled, quota, unequal, local ties, long recall]
    set: {survey.passing.frailty: 3}
    of: bias
    effects:
      - {who: [ties, siblings, counted], must: rise, why: "The frail know the frail, who die more."}
  - in: [sampled, quota, remote crisis, local ties]
    set: {survey.passing.distance: -2}
    of: bias
    effects:
      - {who: [ties, siblings, counted], must: fall, why: Those who saw the crisis seldom pass a hub.}

  # The population
  - set: {population.village_mortality_cv: 0.4}
    of: bias
    chance: deaths
    effects:
      - {who: all, must: hold, why: A death is seen as well in one village as in another.}
      - {who: siblings, must: be-free, why: "Siblings share a village, so more of the dead leave nobody to report them."}
  - in: [remote crisis, local ties]
    set: {population.unreachable.remotest: 0.3}
    of: bias
    chance: deaths
    effects:
      - {who: all, must: fall, why: The crisis is out of almost every respondent's sight.}
  - set: {population.unreachable.regions: [1, 2]}
    chance: deaths
    effects:
      - {who: all, must: hold, why: The regions that are left are like the rest.}
      - {who: [network survival, generalized], must: not-fall, why: Deaths heard of from beyond the frame are set against the frame alone.}
      - {who: [dansum, scale-up], must: not-rise, why: The dead of those regions knew few people on the frame.}
      - {who: dansum, must: fall, why: It sets the deaths within sight against the whole population.}
  - set: {population.crises: [{first_day: 2023-01-01, last_day: 2024-12-31, multiplier: 5}]}
    chance: deaths
    effects:
      - {who: all, must: rise, why: More people die.}
  - in: crisis
    set: {population.crises.1.regions: [1], population.crises.1.remotest: 0.5}
    chance: deaths
    effects:
      - {who: all, must: fall, why: The crisis strikes fewer places.}
  - set: {population.crises: [{first_day: 2023-01-01, last_day: 2024-12-31, multiplier: 3, age_from: 15, age_to: 50}]}
    chance: deaths
    effects:
      - {who: all, must: rise, why: More adults die.}
      - {who: under five, must: hold, why: The crisis spares children.}
  - in: crisis
    set: {population.crisis_household_share: 0.3}
    of: bias
    chance: deaths
    effects:
      - {who: all, must: not-rise, why: "Deaths fall together, among people who would have reported each other."}
      - {who: own household, must: fall, why: The households with most deaths have fewest left to report them.}
      - {who: [ties, siblings, kin, blend], must: be-free, why: "Most live in other households, but the ages of the dead and the living change."}
  - in: long recall
    given: {population.size: 30000, population.mortality.override: [{age_from: 0, rate: 0.004}, {age_from: 15, rate: 0.015}]}
    set: {population.sibship_mortality: 0.2}
    of: bias
    chance: deaths
    effects:
      - {who: all, must: hold, why: Family size does not change who knows of a death.}
      - {who: [siblings, kin, blend, own household], must: not-rise, why: "The dead come from small families, with few or none to report them."}
      - {who: sibling, must: fall, why: "It counts each person once for every sibling, and large families die less."}
  - set: {population.household_moves: 0.3}
  - set: {population.household_dissolution: 1}
    chance: deaths
    effects:
      - {who: ties, must: hold, why: Ties do not follow households.}
      - {who: lists, must: hold, why: A village remembers a household that has gone.}
      - {who: [rosters, own household], must: fall, why: A household that has broken up reports no death.}
      - {who: [neighbours, blend], must: fall, why: An empty house is nobody's neighbour.}
      - {who: [neighbours under five, roster under five], must: not-rise, why: A child's death is lost only with an adult's.}

  # Flight
  - set: {population.displacement: {first_day: 2023-06-01, last_day: 2024-06-01, share: 0.8, regions: [1, 2, 3], remotest: 0.8, camps: 0.3}}
    chance: deaths
    effects:
      - {who: all, must: hold, why: "Whole households move between places that are alike, and new neighbours are like the old."}
      - {who: [siblings, kin, rosters, own household], must: stay, why: "No life changes, kin stay kin, and a household takes its dead along."}
  - in: remote crisis
    set: {population.displacement: {first_day: 2023-01-01, share: 0.9, remotest: 0.3}}
    chance: deaths
    effects:
      - {who: all, must: fall, why: Those who leave escape the crisis.}
  - in: early flight
    set: {population.displacement.mortality: 3}
    chance: deaths
    effects:
      - {who: all, must: rise, why: More of the displaced die.}
  - in: late flight
    set: {population.displacement.abroad: 1}
    chance: deaths
    effects:
      - {who: all, must: hold, why: "Households leave at random, with their deaths and their time."}
      - {who: [tie rates, lists], must: rise, why: Everybody's deaths are set against the people who are left.}
  - in: early flight
    given: {population.displacement.abroad: 1}
    set: {population.displacement.mortality: 5}
    of: bias
    chance: deaths
    effects:
      - {who: all, must: hold, why: Nobody abroad is asked about.}
      - {who: [siblings, kin, blend], must: rise, why: "Kin abroad are reported, and their deaths are not the country's."}
  - in: [long recall, unequal]
    given: {population.displacement: {first_day: 2017-01-01, share: 0.5, abroad: 1}}
    set: {population.displacement.wealth: 3}
    chance: deaths
    effects:
      - {who: all, must: rise, why: The poor are left.}
  - in: late flight
    set: {population.displacement.hosted: 1}
    chance: deaths
    effects:
      - {who: all, must: hold, why: A roster loses its guests' earlier deaths and their earlier time alike.}
      - {who: [siblings, kin], must: stay, why: Kin do not follow households.}
      - {who: [neighbours, neighbours under five, own household, blend], must: fall, why: "Guests count for the whole period, but bring none of their dead."}
  - in: late flight
    given: {population.displacement.hosted: 1}
    set: {population.displacement.bereavement: 50}
    chance: deaths
    effects:
      - {who: all, must: hold, why: Ties do not follow households.}
      - {who: [siblings, kin], must: stay, why: Kin do not follow households.}
      - {who: [rosters, neighbours, neighbours under five, own household], must: fall, why: The households that cease to be are those with deaths.}
      - {who: blend, must: not-rise, why: Half of it is the neighbours.}
  - in: early flight
    set: {population.displacement.split: 1}
    chance: deaths
    effects:
      - {who: all, must: hold, why: Those who leave one household join another.}
      - {who: [siblings, kin], must: stay, why: Kin do not follow households.}
      - {who: [rosters, neighbours, neighbours under five, own household, blend], must: not-rise, why: A small household more often dies out.}
  - in: early flight
    set: {mechanisms.lost_news.kin: 1}
    effects:
      - {who: [siblings, kin, blend], must: fall, why: Dead kin are counted as living.}
  - in: early flight
    set: {mechanisms.lost_news.ties: 1}
    chance: deaths
    effects:
      - {who: ties, must: fall, why: Deaths go unreported while networks keep their size.}
      - {who: generalized, must: hold, why: Relatives see who has not heard of the death.}
  - in: late flight
    set: {mechanisms.lost_news.neighbours: 1}
    effects:
      - {who: [neighbours, neighbours under five, blend], must: fall, why: "New neighbours count for the whole period, but their earlier deaths are unknown."}
  - in: [sampled, deadly camps]
    given: {survey.design: two-stage, survey.clusters: 40}
    set: {survey.listed_before_flight: true, survey.household_survey.listed_before_flight: true}
    of: bias
    effects:
      - {who: all, must: not-rise, why: "No camp is drawn, though people outside know some of its dead."}
      - {who: lists, must: stay, why: Their villages are drawn from a list that has the camps.}
      - {who: [rosters, neighbours, neighbours under five, own household, blend], must: fall, why: Only people in camps could report their deaths.}
      - {who: ties, must: be-free, why: The weights no longer sum to the frame's size.}
  - in: [sampled, quota, deadly camps]
    given: {population.regions: 1}      # or the quotas of the camps' regions would fix their share
    set: {survey.passing.displaced: 3}
    of: bias
    effects:
      - {who: all, must: not-fall, why: "The displaced die faster, and are some of each other's kin and ties."}
      - {who: [neighbours, neighbours under five, own household, blend], must: rise, why: People in camps live among each other.}
      - {who: rosters, must: stay, why: The household survey does not stand at hubs.}
      - {who: lists, must: stay, why: Informants are met in their villages.}

chapter:
  heading: Signs and invariances
  checks:
    signs:
      name: Signs
      claim: Each mechanism, dial and design moves an estimator in the direction that its method implies.
      tolerance: The log of after over before is at least two standard errors from 0, on the stated side.
      reason: >-
        The error is that of two Poisson counts: of reports, or of deaths where people or ties are drawn again. A key
        that does nothing fails, as does a wrong sign.
      measure: a move to the stated side, in standard errors,
    invariances:
      name: Invariances
      claim: >-
        An estimator whose answers and formula a change does not reach stays exactly as it was, and every probability
        sample has the estimand of a census.
    drifts:
      name: No drift
      claim: >-
        A change that only adds noise moves an estimator by chance alone, and a slight effect does not show the wrong
        sign.
      tolerance: The log of after over before is within z standard errors of 0, or on the stated side.
      reason: >-
        The error is that of two independent Poisson counts. The two censuses share much of their luck, so it errs on
        the wide side.
      measure: a log ratio
  report:
    - >-
      An identity also holds in a wrong world. So each mechanism, dial and design is switched on in one small world that
      has every instrument, and censuses before and after are compared. What must happen was worked out from the
      methods. Mortality here is far above any country's, so the signs carry over to other worlds with such patterns of
      age and place, and the sizes do not.
    - table: changes
      caption: Each change, what it must do and why, and what it did.
      text: [Change, Must, Because, Found]
      numbers: Largest standard error
    - table: readings
      folded_under: The estimates that are watched
      caption: The estimates that are watched.
      text: [Name, Estimator, Network, Quantity, Ages]
