package org.netmort.study.plan;

import static org.netmort.core.Lists.where;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.netmort.study.run.MonteCarloMeasure;

/**
 * Where a line through nearby points meets the goal.
 *
 * @param step not a whole number; infinite if no point gave enough intervals
 * @param logError the Monte Carlo standard error of its log
 * @param slope of the log of the need against the log of the size: -1 when error falls as one over the root of the size
 */
record GoalCrossing(double step, double logError, double slope) {
    static final GoalCrossing NONE = new GoalCrossing(Double.POSITIVE_INFINITY, 0, -1);
    /** A flatter line is a plateau, on which no crossing can be placed. */
    private static final double FLATTEST = -0.05;
    /** Points closer together than this, in the standard deviation of their logs, cannot give a slope. */
    private static final double LEAST_SPREAD = 0.08;

    /** The crossing of the row that needs the most. */
    static GoalCrossing of(List<SimulatedSize> points) {
        return IntStream.range(0, points.get(0).readings().size())
                .mapToObj(row -> of(points, row))
                .max(Comparator.comparingDouble(GoalCrossing::step))
                .orElseThrow();
    }

    /** Least squares, weighted by the surveys. Estimated variances would favour the points that came out low. */
    private static GoalCrossing of(List<SimulatedSize> all, int row) {
        // A size at which too many surveys fail rules out itself and all below it.
        int failing = all.stream()
                .filter(point -> Double.isInfinite(need(point, row).value()))
                .mapToInt(SimulatedSize::step)
                .max()
                .orElse(0);
        List<SimulatedSize> points = where(all, point -> point.step() > failing);
        if (points.isEmpty()) {
            return NONE;
        }
        double total = sum(points, point -> 1);
        double meanX = sum(points, GoalCrossing::x) / total;
        double meanY = sum(points, point -> need(point, row).value()) / total;
        double squares = sum(points, point -> (x(point) - meanX) * (x(point) - meanX));
        boolean sloped = squares / total > LEAST_SPREAD * LEAST_SPREAD;
        double products =
                sum(points, point -> (x(point) - meanX) * need(point, row).value());
        double slope = sloped ? Math.min(FLATTEST, products / squares) : -1;
        double offset = -meanY / slope;
        double variance = sum(points, point -> {
            double part = need(point, row).mcse() * (1 / total + (sloped ? offset * (x(point) - meanX) / squares : 0));
            return point.surveys() * part * part;
        });
        double step = StrictMath.exp(meanX + offset);
        return step > failing
                ? new GoalCrossing(step, Math.sqrt(variance) / -slope, slope)
                : new GoalCrossing(
                        points.stream().mapToInt(SimulatedSize::step).min().orElseThrow(), 0, -1);
    }

    private static double x(SimulatedSize point) {
        return StrictMath.log(point.step());
    }

    private static MonteCarloMeasure need(SimulatedSize point, int row) {
        return point.readings().get(row).logNeed();
    }

    private static double sum(List<SimulatedSize> points, ToDoubleFunction<SimulatedSize> value) {
        return points.stream()
                .mapToDouble(point -> point.surveys() * value.applyAsDouble(point))
                .sum();
    }

    /** The step so many Monte Carlo errors above the crossing. */
    double plus(double errors) {
        return step * StrictMath.exp(errors * logError);
    }
}
