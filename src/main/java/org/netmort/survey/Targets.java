package org.netmort.survey;

import java.util.List;

/** Population counts: one row for each combination of the variables' levels. Raking sums them to margins. */
public record Targets(List<Variable> variables, double[] population) {}
