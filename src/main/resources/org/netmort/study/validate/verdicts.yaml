# The words of the report's first section.
heading: Verdicts
phrases:
  caption: Each check, with the comparison that came nearest to its limit or went furthest past it.
  caught: >-
    A fault counts as caught if the check would fail on 19 seeds in 20. The one shown is for the check's bluntest
    comparison; checks.csv gives each comparison's.
  chance: >-
    Of the comparisons, {random} rest on chance. Each may stray from the range that theory gives it by z = {z} of its
    standard errors, and a little more where it is skewed. That z is set so that a sound build fails anywhere on about
    one seed in {seeds} at most (Bonferroni's bound). checks.csv lists every comparison.
  limits: >-
    The checks show that the estimators, their intervals and the simulator agree with theory. They cannot show that the
    simulated world is like yours. To write this report again:
