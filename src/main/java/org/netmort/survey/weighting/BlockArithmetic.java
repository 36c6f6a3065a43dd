package org.netmort.survey.weighting;

import java.util.Arrays;

/** Arithmetic on one number for each resample of a block. Each loop is kept small, so that the compiler vectorises it. */
final class BlockArithmetic {
    private BlockArithmetic() {}

    static void multiply(double[] into, double[] a, double[] b) {
        for (int r = 0; r < into.length; r++) into[r] = a[r] * b[r];
    }

    static void scale(double[] values, double factor) {
        for (int r = 0; r < values.length; r++) values[r] *= factor;
    }

    static void addProduct(double[] into, double[] a, double[] b) {
        for (int r = 0; r < into.length; r++) into[r] += a[r] * b[r];
    }

    static void subtractProduct(double[] from, double[] a, double[] b) {
        for (int r = 0; r < from.length; r++) from[r] -= a[r] * b[r];
    }

    /** Takes away the sum of the products of the first so many terms. */
    static void subtractProducts(double[] from, double[][] a, double[][] b, int terms) {
        int k = 0;
        for (; k + 2 <= terms; k += 2) subtractTwo(from, a[k], b[k], a[k + 1], b[k + 1]);
        if (k < terms) subtractProduct(from, a[k], b[k]);
    }

    private static void subtractTwo(double[] from, double[] a, double[] b, double[] c, double[] d) {
        for (int r = 0; r < from.length; r++) from[r] -= a[r] * b[r] + c[r] * d[r];
    }

    static void sum(double[] into, double[][] terms) {
        int k = 0;
        if (terms.length >= 3) {
            sumThree(into, terms[k++], terms[k++], terms[k++]);
        } else {
            Arrays.fill(into, 0);
        }
        for (; k + 4 <= terms.length; k += 4) addFour(into, terms[k], terms[k + 1], terms[k + 2], terms[k + 3]);
        if (k + 2 <= terms.length) sumThree(into, into, terms[k++], terms[k++]);
        if (k < terms.length) add(into, terms[k]);
    }

    private static void add(double[] into, double[] a) {
        for (int r = 0; r < into.length; r++) into[r] += a[r];
    }

    private static void sumThree(double[] into, double[] a, double[] b, double[] c) {
        for (int r = 0; r < into.length; r++) into[r] = a[r] + b[r] + c[r];
    }

    private static void addFour(double[] into, double[] a, double[] b, double[] c, double[] d) {
        for (int r = 0; r < into.length; r++) into[r] += (a[r] + b[r]) + (c[r] + d[r]);
    }
}
