package org.netmort.core.compute;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;

/** Small random operations that several stages share. */
public final class RandomDraws {
    private RandomDraws() {}

    /** Rounds up or down so that the expected result is the value. */
    public static int round(double value, UniformRandomProvider random) {
        return (int) (value + random.nextDouble());
    }

    /** A lognormal multiplier of mean 1, from a standard normal and the standard deviation of its log. */
    public static double multiplier(double normal, double logSd) {
        return StrictMath.exp(logSd * (normal - logSd / 2));
    }

    /** The standard deviation of the log of a lognormal with this coefficient of variation. */
    public static double logSd(double cv) {
        return Math.sqrt(StrictMath.log1p(cv * cv));
    }

    /** A simple random sample of {@code count} numbers below {@code bound}, by Floyd's algorithm. The set is unbiased, its order is not. */
    public static int[] distinct(int count, int bound, UniformRandomProvider random) {
        long[] taken = new long[(bound + 63) / 64];
        int[] picked = new int[count];
        for (int k = 0; k < count; k++) {
            int last = bound - count + k;
            int pick = random.nextInt(last + 1);
            if ((taken[pick >> 6] & 1L << pick) != 0) {
                pick = last;
            }
            taken[pick >> 6] |= 1L << pick;
            picked[k] = pick;
        }
        return picked;
    }

    /** Chances in proportion to sizes, none above 1, that sum to a count no greater than the number of positive sizes. */
    public static double[] proportional(double[] sizes, int count) {
        double scale = 0;
        for (int certain = -1, found = 0; found != certain; ) {
            certain = found;
            double rest = 0;
            for (double size : sizes) {
                rest += size * scale >= 1 ? 0 : size;
            }
            if (rest == 0) {
                break;
            }
            scale = Math.max(scale, (count - certain) / rest);
            found = 0;
            for (double size : sizes) {
                found += size * scale >= 1 ? 1 : 0;
            }
        }
        double[] chances = new double[sizes.length];
        for (int i = 0; i < sizes.length; i++) {
            chances[i] = Math.min(1, sizes[i] * scale);
        }
        return chances;
    }

    /**
     * Systematic sampling in a random order: each item is hit its expected number of times, rounded up or down.
     *
     * @param expected each item's expected hits, which sum to {@code count}
     * @return the items hit, the hits of one item side by side
     */
    public static int[] systematic(double[] expected, int count, UniformRandomProvider random) {
        int[] order = new int[expected.length];
        for (int i = 0; i < order.length; i++) order[i] = i;
        ArraySampler.shuffle(random, order);
        int[] hits = new int[count];
        int made = 0;
        double reached = random.nextDouble();
        for (int item : order) {
            reached += expected[item];
            while (made < count && reached >= made + 1) {
                hits[made++] = item;
            }
        }
        return made == count ? hits : Arrays.copyOf(hits, made);
    }
}
