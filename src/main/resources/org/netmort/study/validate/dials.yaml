# Dials.java declares the keys.
heading: The dials, and equation C.8

world: |
  networks: {meal: {model: mixing, mean_degree: 108}}
  survey: {design: census}
  estimators: [network-survival]
  bootstrap: 0

# Work each effect out on paper, and never from a run.
settings:
  - {dials: ""}
  - {dials: "degree_ratio: 0.5", times: 0.5}
  - {dials: "degree_ratio: 1.5", times: 1.5}
  - {dials: "degree_ratio: 0.5, reporting_ratio: 1.5", times: 0.5, over: 1.5}
  - {dials: "degree_ratio: 1.5, reporting_ratio: 1.5", times: 1.5, over: 1.5}
  - {dials: "true_positive_rate: 0.8", times: 0.8}
  - {dials: "precision: 0.8", over: 0.8}
  - {dials: "known_size_ratio: 1.2", times: 1.2}
  - {dials: "probe_reporting_rate: 0.8", over: 0.8}
  - {dials: "frame_size_ratio: 1.2", over: 1.2}
  - {dials: "probe_degree_ratio: 1.2", over: 1.2}
  - {dials: "frame_coverage: 0.8", over: 0.8}

departures:
  - difference: c4 divides; C.8 multiplies by it
    dials: "frame_coverage: 0.8"
  - difference: K2 is over the cell's respondents; C.8 takes the whole frame
    dials: "weight_error: {cv: 0.8, correlation: {15: -0.3, 45: 0.6}}"
  - difference: g, the error in the frame's size, is not in C.8
    dials: "frame_size_ratio: 1.2"
  - difference: e, exposure over the number alive, is not in C.8
    dials: ""

checks:
  moved:
    name: Dials
    claim: Each dial moves the estimate by the factor worked out on paper, with nothing measured but the exposure.
    tolerance: z chance errors.
    reason: >-
      Chance picks the members of the known populations, whose mean degree has a relative variance of cv² over their
      number, and the reports that are dropped, which add at most one over the number of reports.
    measure: a ratio to the factor on paper
  corrected:
    name: Equation C.8, corrected
    claim: Where the printed equation departs from the simulation, the corrected one does not.

report:
  - >-
    The identity would hold even if a dial did nothing, since its factors are measured. Here the dials are held to their
    word, in {people} people. A degree ratio of 0.5 with η/τ of 1.5 is the worked example of Feehan, Mahy and Salganik
    (2017), whose estimates must be tripled. Weight errors have no such figure, because K1 and K2 depend on the answers.
  - table: effects
    caption: What each dial does to a census's death rates, pooled over the cells.
    text: Violations
    numbers: [On paper, Simulated, Chance error]
  - >-
    Equation C.8 in that paper's appendix differs from the identity in four ways. The first matters most: it corrects an
    estimate in the wrong direction.
  - table: departures
    caption: The estimand over the truth, in the cell where equation C.8 as printed is furthest from the simulation.
    text: [Difference, Violations, Cell]
    numbers: [Simulated, Corrected, As printed]
