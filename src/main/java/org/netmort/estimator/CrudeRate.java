package org.netmort.estimator;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.netmort.demography.Days;
import org.netmort.demography.RowKey;
import org.netmort.instrument.household.HouseholdRosters;
import org.netmort.instrument.network.NetworkReports;
import org.netmort.survey.AnswerSet;
import org.netmort.survey.estimation.EstimationInput;
import org.netmort.survey.estimation.EstimatorDefinition;
import org.netmort.survey.estimation.RowRecipe;

/** Crude death rates: from counted networks and their blend (Breen and others 2025), and from household rosters. */
public enum CrudeRate implements EstimatorDefinition {
    NETWORK("network-cdr", "a network whose members the respondents counted, and recall_start"),
    BLENDED(
            "blended-cdr",
            "two networks whose members the respondents counted (those under blend or blend_of, if given), and recall_start"),
    HOUSEHOLD(
            "household",
            "household rosters: in a scenario add survey.household_survey, and in an analysis rosters and recall_start");

    private final String label;
    private final String needs;

    CrudeRate(String label, String needs) {
        this.label = label;
        this.needs = needs;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public String needs() {
        return needs;
    }

    @Override
    public Class<? extends AnswerSet> answers() {
        return this == HOUSEHOLD ? HouseholdRosters.class : NetworkReports.class;
    }

    @Override
    public String example() {
        return switch (this) {
            case NETWORK -> "networks: {kin: kin}";
            case BLENDED -> "{networks: {kin: kin, neighbours: neighbours}, blend: {kin: 0.5, neighbours: 0.5}}";
            case HOUSEHOLD -> "networks: {household: household}";
        };
    }

    @Override
    public Set<String> corrections() {
        return this == HOUSEHOLD
                ? Set.of("true_positive_rate", "precision")
                : Set.of("degree_ratio", "true_positive_rate", "precision");
    }

    @Override
    public Standing standing() {
        return this == BLENDED ? Standing.PREFERRED : Standing.USUAL;
    }

    @Override
    public List<RowRecipe> rows(EstimationInput source) {
        return switch (this) {
            case NETWORK ->
                source.counted().stream()
                        .<RowRecipe>flatMap(network -> rates(source, network).stream())
                        .toList();
            case BLENDED -> blend(source);
            case HOUSEHOLD -> household(source);
        };
    }

    private List<RowRecipe.Direct> rates(EstimationInput source, NetworkReports network) {
        return source.crudeColumns(network).rows(label, network.name());
    }

    private List<RowRecipe> household(EstimationInput source) {
        HouseholdRosters rosters = HouseholdRosters.in(source.survey());
        if (rosters == null || source.background().recallStart() == Days.UNKNOWN) {
            return List.of();
        }
        return List.copyOf(
                new HouseholdDays(source.survey(), rosters, source.methods().by()).rows(label, rosters.name()));
    }

    private List<RowRecipe> blend(EstimationInput source) {
        Map<String, Double> given = source.methods().blend();
        List<String> named = source.methods().blendOf();
        List<NetworkReports> pair = source.counted().stream()
                .filter(network -> given.isEmpty() || given.containsKey(network.name()))
                .filter(network -> named.isEmpty() || named.contains(network.name()))
                .sorted(Comparator.comparingInt(network -> named.indexOf(network.name())))
                .toList();
        if (pair.size() < 2) {
            return List.of();
        }
        String name = pair.get(0).name() + RowKey.PLUS + pair.get(1).name();
        double theta = given.getOrDefault(pair.get(0).name(), Double.NaN);
        List<RowRecipe.Direct> first = rates(source, pair.get(0));
        List<RowRecipe.Direct> second = rates(source, pair.get(1));
        // The rows under five come last, and only one of the two may have them.
        return IntStream.range(0, Math.min(first.size(), second.size()))
                .<RowRecipe>mapToObj(i -> new RowRecipe.Blend(
                        first.get(i).key().withNetwork(name),
                        first.get(i),
                        second.get(i),
                        theta,
                        first.get(0),
                        second.get(0)))
                .toList();
    }
}
