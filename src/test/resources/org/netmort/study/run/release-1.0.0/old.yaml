replicates: 6
bootstrap: 20
age_groups: [15, 60]
population: {size: 6000}
known_populations:
  groups: [{name: teachers, size: 60}, {name: nurses, size: 40}, {name: drivers, size: 90}]
networks: {meal: {model: mixing, mean_degree: 30}, siblings: {model: siblings}}
survey: {respondents: 300, clusters: 12, household_survey: 200}
sweep: {violations.true_positive_rate.female: [1, 0.8], violations.true_positive_rate.male: [1]}
