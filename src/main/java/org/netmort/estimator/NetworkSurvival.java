package org.netmort.estimator;

import java.util.List;
import java.util.Set;
import org.netmort.instrument.network.NetworkReports;
import org.netmort.survey.estimation.EstimationInput;
import org.netmort.survey.estimation.RowRecipe;

/** The network survival estimator (Feehan, Mahy and Salganik 2017). */
public final class NetworkSurvival extends BuiltInEstimator {
    public static final String NAME = "network-survival";

    public NetworkSurvival() {
        super(
                NAME,
                NetworkReports.class,
                "answers about known populations, the length of the reference period and reported deaths",
                "Divides the deaths reported of each age and sex by that group's ties to people who could be interviewed.");
    }

    @Override
    public Set<String> corrections() {
        return Set.of(
                "degree_ratio",
                "true_positive_rate",
                "precision",
                "known_size_ratio",
                "probe_degree_ratio",
                "probe_reporting_rate",
                "frame_coverage",
                "k1",
                "k2",
                "exposure_ratio",
                "frame_size_ratio");
    }

    @Override
    public boolean followsBiasIdentity() {
        return true;
    }

    @Override
    public boolean needsCells() {
        return true;
    }

    @Override
    public boolean needsFrameSize() {
        return true;
    }

    @Override
    public List<RowRecipe> rows(EstimationInput source) {
        return CellRows.of(this, source, source.cells(), List.of(CellRows::deaths, CellRows::degree));
    }
}
