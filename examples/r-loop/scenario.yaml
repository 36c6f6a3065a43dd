# A small world for trying an estimator written in R. See docs/r.md.
format: 1
name: r-loop
replicates: 100
population: {size: 200000}
networks:
  meal: {model: mixing, mean_degree: 50}
survey: {design: two-stage, respondents: 1000, clusters: 50}
age_groups: [15, 60]
estimators: [network-survival]
