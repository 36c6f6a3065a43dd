package org.netmort.world.network;

import java.util.Arrays;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.netmort.core.compute.Seed;

/**
 * Draws the ties within a village or between two places. Seekers are taken from one list at an even step, and each draws
 * a partner. The work goes in batches through short loops, so that cache misses overlap and no branch depends on chance.
 * One thread's; the ties do not depend on which.
 */
final class BlockDrawer {
    private static final int PLACE = 1 << 16;
    static final int TRIES_WITH_LIKING = 8;
    private static final int TRIES_PER_SEEKER = 16;
    private static final int TRIES = 128;

    private final TieEnds.Liking liking;
    private final TieSink sink;
    /** For each partner, the block and seeker of their latest tie. A seeker's ties come together, so this shows a repeat. */
    private final int[] stamps = new int[PLACE];

    private final int[] positions = new int[TieSink.BATCH];
    private final int[] from = new int[TieSink.BATCH];
    private final int[] to = new int[TieSink.BATCH];
    /** One bit for each pair in a village, where a tie can be sought from either end. */
    private long[] tied = new long[0];

    private XoRoShiRo128PlusPlus random = new Seed(0).stream();
    private int block;
    private double at;
    private double step;
    private long drawn;

    BlockDrawer(TieEnds.Liking liking, TieSink sink) {
        this.liking = liking;
        this.sink = sink;
    }

    /** Draws about the wanted number of ties between two places, and returns how many. */
    long between(TieEnds seekers, TieEnds partners, double wanted, Seed seed) {
        begin(seekers, wanted, seed);
        block += PLACE;
        if (block == 0) {
            Arrays.fill(stamps, 0);
            block = PLACE;
        }
        for (int count = nextSeekers(seekers); count > 0; count = nextSeekers(seekers)) {
            aim(seekers, partners, count, liking);
            lookUp(seekers.offsets, partners.offsets, count);
            replaceRepeats(seekers, partners, count);
        }
        return drawn;
    }

    /** The same within a village. It falls short only where nearly all pairs are tied. */
    long within(TieEnds village, double wanted, Seed seed) {
        begin(village, wanted, seed);
        int words = (int) ((long) village.people * village.people / Long.SIZE) + 1;
        if (tied.length < words) {
            tied = new long[words];
        }
        Arrays.fill(tied, 0, words, 0);
        for (int count = nextSeekers(village); count > 0; count = nextSeekers(village)) {
            for (int tries = 0; count > 0 && tries < TRIES; tries++) {
                // What a saturated person cannot place passes to another.
                for (int k = 0; tries >= TRIES_PER_SEEKER && k < count; k++) {
                    positions[k] = random.nextInt(village.size);
                }
                aim(village, village, count, tries < TRIES_WITH_LIKING ? liking : TieEnds.Liking.NONE);
                lookUp(village.offsets, village.offsets, count);
                count = keepNewPairs(village, count);
            }
        }
        return drawn;
    }

    private void begin(TieEnds seekers, double wanted, Seed seed) {
        random = seed.stream();
        drawn = 0;
        step = seekers.size / wanted;
        at = wanted > 0 ? step * random.nextDouble() : seekers.size;
    }

    private int nextSeekers(TieEnds seekers) {
        int count = 0;
        double next = at;
        for (; count < positions.length && next < seekers.size; count++, next += step) {
            positions[count] = (int) next;
        }
        at = next;
        return count;
    }

    private void aim(TieEnds seekers, TieEnds partners, int count, TieEnds.Liking sought) {
        XoRoShiRo128PlusPlus source = random;
        for (int k = 0; k < count; k++) {
            to[k] = partners.position(seekers.sexAt(positions[k]), seekers.rankAt(positions[k]), source.next(), sought);
        }
    }

    private void lookUp(char[] seekers, char[] partners, int count) {
        for (int k = 0; k < count; k++) {
            from[k] = seekers[positions[k]];
            to[k] = partners[to[k]];
        }
    }

    /** Hands on the draws that make a new tie. The others' seekers stay for another try, and their number is returned. */
    private int keepNewPairs(TieEnds village, int count) {
        int kept = 0;
        for (int k = 0; k < count; k++) {
            int low = Math.min(from[k], to[k]);
            int high = Math.max(from[k], to[k]);
            long pair = (long) low * village.people + high;
            long word = tied[(int) (pair >> 6)];
            tied[(int) (pair >> 6)] = word | (1L << pair);
            positions[k - kept] = positions[k];
            from[kept] = village.first + low;
            to[kept] = village.first + high;
            kept += (int) (~word >>> pair) & ((low - high) >>> 31);
        }
        handOn(kept);
        return count - kept;
    }

    private void replaceRepeats(TieEnds seekers, TieEnds partners, int count) {
        int kept = 0;
        for (int k = 0; k < count; k++) {
            int stamp = block + from[k];
            int partner = to[k];
            if (stamps[partner] == stamp) {
                partner = another(seekers, partners, positions[k], stamp);
                if (partner == TieModel.NOBODY) {
                    continue;
                }
            }
            stamps[partner] = stamp;
            from[kept] = seekers.first + from[k];
            to[kept++] = partners.first + partner;
        }
        handOn(kept);
    }

    private int another(TieEnds seekers, TieEnds partners, int position, int stamp) {
        for (int tries = 0; tries < TRIES; tries++) {
            int partner = partners.partner(
                    seekers.sexAt(position),
                    seekers.rankAt(position),
                    random.next(),
                    tries < TRIES_WITH_LIKING ? liking : TieEnds.Liking.NONE);
            if (stamps[partner] != stamp) {
                return partner;
            }
        }
        return TieModel.NOBODY;
    }

    private void handOn(int count) {
        sink.accept(from, to, count);
        drawn += count;
    }
}
