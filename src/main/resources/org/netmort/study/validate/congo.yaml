# The figures of Breen and others (2025). CongoStudy.java declares the keys.
heading: The DR Congo study

scenario: dr-congo-quota

sizes:
  - {label: Kin per respondent, network: kin, published: 26.7}
  - {label: Neighbours per respondent, network: neighbours, published: 29.5}
  - {label: Household size, network: household, published: 7}

figures:
  - label: Blended rate
    rate: &blend {estimator: blended-cdr, network: kin+neighbours}
    published: 0.44
  - label: Rate with ipw over unweighted, kin
    rate: &kin {estimator: network-cdr, network: kin}
    over: {estimator: network-cdr, network: kin, weighting: none}
    published: 1.4
  - label: Rate with ipw over unweighted, neighbours
    rate: &neighbours {estimator: network-cdr, network: neighbours}
    over: {estimator: network-cdr, network: neighbours, weighting: none}
    published: 1.4
  - label: Kin's rate over neighbours'
    rate: *kin
    over: *neighbours
    published: 0.46
    published_over: 0.42
    cause: tuned
  - label: Width of the interval over the rate, kin
    rate: *kin
    interval: {estimate: 0.46, lower: 0.37, upper: 0.56}
    cause: weights
  - label: Width of the interval over the rate, neighbours
    rate: *neighbours
    interval: {estimate: 0.42, lower: 0.34, upper: 0.50}
    cause: weights
  - label: Width of the interval over the rate, blended
    rate: *blend
    interval: {estimate: 0.44, lower: 0.38, upper: 0.51}
    cause: weights
  - label: Rate in the household survey, design weights
    rate: {estimator: household, network: household, weighting: design}
    published: 0.81
    cause: misreports

# The likely causes, should a figure disagree
phrases:
  tuned: >-
    The simulated truth was set near the blended figure, and nothing in the simulation sets the two networks apart as
    the real ones may be.
  weights: >-
    The width depends on how uneven the weights are, and on how deaths cluster among those whom a respondent knows. The
    paper gives neither, and its weights were fitted on other variables and capped.
  misreports: >-
    Nobody misreports in this simulation, so both surveys aim at about the same rate, and chance cannot part them this
    far. Real households may have reported too many deaths, or real networks too few. The scenario dr-congo-discrepancy
    maps the errors that could give both figures.

report:
  - >-
    This is the bundled scenario {scenario}, surveyed {surveys} times with percentile intervals from 400 resamples,
    beside Breen and others (2025). Its true crude death rate is {truth} per 10,000 person-days. The dates and sample
    sizes are the study's. The level of mortality, the networks' sizes and the strength of selection were chosen to come
    near its figures, so those are fitted, and the rest follow from them. Both networks and the household survey aim at
    the one fitted rate. An interval's width is set by the number of deaths reported, which is that rate times the
    fitted sizes, and by the spread of the weights, which comes from the fitted selection. A published figure is matched
    if it lies among the central 95% of the simulated ones.
  - table: figures
    caption: DR Congo, published and simulated. Rates are weighted by ipw unless the row says otherwise.
