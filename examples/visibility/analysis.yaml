# The network example, with 60 interviews in bereaved households that measure how visible the dead are. The data are made up.
format: 1
name: Visibility example
surveys:
  adults:
    network: meal
    respondents:
      file: ../network/respondents.csv
      columns: {stratum: region, cluster: village}
    deaths: ../network/deaths.csv
    known_populations: ../network/known.csv
    codes: {dont_know: [99]}
    top_code: 30
    frame_size: 1200000
  bereaved:
    respondents:             # one row for each death
      file: bereaved.csv
      columns: {cluster: village}
    visibility: meal         # the dead_ and living_ columns already have their roles' names
    codes: {dont_know: [99]}
estimators: [generalized-survival, network-survival]
