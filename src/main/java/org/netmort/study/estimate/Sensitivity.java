package org.netmort.study.estimate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.solvers.BisectionSolver;
import org.netmort.core.InputException;
import org.netmort.core.Spelling;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Nqx;
import org.netmort.demography.RowKey;
import org.netmort.demography.TargetDefinition;
import org.netmort.study.estimate.StatedFactors.Range;
import org.netmort.survey.Methods;
import org.netmort.survey.estimation.Estimate;

/**
 * What estimates would be if the estimators' conditions failed by stated amounts (Feehan, Mahy and Salganik 2017). A
 * rate is the truth times a product of factors, so it is corrected by dividing by that product.
 */
public final class Sensitivity {
    /** A row corrected by both ends of its factor, and the outer limits of the two corrected intervals. */
    public record Corrected(Estimate row, Range factor, double low, double high, double lower, double upper) {}

    /** A row corrected for one degree ratio and one ratio of precision to the true positive rate. */
    public record GridPoint(
            Estimate row, double degreeRatio, double reportingRatio, double estimate, double lower, double upper) {}

    /** The products of factors at which a row's corrected estimate, lower limit and upper limit equal a threshold. */
    public record Tipping(Estimate row, double threshold, double factor, double lowerFactor, double upperFactor) {}

    private static final double WIDEST = 1e6;
    private static final List<String> CORRECTABLE = StatedFactors.takers(factors -> !factors.isEmpty());

    private final SensitivityKeys keys;
    private final Methods methods;
    private final List<Estimate> rows;
    private final StatedFactors factors;
    private final Map<RowKey, Double> estimates = new HashMap<>();

    Sensitivity(SensitivityKeys keys, Methods methods, List<Estimate> all) {
        this.keys = keys;
        this.methods = methods;
        all.forEach(row -> estimates.put(row.key(), row.estimate()));
        List<String> chosen = keys.estimators().isEmpty() ? CORRECTABLE : keys.estimators();
        rows = all.stream()
                .filter(row -> {
                    RowKey key = row.key();
                    boolean rate = !key.quantity().equals(TargetDefinition.DEGREE)
                            && !key.quantity().equals(TargetDefinition.DEATHS);
                    return rate
                            && !key.quantity().isDhsSummary()
                            && chosen.contains(key.estimator())
                            && !key.network().contains(RowKey.MINUS);
                })
                .toList();
        if (rows.isEmpty()) {
            throw InputException.atKey(
                    "sensitivity",
                    "no estimator that is run can be corrected. Run one of " + CORRECTABLE + ", or remove this key.");
        }
        factors = new StatedFactors(keys, rows);
        for (String quantity : keys.thresholds().keySet()) {
            if (rows.stream().noneMatch(row -> row.key().quantity().label().equals(quantity))) {
                throw InputException.atKey(
                        "sensitivity.thresholds." + quantity,
                        "this analysis gives no " + quantity + ". Set a threshold for a quantity that it gives.");
            }
        }
    }

    static void check(SensitivityKeys keys) {
        for (String name : keys.estimators()) {
            if (!CORRECTABLE.contains(name)) {
                throw InputException.atKey(
                        "sensitivity.estimators",
                        "'" + name + "' cannot be corrected. " + Spelling.suggest(name, CORRECTABLE));
            }
        }
    }

    public SensitivityKeys keys() {
        return keys;
    }

    public List<Corrected> corrected() {
        return rows.stream().map(this::corrected).toList();
    }

    private Corrected corrected(Estimate row) {
        List<Range> parts = row.key().quantity().isProbability()
                ? ratesBehind(row.key()).stream()
                        .map(factors::product)
                        .distinct()
                        .toList()
                : List.of(factors.product(row.key()));
        if (parts.size() > 1 && row.estimate() > 0) {
            return correctedByAge(row);
        }
        // With no death to say how much each age counts, the limits get the widest of their factors.
        Range f = new Range(
                parts.stream().mapToDouble(Range::low).min().orElse(1),
                parts.stream().mapToDouble(Range::high).max().orElse(1));
        return corrected(row, f, (value, factor) -> correct(row, value, factor));
    }

    private static Corrected corrected(Estimate row, Range f, DoubleBinaryOperator by) {
        return new Corrected(
                row,
                f,
                by.applyAsDouble(row.estimate(), f.high()),
                by.applyAsDouble(row.estimate(), f.low()),
                by.applyAsDouble(row.lower(), f.high()),
                by.applyAsDouble(row.upper(), f.low()));
    }

    /** A probability whose rates have different factors. Its own factor is that on its cumulative hazard. */
    private Corrected correctedByAge(Estimate row) {
        double hazard = hazard(row.key(), rate -> 1);
        Range f = new Range(
                hazard / hazard(row.key(), rate -> factors.product(rate).low()),
                hazard / hazard(row.key(), rate -> factors.product(rate).high()));
        return corrected(row, f, (value, factor) -> scaled(value, 1 / factor));
    }

    /** The grid of the paper's figure 8, for the network estimators, with every other factor at 1. */
    public List<GridPoint> grid() {
        List<GridPoint> points = new ArrayList<>();
        for (Estimate row : rows) {
            if (!StatedFactors.enters("degree_ratio", row.key())) {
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
        return key.quantity().equals(TargetDefinition.CDR) && !key.ages().equals(AgeRange.ALL);
    }

    /** A probability is corrected through its rates; its limits move as its cumulative hazard does. */
    private double correct(Estimate row, double value, double factor) {
        if (factor == 1) {
            return value;
        }
        if (!row.key().quantity().isProbability()) {
            return value / factor;
        }
        return scaled(value, hazardRatio(row.key(), factor));
    }

    private static double scaled(double probability, double hazardRatio) {
        return -Math.expm1(Math.log1p(-probability) * hazardRatio);
    }

    private double hazardRatio(RowKey key, double factor) {
        if (methods.nqx() == Nqx.EXPONENTIAL) {
            return 1 / factor;
        }
        double ratio = hazard(key, rate -> factor) / hazard(key, rate -> 1);
        return Double.isNaN(ratio) ? 1 / factor : ratio;
    }

    /** The cumulative hazard of a probability's rates, each divided by its factor. */
    private double hazard(RowKey key, ToDoubleFunction<RowKey> factor) {
        return ratesBehind(key).stream()
                .mapToDouble(rate -> methods.nqx()
                        .hazard(
                                estimates.getOrDefault(rate, Double.NaN) / factor.applyAsDouble(rate),
                                rate.ages().overlap(key.ages())))
                .sum();
    }

    private List<RowKey> ratesBehind(RowKey key) {
        return methods.cells().all().stream()
                .filter(cell -> cell.sex() == key.sex() && cell.ages().overlap(key.ages()) > 0)
                .map(cell -> new RowKey(
                        key.estimator(),
                        key.network(),
                        key.weighting(),
                        TargetDefinition.DEATH_RATE,
                        cell.sex(),
                        cell.ages(),
                        null,
                        null))
                .toList();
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
