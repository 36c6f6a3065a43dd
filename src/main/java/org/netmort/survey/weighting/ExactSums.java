package org.netmort.survey.weighting;

import java.util.Arrays;

/**
 * Sums of doubles kept without rounding, so that the order of the terms cannot change a bit of the result. This is the
 * small superaccumulator of Neal (2015): 32 bits of the sum to each long, good for two billion terms.
 */
public final class ExactSums {
    private static final int LIMBS = 67;
    private static final long LOW = 0xFFFFFFFFL;
    private static final int NOT_FINITE = 0x7FF;

    private final long[] limbs;
    private final boolean[] undefined;

    public ExactSums(int count) {
        limbs = new long[count * LIMBS];
        undefined = new boolean[count];
    }

    /** Adds a term to one of the sums. A term that is not finite makes that sum NaN. */
    public void add(int sum, double term) {
        long bits = Double.doubleToRawLongBits(term);
        int exponent = (int) (bits >>> 52) & NOT_FINITE;
        if (exponent == 0) return; // Zero, or below 1e-307.
        if (exponent == NOT_FINITE) undefined[sum] = true;
        long digits = (bits & ((1L << 52) - 1)) | (1L << 52);
        if (bits < 0) digits = -digits;
        int at = sum * LIMBS + (exponent >>> 5);
        int shift = exponent & 31;
        long upper = digits >> (32 - shift);
        limbs[at] += (digits << shift) & LOW;
        limbs[at + 1] += upper & LOW;
        limbs[at + 2] += upper >> 32;
    }

    public double get(int sum) {
        if (undefined[sum]) return Double.NaN;
        double total = 0;
        long carry = 0;
        for (int i = 0; i < LIMBS; i++) {
            long limb = limbs[sum * LIMBS + i] + carry;
            // Signed digits keep a negative sum from borrowing through every higher limb.
            int digit = (int) limb;
            carry = (limb - digit) >> 32;
            if (digit != 0) total += Math.scalb((double) digit, 32 * i - 1075);
        }
        return total;
    }

    public double[] toArray() {
        double[] sums = new double[undefined.length];
        Arrays.setAll(sums, this::get);
        return sums;
    }
}
