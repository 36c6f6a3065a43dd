package org.netmort.survey.weighting;

/** Solves normal equations that may be singular, as when one variable nests in another. Library Cholesky solvers refuse those. */
public final class Cholesky {
    private static final double ALIASED = 1e-11;

    private Cholesky() {}

    /** Overwrites the lower triangle {@code a} and returns the solution in {@code b}. An aliased unknown gets 0. */
    public static double[] solve(double[][] a, double[] b) {
        int size = b.length;
        double[] inverse = new double[size];
        for (int i = 0; i < size; i++) {
            double[] row = a[i];
            for (int j = 0; j < i; j++) row[j] = (row[j] - dot(row, a[j], j)) * inverse[j];
            double pivot = row[i] - dot(row, row, i);
            inverse[i] = inverseRoot(pivot, row[i]);
            b[i] = (b[i] - dot(row, b, i)) * inverse[i];
        }
        for (int i = size - 1; i >= 0; i--) {
            b[i] *= inverse[i];
            for (int j = 0; j < i; j++) b[j] -= a[i][j] * b[i];
        }
        return b;
    }

    /** It is 0 if so little is left of the diagonal that the unknown is aliased. */
    static double inverseRoot(double pivot, double diagonal) {
        return pivot > ALIASED * diagonal ? 1 / Math.sqrt(pivot) : 0;
    }

    private static double dot(double[] x, double[] y, int length) {
        double sum = 0;
        for (int k = 0; k < length; k++) sum += x[k] * y[k];
        return sum;
    }
}
