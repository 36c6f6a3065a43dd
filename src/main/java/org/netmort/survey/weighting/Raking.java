package org.netmort.survey.weighting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Iterative proportional fitting to the targets' margins (Deming and Stephan 1940). */
final class Raking implements Fit {
    private static final int MOST_ROUNDS = 1000;
    private static final double TOLERANCE = 1e-10;

    private final CrossTable table;
    /** By variable, each cell's level. */
    private final int[][] levels;

    private double @Nullable [] start;

    Raking(CrossTable table) {
        this.table = table;
        levels = new int[table.variables()][];
        Arrays.setAll(
                levels,
                v -> IntStream.range(0, table.cells())
                        .map(cell -> table.level(cell, v))
                        .toArray());
    }

    @Override
    public double[] adjustments(double[] sample, double[] outside) throws WeightingException {
        table.requireSameLevels(sample, outside, TARGETS);
        double[][] wanted = new double[levels.length][];
        Arrays.setAll(wanted, v -> table.margin(outside, v));
        double[] fitted = sample.clone();
        if (start != null) {
            for (int cell = 0; cell < fitted.length; cell++) {
                fitted[cell] *= start[cell];
            }
        }
        for (int rounds = 1; !round(fitted, wanted); rounds++) {
            if (rounds == MOST_ROUNDS) {
                throw conflict(fitted, wanted);
            }
        }
        for (int cell = 0; cell < fitted.length; cell++) {
            fitted[cell] = sample[cell] > 0 ? fitted[cell] / sample[cell] : 0;
        }
        if (start == null) {
            start = fitted.clone();
        }
        return fitted;
    }

    /** Matches each margin in turn, and says whether all were met already. */
    private boolean round(double[] fitted, double[][] wanted) {
        boolean met = true;
        for (int v = 0; v < wanted.length; v++) {
            met &= match(fitted, v, wanted[v]).size() <= TOLERANCE;
        }
        return met;
    }

    /** The level of a variable that was furthest from its target. */
    private record Gap(double size, int variable, int level) {}

    private Gap match(double[] fitted, int variable, double[] wanted) {
        double[] factor = table.margin(fitted, variable);
        int widest = 0;
        for (int level = 0; level < factor.length; level++) {
            factor[level] = wanted[level] > 0 ? wanted[level] / factor[level] : 1;
            if (gap(factor[level]) > gap(factor[widest])) {
                widest = level;
            }
        }
        int[] level = levels[variable];
        for (int cell = 0; cell < fitted.length; cell++) {
            fitted[cell] *= factor[level[cell]];
        }
        return new Gap(gap(factor[widest]), variable, widest);
    }

    private static double gap(double factor) {
        return Math.abs(factor - 1) / (factor + 1);
    }

    private WeightingException conflict(double[] fitted, double[][] wanted) {
        List<Gap> gaps = new ArrayList<>();
        for (int v = 0; v < wanted.length; v++) {
            gaps.add(match(fitted, v, wanted[v]));
        }
        String worst = gaps.stream()
                .sorted(Comparator.comparingDouble(Gap::size).reversed())
                .limit(2)
                .sorted(Comparator.comparingInt(Gap::variable))
                .map(gap -> table.label(gap.variable(), gap.level()))
                .collect(Collectors.joining(" and "));
        return new WeightingException("Raking does not converge: " + worst
                + " cannot both meet their targets. Merge categories, or rake on fewer variables.");
    }
}
