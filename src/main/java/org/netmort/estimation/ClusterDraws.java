package org.netmort.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.netmort.compute.Groups;
import org.netmort.compute.Seed;
import org.netmort.survey.Design;

/**
 * The rescaled bootstrap of Rao and Wu (1988): n - 1 of a stratum's n clusters are drawn with replacement, and each draw
 * counts n / (n - 1). A stratum with one cluster is held fixed. The draws do not depend on how many are asked for at once.
 */
final class ClusterDraws {
    private final List<Stratum> strata = new ArrayList<>();
    private final XoRoShiRo128PlusPlus random;
    private final int[] drawn;
    private final int clusters;

    ClusterDraws(Design design, Seed seed) {
        int[] stratumOf = design.stratumOfCluster();
        clusters = stratumOf.length;
        Groups groups = Groups.of(clusters, Arrays.stream(stratumOf).max().orElse(-1) + 1, k -> stratumOf[k]);
        for (int s = 0; s < groups.count(); s++) {
            if (groups.size(s) > 0) strata.add(new Stratum(groups.members(s)));
        }
        random = seed.stream();
        drawn = new int[clusters];
    }

    int clusters() {
        return clusters;
    }

    int degreesOfFreedom() {
        return clusters - strata.size();
    }

    /** Fills {@code times[cluster][r]} for the next {@code count} resamples. */
    void next(double[][] times, int count) {
        for (int r = 0; r < count; r++) {
            for (Stratum stratum : strata) stratum.resample(times, r);
        }
    }

    private final class Stratum {
        private final int[] members;
        private final double rescaling;
        private final int drawsPerWord;
        /** The number of outcomes of one word's draws. */
        private final long outcomes;

        private final long rejected;

        Stratum(int[] members) {
            this.members = members;
            int n = members.length;
            rescaling = n / (n - 1.0);
            int draws = 0;
            long product = 1;
            // Leaving four bits spare keeps rejections below one in sixteen.
            for (; draws < n - 1 && product <= (1L << 60) / n; draws++) product *= n;
            drawsPerWord = draws;
            outcomes = product;
            rejected = Long.remainderUnsigned(-product, product);
        }

        void resample(double[][] times, int r) {
            int n = members.length;
            if (n == 1) {
                times[members[0]][r] = 1;
                return;
            }
            for (int left = n - 1; left > 0; left -= drawsPerWord) draw(Math.min(left, drawsPerWord), n);
            for (int k = 0; k < n; k++) {
                times[members[k]][r] = drawn[k] * rescaling;
                drawn[k] = 0;
            }
        }

        /** Several exactly uniform draws from one random word, as its digits in base n (Brackett-Rozinsky and Lemire 2025). */
        private void draw(int count, int n) {
            long word = random.nextLong();
            while (Long.compareUnsigned(word * outcomes, rejected) < 0) word = random.nextLong();
            for (int i = 0; i < count; i++) {
                drawn[(int) (Math.multiplyHigh(word, n) + ((word >> 63) & n))]++;
                word *= n;
            }
        }
    }
}
