# The profiles that a scenario can name. Profile.java declares the keys.
profiles:
  rwanda-2011:
    kind: noise
    description: A network survey as noisy as Rwanda's of 2011.
    source: >-
      Fitted to the example meal survey of the R package networkreporting (Feehan; 2,406 respondents): the spread of its
      weights and cluster sizes, of its ties to known populations by sex, age and cluster, their heaping, and their
      correlation with reported deaths. No standard error was fitted.
    limits: >-
      One survey, about meals; other networks are given the same. Children's sociability is a guess. Most of the spread
      in its weights came from oversampling Kigali: if you allocate in proportion, set survey.allocation_cv to 0. It adds
      no bias.
    keys:
      networks.*.degree_cv: 0.9
      networks.*.village_degree_cv: 0.3
      networks.*.degree_by:
        female: {0: 0.3, 5: 0.5, 15: 0.7, 25: 1, 65: 0.45}
        male: {0: 0.3, 5: 0.5, 15: 1.2, 25: 1.8, 65: 1.1}
      mechanisms.known_count_cv: 0.5
      mechanisms.known_heaping: 0.6
      known_populations.clustering.place: 1
      survey.allocation_cv: 0.47
      survey.listed_size_cv: 0.15
      survey.take_cv: 0.19

  dhs-model:
    kind: noise
    description: Sibling histories as noisy as those of the DHS model data.
    source: >-
      Fitted by netmort twin to the DHS Program's model data (8,348 women in 217 clusters): the spread of its weights and
      cluster sizes, and of deaths between clusters. No standard error was fitted. That of 35q15 comes out at 0.97 times
      the real one.
    limits: >-
      The model data stand for no real country. Its deaths also cluster in families, which is left out because it biases
      sibling histories. Its women list 4.2 siblings: a population with more gives more precision. The mortality of
      villages acts on every method in the scenario.
    keys:
      population.village_mortality_cv: 0.6
      survey.sibling_survey.allocation_cv: 0.34
      survey.sibling_survey.listed_size_cv: 0.74
      survey.sibling_survey.take_cv: 0.28

  smart-example:
    kind: noise
    description: A household survey with the uneven clusters of a real SMART survey.
    source: >-
      Fitted by netmort twin to the example survey of the R package healthyr (3,780 people in 55 clusters): the spread of
      its cluster sizes. The standard error of the crude death rate comes out at 0.9 times the real one.
    limits: >-
      Its 19 deaths say little about how deaths cluster, so the mortality of villages is mostly a default. The design
      effect is about 1.1, where SMART assumes 1.5, and emergencies give more: add population.crises, or raise
      population.village_mortality_cv.
    keys:
      population.village_mortality_cv: 0.23
      survey.household_survey.take_cv: 0.35

  bandafassi-siblings:
    kind: errors
    description: Sibling histories leave out 3.8% of the living and 9.1% of the dead.
    source: Helleringer, Pison, Kanté, Duthé and Andro 2014, Demography 51(2), from its abstract.
    limits: >-
      268 respondents in one part of Senegal, asked about sisters; brothers are given the same. The study's errors of age
      and date, and its omission of 16.6% of sisters who had moved away, are not included. It found 45q15 20% too low,
      far more than these omissions give.
    keys:
      mechanisms.sibling_omission.living: 0.038
      mechanisms.sibling_omission.dead: 0.091

  niakhar-siblings:
    kind: errors
    description: The DHS questionnaire misses 24% of dead siblings.
    source: >-
      Helleringer and others 2014, PLoS Medicine 11(5), from its abstract: 75.6% of respondents with an adult sister who had
      died in the past 15 years reported such a death.
    limits: >-
      One part of Senegal. A share of respondents is taken for a share of deaths, and is given to brothers and children
      too. Some of it is error in ages and dates. No living sibling is omitted, which overstates the bias.
    keys:
      mechanisms.sibling_omission.dead: 0.244

  niakhar-calendar:
    kind: errors
    description: A calendar questionnaire misses 10% of dead siblings.
    source: The other arm of the trial behind niakhar-siblings, in which 89.6% reported the death.
    limits: Those of niakhar-siblings.
    keys:
      mechanisms.sibling_omission.dead: 0.104

  fizi-households:
    kind: errors
    description: Only 28% of the deaths on household rosters are valid.
    source: >-
      Jarrett and others 2020, Disasters 44(2), as quoted by Breen and others 2025, and not checked against the original.
      Of the invalid reports, 32% were outside the recall period, 48% outside the household and 20% false.
    limits: >-
      One survey in Fizi, DR Congo, and an extreme case: it multiplies the crude death rate by 3.6. No true death is
      omitted.
    keys:
      mechanisms.household_reports.outside_window: 0.82
      mechanisms.household_reports.other_household: 1.23
      mechanisms.household_reports.invented: 0.51

  four-site-informants:
    kind: errors
    description: Key informants find 65% of deaths.
    source: >-
      Roberts and others 2010, International Journal of Epidemiology 39(6), from its abstract: the mean of 55% in Kabul, 64%
      in Mae La camp, 72.5% in Chiradzulu and 67.7% in two Tanzanian camps.
    limits: >-
      Each share was measured against capture-recapture, and so is too high if that was too low. Nothing is set for the
      other lists, for who is missed, or for errors of matching.
    keys:
      survey.informants.sensitivity: 0.648
