# All of Rwanda, person by person and tie by tie. With this many surveys, coverage is known to about 0.2 points.
format: 1
name: rwanda-national
description: A survey of a network of 108 ties, 10,000 times over, on the whole country's 10.7 million people.
seed: 1
replicates: 10000

population: {demography: rwanda, size: 10700000}
networks:
  meal: {model: mixing, mean_degree: 108}
survey: {design: two-stage, respondents: 2400, clusters: 130}

estimators: [network-survival]
bootstrap: 1000
