package org.netmort.survey.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.netmort.core.compute.Groups;
import org.netmort.core.compute.Seed;
import org.netmort.survey.Design;

/**
 * The rescaled bootstrap of Rao and Wu (1988): n - 1 of a stratum's n clusters are drawn with replacement, and each draw
 * counts n / (n - 1). A stratum with one cluster is held fixed. Each stratum has its own stream, so the draws do not
 * depend on how many are asked for at once.
 */
final class ClusterDraws {
    private final List<Stratum> strata = new ArrayList<>();
    private final double[][] times;

    /** Prepares to draw {@code block} resamples at a time. */
    ClusterDraws(Design design, Seed seed, int block) {
        int[] stratumOf = design.stratumOfCluster();
        times = new double[stratumOf.length][];
        Groups groups = Groups.of(times.length, Arrays.stream(stratumOf).max().orElse(-1) + 1, k -> stratumOf[k]);
        for (int s = 0; s < groups.count(); s++) {
            if (groups.size(s) == 0) {
                continue;
            }
            double[][] rows = new double[groups.size(s)][];
            for (int k = 0; k < rows.length; k++) {
                rows[k] = new double[block];
                times[groups.get(s, k)] = rows[k];
            }
            strata.add(new Stratum(rows, seed.at(s).stream()));
        }
    }

    /** Clusters less strata. */
    static int degreesOfFreedom(Design design) {
        BitSet all = new BitSet();
        all.set(0, design.stratumOfCluster().length);
        return degreesOfFreedom(design, all);
    }

    /** Some of the clusters, less the strata that they lie in. */
    static int degreesOfFreedom(Design design, BitSet clusters) {
        BitSet strata = new BitSet();
        for (int k = clusters.nextSetBit(0); k >= 0; k = clusters.nextSetBit(k + 1)) {
            strata.set(design.stratumOfCluster()[k]);
        }
        return clusters.cardinality() - strata.cardinality();
    }

    /** What each cluster counts for in the next block of resamples, as {@code [cluster][resample]}. The array is reused. */
    double[][] next() {
        for (Stratum stratum : strata) {
            stratum.resample();
        }
        return times;
    }

    /** Takes several exactly uniform draws from one random fraction, as its digits in base n (Brackett-Rozinsky and Lemire 2025). */
    private static final class Stratum {
        /** Bits of a fraction that are not spent on draws, which keeps rejections rare. */
        private static final int SPARE_BITS = 6;

        private final double[][] times;

        /** As many for each resample as its draws take. */
        private final long[][] fractions;

        private final XoRoShiRo128PlusPlus random;
        /** The length of a fraction, such that n times it fits in a long. */
        private final int bits;

        private final int digits;
        private final long outcomes;
        private final long rejected;

        Stratum(double[][] times, XoRoShiRo128PlusPlus random) {
            this.times = times;
            this.random = random;
            int n = times.length;

            bits = Long.numberOfLeadingZeros(n) - 1;
            int count = 1;
            long product = n;
            for (; n > 1 && product <= (1L << (bits - SPARE_BITS)) / n; count++) {
                product *= n;
            }
            digits = count;
            outcomes = product;
            rejected = (1L << bits) % product;
            fractions = new long[(n - 1 + digits - 1) / digits][times[0].length];
        }

        // Every loop runs along the resamples, as a stratum's few draws would make short ones.
        void resample() {
            int n = times.length;
            for (double[] row : times) {
                Arrays.fill(row, n == 1 ? 1 : 0);
            }
            drawFractions();
            for (int draw = 0; draw < n - 1; draw++) {
                countNextDigits(fractions[draw / digits], n / (n - 1.0));
            }
        }

        private void drawFractions() {
            long mask = (1L << bits) - 1;
            for (int r = 0; r < times[0].length; r++) {
                for (int f = 0; f < fractions.length; f++) {
                    long fraction = random.next() & mask;
                    while (((fraction * outcomes) & mask) < rejected) {
                        fraction = random.next() & mask;
                    }
                    fractions[f][r] = fraction;
                }
            }
        }

        private void countNextDigits(long[] left, double rescaling) {
            long mask = (1L << bits) - 1;
            for (int r = 0; r < left.length; r++) {
                long product = left[r] * times.length;
                left[r] = product & mask;
                times[(int) (product >>> bits)][r] += rescaling;
            }
        }
    }
}
