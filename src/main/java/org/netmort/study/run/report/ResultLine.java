package org.netmort.study.run.report;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.netmort.demography.AgeRange;
import org.netmort.demography.RowKey;
import org.netmort.demography.TargetDefinition;
import org.netmort.study.run.ConditionResult;
import org.netmort.study.run.MonteCarloMeasure;
import org.netmort.study.run.Performance;
import org.netmort.study.run.ScoredRow;
import org.netmort.study.run.Summary;
import org.netmort.study.testbed.Target;
import org.netmort.study.wording.Amounts;
import org.netmort.study.wording.Approach;
import org.netmort.study.wording.RowNames;
import org.netmort.world.network.NetworkSpec;

/** One row of results in its condition. */
record ResultLine(ConditionResult condition, ScoredRow row) {
    RowKey key() {
        return row.key();
    }

    Approach approach() {
        return Approach.of(key());
    }

    Performance performance() {
        return row.performance();
    }

    Target target() {
        return row.target();
    }

    double truth() {
        return target().truth();
    }

    double mean() {
        return performance().mean().value();
    }

    double bias() {
        return performance().relBias().value();
    }

    boolean hasBias() {
        return Double.isFinite(bias());
    }

    boolean hasEstimate() {
        return performance().n() > 0;
    }

    /** The Monte Carlo margin of one of this row's measures. */
    double margin(MonteCarloMeasure measure) {
        return MonteCarlo.margin(measure, performance().n(), 1);
    }

    double biasMargin() {
        return margin(performance().relBias());
    }

    /** The estimand against the truth: the bias that no sample size removes. */
    double censusBias() {
        return target().estimand() / truth() - 1;
    }
    /** The mean against the estimand. */
    double samplingBias() {
        return mean() / target().estimand() - 1;
    }

    double samplingMargin() {
        return margin(performance().mean()) / Math.abs(target().estimand());
    }

    double predictedBias() {
        return target().predicted() / truth() - 1;
    }

    /** Half the range that holds about 95% of single surveys' estimates. */
    double spread() {
        return MonteCarlo.Z * performance().empSe().value();
    }
    /** The lower end of that range. A rate is never negative, though a difference may be. */
    double low() {
        return isDifference() ? mean() - spread() : Math.max(0, mean() - spread());
    }

    double high() {
        return mean() + spread();
    }

    boolean isDifference() {
        return key().network().contains(RowKey.MINUS);
    }

    boolean isCrude() {
        return key().quantity() == TargetDefinition.CDR && key().ages().equals(AgeRange.ALL) && !isDifference();
    }

    /** The kinds of questions that estimators draw on. */
    enum Interview {
        NETWORK,
        SIBLINGS,
        HOUSEHOLD
    }

    Interview interview() {
        if (key().estimator().equals("household")) {
            return Interview.HOUSEHOLD;
        }
        NetworkSpec network = condition.scenario().networks().get(key().network());
        return network != null && network.model() == NetworkSpec.Model.SIBLINGS
                ? Interview.SIBLINGS
                : Interview.NETWORK;
    }

    double nominal() {
        return condition.scenario().methods().confidence();
    }

    String name() {
        return RowNames.what(key()) + " by " + approach().label();
    }

    String value(double value) {
        return Amounts.value(key().quantity(), value);
    }

    static Stream<ResultLine> all(ConditionResult condition) {
        return condition.rows().stream().map(row -> new ResultLine(condition, row));
    }

    static Stream<ResultLine> overall(ConditionResult condition) {
        return all(condition).filter(line -> line.row().isOverall());
    }

    static List<ResultLine> headline(ConditionResult condition) {
        return Summary.headline(condition).stream()
                .map(row -> new ResultLine(condition, row))
                .toList();
    }

    /** Groups lines, in the order in which the groups first appear. */
    static <K> Map<K, List<ResultLine>> group(List<ResultLine> lines, Function<ResultLine, K> by) {
        return lines.stream().collect(Collectors.groupingBy(by, LinkedHashMap::new, Collectors.toList()));
    }

    static Optional<ResultLine> mostBiased(List<ResultLine> lines) {
        return lines.stream()
                .filter(ResultLine::hasBias)
                .max(Comparator.comparingDouble(line -> Math.abs(line.bias())));
    }
}
