replicates: 2000
bootstrap: 20
interval: percentile
age_groups: [15, 60]
population: {size: 6000}
networks: {siblings: {model: siblings}}
survey: {respondents: 300, clusters: 12}
