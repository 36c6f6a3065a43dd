# Two key informants and a count of graves in each of 20 sampled villages, matched by name. The data are made up.
format: 1
name: Lists example
respondents:
  file: villages.csv              # with each village's population, and its children under five
  columns: {id: village, cluster: village}
lists:
  file: deaths.csv
  columns: [chief, health_worker, graves]
  informants: [chief, health_worker]
recall_start: 2024-04-01
