package org.netmort.estimator;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.netmort.core.InputException;
import org.netmort.demography.RowKey;
import org.netmort.instrument.network.NetworkReports;
import org.netmort.survey.Methods;
import org.netmort.survey.estimation.EstimationInput;
import org.netmort.survey.estimation.EstimatorDefinition;
import org.netmort.survey.estimation.RowRecipe;

/** A weighted mean of two networks' crude death rates (Breen and others 2025). */
public final class BlendedCrudeRate extends BuiltInEstimator {
    public static final String NAME = "blended-cdr";

    public BlendedCrudeRate() {
        super(
                NAME,
                NetworkReports.class,
                "two networks whose members the respondents counted (those under blend or blend_of, if given), and recall_start",
                "Takes a weighted mean of the crude death rates of two counted networks.");
    }

    @Override
    public String example() {
        return "{networks: {kin: kin, neighbours: neighbours}, blend: {kin: 0.5, neighbours: 0.5}}";
    }

    @Override
    public Set<String> corrections() {
        return Set.of("degree_ratio", "true_positive_rate", "precision");
    }

    @Override
    public Standing standing() {
        return Standing.PREFERRED;
    }

    @Override
    public Optional<EstimatorDefinition> blends() {
        return Optional.of(new NetworkCrudeRate());
    }

    @Override
    public List<RowRecipe> rows(EstimationInput source) {
        Map<String, Double> given = source.methods().blend();
        List<String> named = source.methods().blendOf();
        List<NetworkReports> pair = NetworkReports.counted(source.survey()).stream()
                .filter(network -> given.isEmpty() || given.containsKey(network.name()))
                .filter(network -> named.isEmpty() || named.contains(network.name()))
                .sorted(Comparator.comparingInt(network -> named.indexOf(network.name())))
                .toList();
        if (pair.size() < 2) {
            return List.of();
        }
        String name = pair.get(0).name() + RowKey.PLUS + pair.get(1).name();
        double theta = given.getOrDefault(pair.get(0).name(), Double.NaN);
        List<RowRecipe.Direct> first = NetworkDays.rates(NAME, source, pair.get(0));
        List<RowRecipe.Direct> second = NetworkDays.rates(NAME, source, pair.get(1));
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

    @Override
    public void check(Methods methods, boolean fed) {
        if (methods.estimators().contains(NAME) && methods.blend().isEmpty() && methods.bootstrap() == 0) {
            throw InputException.atKey(
                    "blend",
                    NAME
                            + " estimates its weights from the bootstrap, which is 0. Give them here, or set bootstrap to 1000.");
        }
        boolean described = !methods.blend().isEmpty() || !methods.blendOf().isEmpty();
        if (described && !fed && methods.estimators().isEmpty()) {
            throw InputException.atKey(methods.blend().isEmpty() ? "blend_of" : "blend", "this needs " + needs() + ".");
        }
    }
}
