# The figures of Feehan, Mahy and Salganik (2017), from its Tables D.1, D.4, D.5 and H.1.
# RwandaStudy.java and RwandaTables.java declare the keys.
heading: The Rwanda study

# For the check of the truth. Ten years of a large population hold thousands of deaths in each cell. Nobody is surveyed.
world: |
  period: {months: 120}
  networks: {ties: {model: mixing, mean_degree: 2}}
  estimators: [network-survival]

acquaintance:
  network: acquaintance
  world: |
    profile: rwanda-2011
    networks: {acquaintance: {model: mixing}}
    mechanisms: {top_code: 30}
    survey: {clusters: 130, respondents: 2236}
    estimators: [network-survival]
    interval: percentile
  size: 251
  deaths: 1681
  interviews: 2259
  rates:
    - {estimate: 3.19, lower: 2.12, upper: 4.37}
    - {estimate: 2.97, lower: 2.25, upper: 3.82}
    - {estimate: 3.58, lower: 2.43, upper: 5.06}
    - {estimate: 5.82, lower: 4.04, upper: 8.07}
    - {estimate: 13.40, lower: 9.30, upper: 18.80}
    - {estimate: 3.96, lower: 2.75, upper: 5.59}
    - {estimate: 3.48, lower: 2.58, upper: 4.58}
    - {estimate: 7.97, lower: 5.81, upper: 10.54}
    - {estimate: 9.72, lower: 7.17, upper: 13.05}
    - {estimate: 20.69, lower: 13.67, upper: 31.73}
  q45:
    - {estimate: 0.19, lower: 0.15, upper: 0.23}
    - {estimate: 0.26, lower: 0.22, upper: 0.31}

meal:
  network: meal
  world: |
    profile: rwanda-2011
    networks: {meal: {model: mixing}}
    mechanisms: {top_code: 30}
    survey: {clusters: 130, respondents: 2433}
    estimators: [network-survival]
    interval: percentile
  size: 108
  deaths: 932
  interviews: 2404
  rates:
    - {estimate: 5.71, lower: 3.65, upper: 7.93}
    - {estimate: 4.08, lower: 3.07, upper: 5.28}
    - {estimate: 6.15, lower: 3.53, upper: 9.48}
    - {estimate: 8.03, lower: 4.85, upper: 12.42}
    - {estimate: 10.04, lower: 6.48, upper: 14.82}
    - {estimate: 4.30, lower: 3.03, upper: 5.80}
    - {estimate: 4.57, lower: 3.27, upper: 6.12}
    - {estimate: 7.48, lower: 5.46, upper: 9.79}
    - {estimate: 9.05, lower: 5.37, upper: 14.22}
    - {estimate: 15.40, lower: 10.35, upper: 22.93}
  q45:
    - {estimate: 0.24, lower: 0.19, upper: 0.30}
    - {estimate: 0.26, lower: 0.21, upper: 0.32}

siblings:
  network: siblings
  world: |
    networks: {siblings: {model: siblings, window_months: 84}, one year: {model: siblings, window_months: 12}}
    frame: {sexes: [female], female_age_to: 50}
    survey: {respondents: 13671, clusters: 492}
    estimators: [sibling]
    interval: percentile
  deaths: 1197
  interviews: 13671
  rates:
    - {estimate: 1.78, lower: 1.41, upper: 2.18}
    - {estimate: 3.61, lower: 3.04, upper: 4.18}
    - {estimate: 5.73, lower: 4.89, upper: 6.67}
    - {estimate: 4.63, lower: 3.47, upper: 5.88}
    - {estimate: 10.62, lower: 6.03, upper: 16.03}
    - {estimate: 2.18, lower: 1.79, upper: 2.58}
    - {estimate: 3.58, lower: 2.99, upper: 4.20}
    - {estimate: 6.41, lower: 5.44, upper: 7.45}
    - {estimate: 9.23, lower: 7.22, upper: 11.39}
    - {estimate: 19.60, lower: 12.04, upper: 28.19}
  q45:
    - {estimate: 0.17, lower: 0.15, upper: 0.20}
    - {estimate: 0.28, lower: 0.23, upper: 0.32}

windows:
  - {network: siblings, months: 84, deaths: 1197, cause: families}
  - {network: one year, months: 12, deaths: 124, cause: decline}

checks:
  truth:
    name: Published rates as truth
    claim: >-
      A population that is given the meal arm's rates of Table D.1 dies at those rates over ten years, in each cell and
      in all together.
    tolerance: z Poisson errors.
    reason: Given its person-years, a cell's count of deaths is Poisson.
    measure: a ratio to the published rate

phrases:
  # The likely causes, should a figure disagree
  ages: >-
    Deaths are counted here at ages 15 to 64, and the published figure may include older adults. The scenario lies between
    the two readings.
  usual: The UN's rates are mostly below the published ones, and netmort's intervals are wider than percentiles.
  families: >-
    The simulated families have always had the fertility and child mortality of 2010 to 2015. The real ones were born
    under higher fertility and lived through 1994, so they differ in size and in age.
  decline: >-
    The simulated rates are constant over seven years. The real histories hold 124 deaths in the last year against a
    yearly mean of 171, as they would if mortality was falling. The simulated families also differ from the real ones in
    size and age.
  level: The simulated ties follow a model of mixing by age, and real ties to the dead may follow another.
  histories: >-
    The simulated histories hold more deaths than the real ones, and their weights are equal where those of the DHS are
    not.
  shared: >-
    The real errors seem to have been shared between ages, as when interviewers or villages differ in how much they
    report. Had the cells erred independently, Table D.1's own intervals would give women's 45q15 a width of
    {independent_width}. Table D.5's values also do not follow exactly from Table D.1's rates, and are rounded to two
    digits.

report:
  - >-
    Each source of reports in Feehan, Mahy and Salganik (2017) is simulated in its own population of {people}, and
    surveyed {surveys} times, with percentile intervals as in the paper. A published figure comes from one survey, so it
    agrees if it lies among the central 95% of the simulated ones; one in twenty would differ by chance. A disagreement
    does not fail the suite.
  - bullets:
      - >-
        Fitted: Table D.1's rates at ages 15 to 64 (the UN's at other ages), the numbers of respondents, 130 clusters
        for the networks and 492 for the siblings, the sizes of the known populations, and the top code of 30.
      - >-
        The published network sizes are scale-up estimates among adults, which exceed the true mean over all ages. They
        are fitted too: mean_degree is {acquaintance_degree} and {meal_degree}, found from a pilot census so as to give
        them, with the known populations drawn from adults.
      - >-
        Deaths are counted at ages 15 to 64. Table D.4 does not give its ages, but it holds 2,613 of the 3,853 reported
        deaths. The networks' deaths per interview are the fitted rates times the fitted sizes, so neither they nor
        their ratios to the siblings' are predictions. The siblings' own are, because nothing about families was fitted.
        So are their widths.
      - >-
        The networks' widths count as fitted. Their arms use the profile rwanda-2011, whose spreads of weights, ties and
        answers come from the meal arm's own data.
  - table: figures
    caption: Rwanda, published and simulated. A width is that of the 95% interval, over the estimate.
  - >-
    The bundled scenarios rwanda-acquaintance and rwanda-meal have the same profile, but the UN's rates and netmort's
    usual intervals. Their mean_degree was set by the published deaths per interview.
  - table: bundled
    caption: The two bundled scenarios beside the published figures.
  - figures:
      widths:
        caption: The width of each rate's interval in the meal arm. Bars hold the central 95% of simulated surveys.
        alt: Published and simulated interval widths in ten cells of age and sex.
