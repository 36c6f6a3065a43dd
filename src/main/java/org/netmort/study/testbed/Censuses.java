package org.netmort.study.testbed;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.netmort.core.Numbers;
import org.netmort.core.compute.Workers;
import org.netmort.demography.RowKey;
import org.netmort.spi.Plugins;
import org.netmort.study.Catalogue;
import org.netmort.survey.Dataset;
import org.netmort.survey.Methods;
import org.netmort.survey.Weighting;
import org.netmort.survey.estimation.Estimate;
import org.netmort.survey.estimation.Estimates;
import org.netmort.survey.estimation.Estimation;
import org.netmort.survey.estimation.EstimatorDefinition;

/** What the estimators give on three censuses: with perfect answers, with the real ones, and with the real selection too. */
final class Censuses {
    static final int PILOTS = 20;

    private final Map<RowKey, Estimate> expected;
    private final Map<RowKey, Estimate> reported;
    private final Map<RowKey, Estimate> perfect;
    private final List<RowKey> keys;
    /** For a blend whose weight is estimated, its mean over pilot surveys. */
    private final Map<Blend, Double> theta = new HashMap<>();

    private record Blend(String estimator, String weighting) {
        static Blend of(RowKey key) {
            return new Blend(key.estimator(), key.weighting());
        }
    }

    Censuses(Methods methods, Surveys surveys, Plugins plugins, Workers workers, IntFunction<Estimates> pilot) {
        // A blend's estimand is made from its parts, so they are taken even if not asked for.
        List<String> unasked = Catalogue.ESTIMATORS.stream()
                .filter(estimator -> methods.estimators().contains(estimator.label()))
                .flatMap(estimator -> estimator.blends().stream())
                .map(EstimatorDefinition::label)
                .filter(part -> !methods.estimators().contains(part))
                .distinct()
                .toList();
        Methods withParts = methods;
        for (String part : unasked) {
            withParts = withParts.withEstimator(part);
        }
        Estimation estimation = Catalogue.estimation(withParts, plugins);
        // A national census takes a while, so one that would repeat another is not taken.
        boolean ideal = surveys.isIdeal();
        List<List<Dataset>> censuses = ideal
                ? List.of(surveys.expected())
                : List.of(surveys.expected(), surveys.unweighted(), surveys.perfect());
        List<Map<RowKey, Estimate>> results =
                workers.map(censuses.size(), k -> byKey(estimation.points(censuses.get(k))));
        expected = results.get(0);
        reported = results.get(ideal ? 0 : 1);
        perfect = results.get(ideal ? 0 : 2);
        keys = expected.keySet().stream()
                .filter(key -> !unasked.contains(key.estimator()))
                .toList();
        if (methods.blend().isEmpty()
                && methods.bootstrap() > 0
                && keys.stream().anyMatch(Censuses::isBlend)) {
            theta.putAll(workers.map(PILOTS, pilot).stream()
                    .flatMap(estimates -> estimates.rows().stream())
                    .filter(row -> isBlend(row.key()) && Double.isFinite(row.theta()))
                    .collect(Collectors.groupingBy(
                            row -> Blend.of(row.key()), Collectors.averagingDouble(Estimate::theta))));
        }
    }

    private static boolean isBlend(RowKey key) {
        return Catalogue.estimator(key).blends().isPresent();
    }

    private static Map<RowKey, Estimate> byKey(Estimates estimates) {
        Map<RowKey, Estimate> rows = new LinkedHashMap<>();
        for (Estimate row : estimates.rows()) {
            rows.put(row.key(), row);
        }
        return rows;
    }

    List<RowKey> keys() {
        return keys;
    }

    double estimand(RowKey key) {
        return value(expected, key, key);
    }

    double reported(RowKey key) {
        return value(reported, key.withWeighting(Weighting.DESIGN.label()), key);
    }

    double perfect(RowKey key) {
        return value(perfect, key.withWeighting(Weighting.DESIGN.label()), key);
    }

    /** Why a row has no estimand, or how a blend's was found. */
    String note(RowKey key) {
        Estimate row = expected.get(key);
        Double first = theta.get(Blend.of(key));
        if (first != null) {
            return "The estimand gives the first network a weight of "
                    + Numbers.significant(first, 2) + ", the mean of "
                    + PILOTS + " pilot surveys.";
        }
        return row != null && Double.isNaN(row.estimate()) ? row.note() : "";
    }

    private double value(Map<RowKey, Estimate> census, RowKey key, RowKey weighted) {
        Double first = theta.get(Blend.of(weighted));
        if (first == null) {
            return value(census, key);
        }
        RowKey part = key.withEstimator(
                Catalogue.estimator(key).blends().orElseThrow().label());
        int plus = key.network().indexOf(RowKey.PLUS);
        return first * value(census, part.withNetwork(key.network().substring(0, plus)))
                + (1 - first) * value(census, part.withNetwork(key.network().substring(plus + 1)));
    }

    private static double value(Map<RowKey, Estimate> census, RowKey key) {
        Estimate row = census.get(key);
        return row == null ? Double.NaN : row.estimate();
    }
}
