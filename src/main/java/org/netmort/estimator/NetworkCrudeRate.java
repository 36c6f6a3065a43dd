package org.netmort.estimator;

import java.util.List;
import java.util.Set;
import org.netmort.instrument.network.NetworkReports;
import org.netmort.survey.estimation.EstimationInput;
import org.netmort.survey.estimation.RowRecipe;

/** The crude death rate from a network whose members were counted (Breen and others 2025). */
public final class NetworkCrudeRate extends BuiltInEstimator {
    public static final String NAME = "network-cdr";

    public NetworkCrudeRate() {
        super(
                NAME,
                NetworkReports.class,
                "a network whose members the respondents counted, and recall_start",
                "Divides the deaths reported in a network by its counted members times the days of recall.");
    }

    @Override
    public String example() {
        return "networks: {kin: kin}";
    }

    @Override
    public Set<String> corrections() {
        return Set.of("degree_ratio", "true_positive_rate", "precision");
    }

    @Override
    public List<RowRecipe> rows(EstimationInput source) {
        return NetworkReports.counted(source.survey()).stream()
                .<RowRecipe>flatMap(network -> NetworkDays.rates(NAME, source, network).stream())
                .toList();
    }
}
