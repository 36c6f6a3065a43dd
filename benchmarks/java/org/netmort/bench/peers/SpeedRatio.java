package org.netmort.bench.peers;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * One ratio against its target: the median of the rounds' own ratios, so that a slow minute counts against both sides.
 *
 * @param values netmort's time or memory in each round
 * @param others those of what it is set against; NaN where either could not be measured
 * @param disagreement how the two sides' answers differ; empty if they agree
 */
public record SpeedRatio(
        PeerComparison comparison,
        String work,
        List<Double> values,
        String against,
        List<Double> others,
        Goal goal,
        double target,
        String disagreement) {
    /** What is asked of the ratio. */
    public enum Goal {
        /** At least so many times faster than the other. */
        FASTER,
        /** At most so many times the other's time. */
        TIME,
        /** At most so many times the other's memory. */
        MEMORY
    }

    public int rounds() {
        return values.size();
    }

    public double value() {
        return median(values.stream().mapToDouble(Double::doubleValue));
    }

    public double other() {
        return median(others.stream().mapToDouble(Double::doubleValue));
    }

    /** NaN if the two sides did not do the same work. */
    public double ratio() {
        return median(ratios());
    }

    public double lowest() {
        return ratios().min().orElseThrow();
    }

    public double highest() {
        return ratios().max().orElseThrow();
    }

    public boolean isMet() {
        return goal == Goal.FASTER ? ratio() >= target : ratio() <= target;
    }

    private DoubleStream ratios() {
        if (!disagreement.isEmpty()) {
            return DoubleStream.of(Double.NaN);
        }
        return IntStream.range(0, rounds())
                .mapToDouble(i -> goal == Goal.FASTER ? others.get(i) / values.get(i) : values.get(i) / others.get(i));
    }

    private static double median(DoubleStream figures) {
        double[] sorted = figures.sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
