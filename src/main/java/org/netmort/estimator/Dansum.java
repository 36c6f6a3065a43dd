package org.netmort.estimator;

import java.util.List;
import java.util.Set;
import org.netmort.instrument.network.NetworkReports;
import org.netmort.survey.estimation.EstimationInput;
import org.netmort.survey.estimation.RowRecipe;

/** The precursor of network survival. They differ in one thing: here a degree is ties to the whole population, not to the frame. */
public final class Dansum extends BuiltInEstimator {
    public static final String NAME = "dansum";

    public Dansum() {
        super(
                NAME,
                NetworkReports.class,
                "answers about known populations, the length of the reference period, reported deaths and population_size",
                "Divides the deaths reported of each age and sex by that group's ties to the whole population.");
    }

    @Override
    public boolean needsCells() {
        return true;
    }

    @Override
    public Set<String> ownKeys() {
        return Set.of("dansum_children");
    }

    @Override
    public Standing standing() {
        return Standing.SUPERSEDED;
    }

    @Override
    public String caveat() {
        return "Where only adults are interviewed, dansum runs low by design.";
    }

    @Override
    public String visibilityCause() {
        return "chiefly dansum's own formula, which counts ties to people off the frame";
    }

    @Override
    public List<RowRecipe> rows(EstimationInput source) {
        if (Double.isNaN(source.background().populationSize())) return List.of();
        return CellRows.of(this, source, CellColumns.cells(source), List.of());
    }
}
