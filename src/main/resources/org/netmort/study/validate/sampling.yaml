# SamplingError.java declares the keys.
heading: Sampling error, and the bias of a ratio

world: |
  networks: {meal: {model: mixing, mean_degree: 108}}
  estimators: [network-survival]
  bootstrap: 0

sizes: [600, 1200, 2400, 4800]
plotted: [women 15-24, men 35-44, men 55-64]

clustered:
  - label: Rwanda's design
    set: "survey={respondents: 2340, clusters: 130}"
  - label: unequal weights
    set: "survey={respondents: 2340, clusters: 130, urban_oversampling: 4, response_rate: {female: 0.95, male: 0.6}}"

checks:
  errors:
    name: Error in simple samples
    claim: A death rate's mean squared error is the variance that the census predicts, which falls as 1/n.
    tolerance: Their ratio is from 1 to 1 + r, give or take z Monte Carlo errors.
    reason: >-
      The prediction is the first term of a series in v, the relative variance of the estimate's denominator, and r
      bounds the next two; it is 3v to about 9v. The first term's own noise is taken out of each cell, and checked over
      all cells together. Cells with r above 0.15 are not judged alone.
    measure: a ratio of variances
  slope:
    name: Error in cluster samples
    claim: The error of 45q15 falls as n to the power of -0.5 when clusters are added.
    tolerance: No flatter than -0.5, and steeper by no more than two known terms, give or take z Monte Carlo errors.
    reason: >-
      The larger sample takes up a share of the villages, which can lower its variance by that share, and the smaller
      has up to r added to its own.
    measure: a power of n
  biases:
    name: Bias of a ratio
    claim: >-
      The mean estimate exceeds the estimand by v less the relative covariance of numerator and denominator, and by
      nothing else, with equal or unequal weights.
    tolerance: 3v², and z Monte Carlo errors.
    reason: 3v² is the size of the series' next term.
    measure: a relative bias

report:
  - >-
    These are network-survival's death rates in {people} people with 108 ties each and no violation. The lines are
    worked out from the census, not fitted to the points. In cluster samples the error of women's 45q15 fell as n to the
    power of {slope} (Monte Carlo error {slope_error}).
  - figures:
      error:
        caption: Error in {surveys} simple random samples of each size (points), and theory (lines).
        alt: Error against sample size on log scales, for three cells, with the lines that theory gives.
      bias:
        caption: The bias of the ratio in the same samples, with two Monte Carlo errors either way.
        alt: Bias against sample size for three cells, with the curves that theory gives.
  - table: biases
    caption: The bias of the ratio in two-stage samples of 2,340 people in 130 clusters, with its Monte Carlo error.
    text: Cell
    numbers: ["Equal weights: theory", Simulated, "Unequal weights: theory", Simulated]
    note: >-
      The unequal weights come from sampling towns four times as heavily, and from 60% of men answering against 95% of
      women. A dash marks a cell with v above 0.05.
