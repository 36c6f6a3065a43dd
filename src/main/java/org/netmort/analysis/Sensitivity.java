package org.netmort.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BisectionSolver;
import org.netmort.analysis.keys.SensitivityKeys;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Cells;
import org.netmort.demography.Nqx;
import org.netmort.demography.Quantity;
import org.netmort.demography.RowKey;
import org.netmort.estimation.Estimate;
import org.netmort.io.InputException;
import org.netmort.io.Spelling;
import org.netmort.methods.Methods;

/**
 * What estimates would be if the estimators' conditions failed by stated amounts (Feehan, Mahy and Salganik 2017). A
 * rate is the truth times a product of factors, so it is corrected by dividing by that product.
 */
public final class Sensitivity {
    /** The least and the greatest value of a product of factors. */
    public record Range(double low, double high) {
        public boolean isOne() {
            return low == 1 && high == 1;
        }

        static Range of(List<Double> values, double shift) {
            return new Range(values.get(0) + shift, values.get(values.size() - 1) + shift);
        }

        Range times(List<Double> values) {
            Range other = of(values, 0);
            return new Range(low * other.low, high * other.high);
        }

        Range over(List<Double> values) {
            Range other = of(values, 0);
            return new Range(low / other.high, high / other.low);
        }
    }

    /** A row corrected by both ends of its factor, and the outer limits of the two corrected intervals. */
    public record Corrected(Estimate row, Range factor, double low, double high, double lower, double upper) {}

    /** A row corrected for one degree ratio and one ratio of precision to the true positive rate. */
    public record GridPoint(
            Estimate row, double degreeRatio, double reportingRatio, double estimate, double lower, double upper) {}

    /** The products of factors at which a row's corrected estimate, lower limit and upper limit equal a threshold. */
    public record Tipping(Estimate row, double threshold, double factor, double lowerFactor, double upperFactor) {}

    private static final String NETWORK_SURVIVAL = "network-survival";
    private static final List<String> NETWORK = List.of(NETWORK_SURVIVAL, "network-cdr", "blended-cdr");
    private static final List<String> CORRECTABLE = Stream.concat(
                    NETWORK.stream(), Stream.of("household", "sibling", "sibling-individual", "sibling-gakidou-king"))
            .toList();
    private static final double WIDEST = 1e6;

    private final SensitivityKeys keys;
    private final Methods methods;
    private final List<Estimate> rows;
    private final Map<RowKey, Double> estimates = new HashMap<>();

    Sensitivity(SensitivityKeys keys, Methods methods, List<Estimate> all) {
        this.keys = keys;
        this.methods = methods;
        all.forEach(row -> estimates.put(row.key(), row.estimate()));
        List<String> chosen = keys.estimators().isEmpty() ? CORRECTABLE : keys.estimators();
        rows = all.stream()
                .filter(row -> {
                    RowKey key = row.key();
                    boolean rate = key.quantity() != Quantity.DEGREE && key.quantity() != Quantity.DEATHS;
                    return rate
                            && chosen.contains(key.estimator())
                            && !key.network().contains(RowKey.MINUS);
                })
                .toList();
        if (rows.isEmpty()) {
            throw InputException.atKey(
                    "sensitivity",
                    "no estimator that is run can be corrected. Run one of " + CORRECTABLE + ", or remove this key.");
        }
        keys.factors().keySet().forEach(this::requireEffect);
        for (String quantity : keys.thresholds().keySet()) {
            if (rows.stream().anyMatch(row -> row.key().quantity().label().equals(quantity))) {
                continue;
            }
            throw InputException.atKey(
                    "sensitivity.thresholds." + quantity,
                    "this analysis gives no " + quantity + ". Set a threshold for a quantity that it gives.");
        }
    }

    /** A factor that corrects nothing would let an uncorrected estimate pass for a corrected one. */
    private void requireEffect(String factor) {
        List<String> takers =
                switch (factor) {
                    case "true_positive_rate", "precision" -> CORRECTABLE;
                    case "degree_ratio" -> NETWORK;
                    default -> List.of(NETWORK_SURVIVAL);
                };
        if (rows.stream().anyMatch(row -> takers.contains(row.key().estimator()))) {
            return;
        }
        throw InputException.atKey(
                "sensitivity." + factor,
                "this factor enters only " + String.join(", ", takers)
                        + ", and none of those is corrected here. Remove it.");
    }

    static void check(SensitivityKeys keys) {
        for (String name : keys.estimators()) {
            if (CORRECTABLE.contains(name)) {
                continue;
            }
            throw InputException.atKey(
                    "sensitivity.estimators",
                    "'" + name + "' cannot be corrected. " + Spelling.suggest(name, CORRECTABLE));
        }
    }

    public SensitivityKeys keys() {
        return keys;
    }

    /** The estimand over the truth. Only the factors that enter an estimator count for it. */
    Range factor(String estimator) {
        Range factor = Range.of(keys.truePositiveRate(), 0).over(keys.precision());
        if (NETWORK.contains(estimator)) {
            factor = factor.times(keys.degreeRatio());
        }
        if (!estimator.equals(NETWORK_SURVIVAL)) {
            return factor;
        }
        return factor.times(keys.knownSizeRatio())
                .over(keys.probeDegreeRatio())
                .over(keys.probeReportingRate())
                .times(keys.exposureRatio())
                .over(keys.frameCoverage())
                .over(keys.frameSizeRatio())
                .times(keys.k1().stream().map(k -> 1 + k).toList())
                .over(keys.k2().stream().map(k -> 1 + k).toList());
    }

    public List<Corrected> corrected() {
        return rows.stream()
                .map(row -> {
                    Range f = factor(row.key().estimator());
                    return new Corrected(
                            row,
                            f,
                            correct(row, row.estimate(), f.high),
                            correct(row, row.estimate(), f.low),
                            correct(row, row.lower(), f.high),
                            correct(row, row.upper(), f.low));
                })
                .toList();
    }

    /** The grid of the paper's figure 8, for the network estimators, with every other factor at 1. */
    public List<GridPoint> grid() {
        List<GridPoint> points = new ArrayList<>();
        for (Estimate row : rows) {
            if (!NETWORK.contains(row.key().estimator())) {
                continue;
            }
            for (double reporting : keys.grid()) {
                for (double degree : keys.grid()) {
                    double f = degree / reporting;
                    points.add(new GridPoint(
                            row,
                            degree,
                            reporting,
                            correct(row, row.estimate(), f),
                            correct(row, row.lower(), f),
                            correct(row, row.upper(), f)));
                }
            }
        }
        return points;
    }

    public List<Tipping> tipping() {
        List<Tipping> all = new ArrayList<>();
        for (Estimate row : rows) {
            Double level = keys.thresholds().get(row.key().quantity().label());
            if (level == null || isOfChildren(row.key())) {
                continue;
            }
            all.add(new Tipping(
                    row,
                    level,
                    tip(row, row.estimate(), level),
                    tip(row, row.lower(), level),
                    tip(row, row.upper(), level)));
        }
        return all;
    }

    /** The crude rate under five has thresholds of its own, so that for all ages would mislead. */
    private static boolean isOfChildren(RowKey key) {
        return key.quantity() == Quantity.CDR && !key.ages().equals(AgeRange.ALL);
    }

    /** A probability is corrected through its rates; its limits move as its cumulative hazard does. */
    private double correct(Estimate row, double value, double factor) {
        if (factor == 1) {
            return value;
        }
        if (!row.key().quantity().isProbability()) {
            return value / factor;
        }
        return -Math.expm1(Math.log1p(-value) * hazardRatio(row.key(), factor));
    }

    private double hazardRatio(RowKey key, double factor) {
        if (methods.nqx() == Nqx.EXPONENTIAL) {
            return 1 / factor;
        }
        double ratio = hazard(key, factor) / hazard(key, 1);
        return Double.isNaN(ratio) ? 1 / factor : ratio;
    }

    private double hazard(RowKey key, double factor) {
        Cells cells = methods.cells();
        return -Math.log1p(-methods.nqx()
                .probability(
                        cells,
                        requireNonNull(key.sex()),
                        key.ages(),
                        c -> estimates.getOrDefault(
                                        new RowKey(
                                                key.estimator(),
                                                key.network(),
                                                key.weighting(),
                                                Quantity.DEATH_RATE,
                                                key.sex(),
                                                cells.get(c).ages(),
                                                null,
                                                null),
                                        Double.NaN)
                                / factor));
    }

    private double tip(Estimate row, double value, double level) {
        if (!(value > 0)) {
            return Double.NaN;
        }
        if (!row.key().quantity().isProbability()) {
            return value / level;
        }
        DoubleUnaryOperator excess = logFactor -> correct(row, value, Math.exp(logFactor)) - level;
        double bound = Math.log(WIDEST);
        if (!(excess.applyAsDouble(-bound) > 0 && excess.applyAsDouble(bound) < 0)) {
            return Double.NaN;
        }
        return Math.exp(new BisectionSolver(1e-14).solve(200, excess::applyAsDouble, -bound, bound));
    }
}
