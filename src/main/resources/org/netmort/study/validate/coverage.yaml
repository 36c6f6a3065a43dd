# Coverage.java declares the keys.
heading: Coverage of the intervals

plans:
  - label: two-stage, 2,400 in 130 clusters
    world: &by-age |
      population: {size: 1000000}
      networks: {meal: {model: mixing, mean_degree: 108}, siblings: {model: siblings}}
    set:
      - "networks={meal: {model: mixing, mean_degree: 108}}"
      - "survey={respondents: 2400, clusters: 130}"
      - estimators=[network-survival, scale-up]
    contest: judged
  - label: two-stage, 600 in 30 clusters
    world: *by-age
    set: "survey={respondents: 600, clusters: 30}"
    contest: measured
  - label: two-stage, 360 in 12 clusters
    world: *by-age
    set: "survey={respondents: 360, clusters: 12, strata: none}"
  - label: simple, 500
    world: *by-age
    set: "survey={design: simple, respondents: 500}"
  - label: stratified, 500, unequal
    world: *by-age
    set: "survey={design: stratified, respondents: 500, urban_oversampling: 3}"
  - label: two-stage, 200 households in 12 clusters
    world: &crude |
      population: {demography: dr-congo, size: 400000, village_size: 400, regions: 3, household_size: 6.3, mortality: {scale: 1.85}}
      period: {recall_start: 2023-01-01, first_interview: 2023-03-01, last_interview: 2023-06-29}
      networks: {kin: {model: kin, nearby: village}, neighbours: {model: neighbours}}
    set: "survey={households: 200, clusters: 12, household_survey: {households: 200, clusters: 12}}"
  - label: two-stage, 350 households in 25 clusters
    world: *crude
    set: "survey={households: 350, clusters: 25, household_survey: {households: 350, clusters: 25}}"
  - label: two-stage, 600 households in 30 clusters
    world: *crude
    set: "survey={households: 600, clusters: 30, household_survey: {households: 600, clusters: 30}}"
    contest: measured
  - label: two-stage, 900 households in 45 clusters
    world: *crude
    set: "survey={households: 900, clusters: 45, household_survey: {households: 900, clusters: 45}}"
  - label: quota, 500, raked
    world: *crude
    set:
      - "survey={design: quota, respondents: 500, passing: {wealth: 0.4}}"
      - "weighting=[{method: raked, by: [sex, area, wealth]}]"

checks:
  coverage:
    name: Coverage
    claim: >-
      The default 95% interval holds the estimand 94 to 98% of the time, for each death rate, count and probability that
      rests on at least 5 deaths and 12 respondents, in surveys of 12 clusters or more.
    tolerance: 94 to 98%, give or take z binomial errors.
    reason: >-
      An interval on a count cannot cover exactly 95%, and the default is built to err on the wide side. Each row is
      judged alone, so that sound rows cannot hide a bad one.
    measure: a coverage
  widths:
    name: Width of the default interval
    claim: >-
      With 130 clusters and 50 deaths or more, the default is within 10% of the percentile interval's width, in each
      row.
    tolerance: A mean ratio of 0.9 to 1.1, give or take z Monte Carlo errors.
    reason: Any interval covers if it is wide enough. This one may pay for its coverage only where deaths are few.
    measure: a ratio of widths
  others:
    name: Coverage of the other intervals
    claim: >-
      With 130 clusters and 50 deaths or more, every other kind of interval holds the estimand as often as theory says.
    tolerance: >-
      95%, less or more by the known errors of bootstrap intervals, give or take z binomial errors. Rows are pooled,
      allowing for their correlation.
    reason: >-
      Percentile intervals use normal quantiles where t's are due, and B resamples lose 2/(B + 1) of the coverage.
      Sampling a share f of the villages can overstate the variance by 1/(1 - f). Skewness moves coverage by up to 0.9
      times the estimate's relative variance, if it is that of a gamma variable. With fewer deaths that allows under
      90%, so those rows are shown and not checked.
    measure: a coverage

phrases:
  finding: >-
    From 5 reported deaths and 12 respondents upward, the default 95% interval covers {mean} on average, and {range} in
    single rows; {under} of the {rows} rows are under 94%. The rows that rest on less are not checked, and cover
    {unchecked}. With fewer than 15 deaths it covers {small}, where percentile intervals cover {small_percentile} and
    log-t intervals {small_log_t}.

report:
  - >-
    Each design was surveyed {surveys} times, with {resamples} resamples. The age-specific estimators ran in a Rwanda of
    a million people, and the crude ones in a DR Congo of 400,000. Coverage here is of the estimand, so it judges the
    interval and not the estimator's assumptions. A survey that gives no interval counts as a miss. The Monte Carlo
    error of a row's coverage is at most {error} where that is 90% or more.
  - table: designs
    caption: Coverage of the default interval, over the rows that rest on at least 5 deaths and 12 respondents.
    text: [Design, Estimator]
    numbers: [Rows, Fewest deaths, Coverage, Single rows]
  - subheading: The kinds of interval
  - >-
    Every kind was tried, with {contest_resamples} resamples, on the same {judged} surveys of 2,400 people, {measured}
    of 600 people and {measured} of 600 households.
  - figures:
      kinds:
        caption: Coverage by the size of the cell, in three designs of cluster sample.
        alt: Coverage of each kind of interval in four sizes of cell, against the nominal 95%.
  - table: kinds
    caption: The kinds of interval on the same cluster samples.
    text: [Reported deaths, Interval]
    numbers: [Cells, Coverage, Worst cell, Too low, Too high, Width]
    note: >-
      Too low and too high are the shares of intervals wholly below and above the estimand; each should be 2.5%. Width
      is the median over surveys, as a multiple of the estimand. The rest of 100% gave no interval.
