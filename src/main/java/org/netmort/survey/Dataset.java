package org.netmort.survey;

import java.util.List;

/** A survey and the ways in which it is to be weighted. A study may have several, such as a quota and a household sample. */
public record Dataset(String name, Survey survey, List<WeightingPlan> weightings) {}
