package org.netmort.core.compute;

/** Picks rows out of columns. */
public final class Rows {
    private Rows() {}

    public static byte[] pick(byte[] column, int[] rows) {
        byte[] picked = new byte[rows.length];
        for (int i = 0; i < rows.length; i++) picked[i] = column[rows[i]];
        return picked;
    }

    public static int[] pick(int[] column, int[] rows) {
        int[] picked = new int[rows.length];
        for (int i = 0; i < rows.length; i++) picked[i] = column[rows[i]];
        return picked;
    }

    public static double[] pick(double[] column, int[] rows) {
        double[] picked = new double[rows.length];
        for (int i = 0; i < rows.length; i++) picked[i] = column[rows[i]];
        return picked;
    }

    /** For a roster in which row r owns entries {@code start[r]} up to {@code start[r + 1]}: the picked rows' entries. */
    public static Groups entries(int[] start, int[] rows) {
        int[] picked = new int[rows.length + 1];
        for (int i = 0; i < rows.length; i++) picked[i + 1] = picked[i] + start[rows[i] + 1] - start[rows[i]];
        int[] entries = new int[picked[rows.length]];
        for (int i = 0; i < rows.length; i++) {
            for (int k = picked[i], entry = start[rows[i]]; k < picked[i + 1]; k++) entries[k] = entry++;
        }
        return new Groups(picked, entries);
    }
}
