package org.netmort.api;

import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.netmort.core.Lists;
import org.netmort.demography.AgeRange;
import org.netmort.demography.RowKey;
import org.netmort.study.run.ConditionResult;
import org.netmort.study.run.MonteCarloMeasure;
import org.netmort.study.run.Performance;
import org.netmort.study.run.RunResult;
import org.netmort.study.run.ScoredRow;
import org.netmort.study.run.Summary;
import org.netmort.study.run.Verdict;
import org.netmort.study.testbed.Target;

/** What a run found. */
public final class Results {
    private final RunResult result;

    Results(RunResult result) {
        this.result = result;
    }

    /** Every row, in the order of results.csv. */
    public List<Row> rows() {
        return result.conditions().stream()
                .flatMap(condition -> condition.rows().stream().map(row -> row(condition, row)))
                .toList();
    }

    /** The rows of one estimator and quantity, such as {@code network-survival} and {@code 45q15}. */
    public List<Row> rows(String estimator, String quantity) {
        return Lists.where(
                rows(),
                row -> row.estimator().equals(estimator) && row.quantity().equals(quantity));
    }

    /** A sentence for each range under {@code expect} that the results miss. */
    public List<String> missedExpectations() {
        return Lists.mapped(result.missed(), Verdict::describe);
    }

    /** The table that {@code netmort run} prints. */
    @Override
    public String toString() {
        return Summary.table(result).plainText();
    }

    private static Row row(ConditionResult condition, ScoredRow row) {
        RowKey key = row.key();
        Target target = row.target();
        Performance p = row.performance();
        return new Row(
                condition.number(),
                condition.swept(),
                key.estimator(),
                key.network(),
                key.weighting(),
                key.quantity().label(),
                key.sex() == null ? "all" : key.sex().label(),
                key.ages().from(),
                key.ages().to() == AgeRange.OPEN
                        ? OptionalInt.empty()
                        : OptionalInt.of(key.ages().to()),
                Objects.toString(key.area(), ""),
                Objects.toString(key.month(), ""),
                target.truth(),
                target.estimand(),
                target.predicted(),
                p.n(),
                p.failed(),
                of(p.mean()),
                of(p.bias()),
                of(p.relBias()),
                of(p.empSe()),
                of(p.mse()),
                of(p.rmse()),
                of(p.modelSe()),
                of(p.coverage()),
                of(p.estimandCoverage()),
                of(p.width()),
                of(p.detection()),
                of(p.falseAlarm()),
                of(p.intervalAbove()),
                row.note());
    }

    private static Measure of(MonteCarloMeasure measure) {
        return new Measure(measure.value(), measure.mcse());
    }
}
