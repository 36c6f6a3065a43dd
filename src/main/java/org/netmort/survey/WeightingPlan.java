package org.netmort.survey;

import org.jspecify.annotations.Nullable;

/** One way to weight a survey, with the outside data that it needs. */
public record WeightingPlan(
        Weighting weighting,
        @Nullable Targets targets,
        @Nullable ReferenceSample reference) {
    /** The design weights as they stand. */
    public static final WeightingPlan DESIGN = new WeightingPlan(Weighting.DESIGN, null, null);
}
