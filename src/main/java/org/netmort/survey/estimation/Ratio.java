package org.netmort.survey.estimation;

import java.util.Arrays;

/** A constant times some totals over others, which is the form of every rate here. */
public record Ratio(double constant, int[] above, int[] below) implements Formula {
    public static Ratio total(int column) {
        return new Ratio(1, new int[] {column}, new int[0]);
    }

    public static Ratio constant(double value) {
        return new Ratio(value, new int[0], new int[0]);
    }

    public Ratio times(double factor) {
        return new Ratio(constant * factor, above, below);
    }

    public Ratio times(Ratio other) {
        return new Ratio(constant * other.constant, join(above, other.above), join(below, other.below));
    }

    public Ratio over(Ratio other) {
        return new Ratio(constant / other.constant, join(above, other.below), join(below, other.above));
    }

    private static int[] join(int[] first, int[] second) {
        int[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }

    @Override
    public void apply(double[][] totals, double[] values) {
        Arrays.fill(values, constant);
        for (int column : above) {
            multiply(values, totals[column]);
        }
        for (int column : below) {
            divide(values, totals[column]);
        }
    }

    @Override
    public double at(double[] totals) {
        double value = constant;
        for (int column : above) {
            value *= totals[column];
        }
        for (int column : below) {
            value /= totals[column];
        }
        return value;
    }

    @Override
    public boolean reads(int column) {
        return holds(above, column) || holds(below, column);
    }

    private static boolean holds(int[] columns, int column) {
        for (int each : columns) {
            if (each == column) return true;
        }
        return false;
    }

    private static void multiply(double[] values, double[] by) {
        for (int i = 0; i < values.length; i++) {
            values[i] *= by[i];
        }
    }

    private static void divide(double[] values, double[] by) {
        for (int i = 0; i < values.length; i++) {
            values[i] /= by[i];
        }
    }
}
