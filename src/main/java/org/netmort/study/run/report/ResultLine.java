package org.netmort.study.run.report;

import static org.netmort.core.Lists.mapped;
import static org.netmort.core.Lists.where;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.netmort.demography.RowKey;
import org.netmort.study.Catalogue;
import org.netmort.study.run.ConditionResult;
import org.netmort.study.run.MonteCarloMeasure;
import org.netmort.study.run.Performance;
import org.netmort.study.run.ScoredRow;
import org.netmort.study.run.Summary;
import org.netmort.study.testbed.Target;
import org.netmort.study.wording.Amounts;
import org.netmort.study.wording.Approach;
import org.netmort.study.wording.RowKinds;
import org.netmort.study.wording.RowNames;
import org.netmort.survey.estimation.EstimatorDefinition;
import org.netmort.world.network.NetworkSpec;
import org.netmort.world.truth.BiasParts;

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

    double estimand() {
        return target().estimand();
    }

    BiasParts parts() {
        return target().parts();
    }

    /** The surveys that gave an estimate. */
    int surveys() {
        return performance().n();
    }

    double standardError() {
        return performance().empSe().value();
    }

    double rmse() {
        return performance().rmse().value();
    }

    double coverage() {
        return performance().coverage().value();
    }

    double estimandCoverage() {
        return performance().estimandCoverage().value();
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
        return RowKinds.isDifference(key());
    }

    boolean isCrude() {
        return RowKinds.isCrude(key());
    }

    EstimatorDefinition estimator() {
        return Catalogue.estimator(key());
    }

    /** The network behind it, if its reports are histories with a window of their own, counted in whole months. */
    Optional<NetworkSpec> histories() {
        return Optional.ofNullable(condition.scenario().networks().get(key().network()))
                .filter(network -> network.model() == NetworkSpec.Model.SIBLINGS);
    }

    double nominal() {
        return condition.scenario().methods().confidence();
    }

    String method() {
        return approach().label();
    }

    String what() {
        return RowNames.what(key());
    }

    String heading() {
        return RowNames.heading(key());
    }

    String ages() {
        return key().ages().label();
    }

    String name() {
        return what() + " by " + method();
    }

    String biasInWords() {
        return Amounts.signed(bias(), biasMargin());
    }

    String value(double value) {
        return Amounts.value(key().quantity(), value);
    }

    static List<ResultLine> all(ConditionResult condition) {
        return mapped(condition.rows(), row -> new ResultLine(condition, row));
    }

    static List<ResultLine> overall(ConditionResult condition) {
        return where(all(condition), line -> line.row().isOverall());
    }

    static List<ResultLine> ratesByAge(ConditionResult condition) {
        return where(overall(condition), line -> RowKinds.isRateByAge(line.key()));
    }

    static List<ResultLine> headline(ConditionResult condition) {
        return mapped(Summary.headline(condition), row -> new ResultLine(condition, row));
    }

    static Optional<ResultLine> mostBiased(List<ResultLine> lines) {
        return lines.stream()
                .filter(ResultLine::hasBias)
                .max(Comparator.comparingDouble(line -> Math.abs(line.bias())));
    }
}
