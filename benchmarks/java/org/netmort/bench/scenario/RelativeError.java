package org.netmort.bench.scenario;

import static org.netmort.core.Lists.mapped;

import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.netmort.demography.RowKey;
import org.netmort.study.run.MonteCarloMeasure;
import org.netmort.study.run.Replicate;
import org.netmort.study.testbed.Target;

/**
 * The root mean square of (estimate - truth) / truth, over some rows and the replicates. A survey's rows are averaged
 * first: they are not independent, and only the surveys are.
 */
final class RelativeError implements Consumer<Replicate> {
    private final List<Target> targets;
    private final List<Integer> places;
    private final SummaryStatistics squares = new SummaryStatistics();
    private final SummaryStatistics errors = new SummaryStatistics();
    private int failed;
    private String reason = "";

    RelativeError(List<RowKey> rows, List<Target> targets) {
        this.targets = targets;
        places = mapped(rows, mapped(targets, Target::key)::indexOf);
    }

    /** A survey that fails in any of the rows is counted as failed, and left out. */
    @Override
    public void accept(Replicate replicate) {
        double sum = 0;
        double sumOfSquares = 0;
        for (int row : places) {
            double error = row < 0
                    ? Double.NaN
                    : replicate.estimate(row) / targets.get(row).truth() - 1;
            if (!Double.isFinite(error)) {
                failed++;
                reason = replicate.failures().getOrDefault(row, "Nobody in one of the groups died.");
                return;
            }
            sum += error;
            sumOfSquares += error * error;
        }
        if (!places.isEmpty()) {
            errors.addValue(sum / places.size());
            squares.addValue(sumOfSquares / places.size());
        }
    }

    int surveys() {
        return (int) squares.getN();
    }

    int failed() {
        return failed;
    }

    /** Why the last survey to fail did. */
    String reason() {
        return reason;
    }

    MonteCarloMeasure rmse() {
        MonteCarloMeasure mse = mean(squares);
        double root = Math.sqrt(mse.value());
        return new MonteCarloMeasure(root, root == 0 ? mse.mcse() : mse.mcse() / (2 * root));
    }

    MonteCarloMeasure bias() {
        return mean(errors);
    }

    private static MonteCarloMeasure mean(SummaryStatistics terms) {
        long n = terms.getN();
        return new MonteCarloMeasure(
                terms.getMean(), n < 2 ? Double.NaN : terms.getStandardDeviation() / Math.sqrt((double) n));
    }
}
