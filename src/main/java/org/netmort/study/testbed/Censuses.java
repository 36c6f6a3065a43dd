package org.netmort.study.testbed;

import java.util.ArrayList;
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
import org.netmort.study.scenario.Scenario;
import org.netmort.survey.Dataset;
import org.netmort.survey.Methods;
import org.netmort.survey.Weighting;
import org.netmort.survey.estimation.Estimate;
import org.netmort.survey.estimation.Estimates;
import org.netmort.survey.estimation.Estimation;
import org.netmort.world.Mechanisms;
import org.netmort.world.Violations;

/** What the estimators give on three censuses: with perfect answers, with the real ones, and with the real selection too. */
final class Censuses {
    static final int PILOTS = 20;
    private static final String BLEND = "blended-cdr";
    private static final String PART = "network-cdr";

    private final Map<RowKey, Estimate> expected;
    private final Map<RowKey, Estimate> reported;
    private final Map<RowKey, Estimate> perfect;
    private final List<RowKey> keys;
    /** For a blend whose weight is estimated, its mean over pilot surveys under each weighting. */
    private final Map<String, Double> theta = new HashMap<>();

    Censuses(Scenario scenario, Surveys surveys, Plugins plugins, Workers workers, IntFunction<Estimates> pilot) {
        Methods methods = scenario.methods();
        boolean needsParts =
                methods.estimators().contains(BLEND) && !methods.estimators().contains(PART);
        Estimation estimation = Catalogue.estimation(needsParts ? methods.withEstimator(PART) : methods, plugins);
        List<List<Dataset>> censuses = new ArrayList<>(List.of(surveys.expected()));
        // A national census takes a while, so one that would repeat another is not taken.
        boolean ideal = scenario.violations().equals(Violations.none())
                && scenario.mechanisms().equals(Mechanisms.none())
                && !scenario.hasRosters()
                && !scenario.survey().sampling().standsAtHubs()
                && scenario.weighting().stream()
                        .allMatch(spec -> spec.weighting().equals(Weighting.DESIGN));
        if (!ideal) {
            censuses.addAll(List.of(surveys.unweighted(false), surveys.unweighted(true)));
        }
        List<Map<RowKey, Estimate>> results =
                workers.map(censuses.size(), k -> byKey(estimation.points(censuses.get(k))));
        expected = results.get(0);
        reported = results.get(ideal ? 0 : 1);
        perfect = results.get(ideal ? 0 : 2);
        keys = expected.keySet().stream()
                .filter(key -> !needsParts || !key.estimator().equals(PART))
                .toList();
        if (methods.blend().isEmpty()
                && methods.bootstrap() > 0
                && keys.stream().anyMatch(key -> key.estimator().equals(BLEND))) {
            theta.putAll(workers.map(PILOTS, pilot).stream()
                    .flatMap(estimates -> estimates.rows().stream())
                    .filter(row -> row.key().estimator().equals(BLEND) && Double.isFinite(row.theta()))
                    .collect(Collectors.groupingBy(
                            row -> row.key().weighting(), Collectors.averagingDouble(Estimate::theta))));
        }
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
        if (usesPilots(key)) {
            return "The estimand gives the first network a weight of "
                    + Numbers.significant(theta.getOrDefault(key.weighting(), Double.NaN), 2) + ", the mean of "
                    + PILOTS + " pilot surveys.";
        }
        return row != null && Double.isNaN(row.estimate()) ? row.note() : "";
    }

    private boolean usesPilots(RowKey key) {
        return key.estimator().equals(BLEND) && theta.containsKey(key.weighting());
    }

    private double value(Map<RowKey, Estimate> census, RowKey key, RowKey weighted) {
        if (!usesPilots(weighted)) {
            return value(census, key);
        }
        int plus = key.network().indexOf(RowKey.PLUS);
        double first = theta.getOrDefault(weighted.weighting(), Double.NaN);
        return first
                        * value(
                                census,
                                key.withEstimator(PART)
                                        .withNetwork(key.network().substring(0, plus)))
                + (1 - first)
                        * value(
                                census,
                                key.withEstimator(PART)
                                        .withNetwork(key.network().substring(plus + 1)));
    }

    private static double value(Map<RowKey, Estimate> census, RowKey key) {
        Estimate row = census.get(key);
        return row == null ? Double.NaN : row.estimate();
    }
}
