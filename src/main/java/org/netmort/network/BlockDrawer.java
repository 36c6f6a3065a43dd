package org.netmort.network;

import java.util.Arrays;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.netmort.compute.Seed;
import org.netmort.population.Population;

/**
 * Draws the ties within a place or between two. It walks down one list at an even step, so that a person's ties come
 * together, and a repeat is seen by one stamp for each partner. One thread's; the ties do not depend on which.
 */
final class BlockDrawer {
    private static final int BATCH = 1024;
    private static final int PLACE = 1 << 16;
    private static final int TRIES_WITH_LIKING = 24;
    private static final int TRIES = 96;

    private final Population population;
    private final Stubs.Liking liking;
    private final TieSink sink;
    private final int[] stamps = new int[PLACE];
    private final int[] from = new int[BATCH];
    private final int[] to = new int[BATCH];
    private int block;

    /** Which pairs a block holds. */
    enum Pairs {
        SAME_VILLAGE,
        SAME_DISTRICT,
        TWO_DISTRICTS
    }

    BlockDrawer(Population population, Stubs.Liking liking, TieSink sink) {
        this.population = population;
        this.liking = liking;
        this.sink = sink;
    }

    /** Draws about the wanted number of ties, and returns how many. It falls short only where nearly all pairs are tied. */
    long draw(Stubs seekers, Stubs partners, Pairs pairs, double wanted, Seed seed) {
        if (!(wanted > 0)) {
            return 0;
        }
        XoRoShiRo128PlusPlus random = seed.stream();
        nextBlock();
        double step = seekers.size / wanted;
        double[] perStub = {1.0 / seekers.women, 1.0 / (seekers.size - seekers.women)};
        long drawn = 0;
        int filled = 0;
        int owed = 0;
        for (double at = step * random.nextDouble(); at < seekers.size; at += step) {
            int seeker = seekers.offsets[(int) at];
            int sex = (seekers.women - 1 - (int) at) >>> 31;
            double rank = (at - sex * seekers.women) * perStub[sex];
            // A tie that a saturated person could not place passes to the next.
            for (owed++; owed > 0; owed--) {
                int partner = find(seeker, sex, rank, partners, pairs, random);
                if (partner == Wiring.NOBODY) {
                    break;
                }
                from[filled] = seekers.first + seeker;
                to[filled++] = partners.first + partner;
                if (filled == BATCH) {
                    sink.accept(from, to, filled);
                    drawn += filled;
                    filled = 0;
                }
            }
        }
        sink.accept(from, to, filled);
        return drawn + filled;
    }

    private void nextBlock() {
        block += PLACE;
        if (block == 0) {
            Arrays.fill(stamps, 0);
            block = PLACE;
        }
    }

    private int find(int seeker, int sex, double rank, Stubs partners, Pairs pairs, XoRoShiRo128PlusPlus random) {
        for (int tries = 0; tries < TRIES; tries++) {
            int partner = partners.partner(
                    sex, rank, random.nextLong(), tries < TRIES_WITH_LIKING ? liking : Stubs.Liking.NONE);
            if (pairs != Pairs.TWO_DISTRICTS && !mayTie(partners.first + seeker, partners.first + partner, pairs)) {
                continue;
            }
            if (stamps[partner] != block + seeker) {
                stamps[partner] = block + seeker;
                return partner;
            }
        }
        return Wiring.NOBODY;
    }

    /** Within one list, only one of each pair may seek the other, or their tie could be drawn from both ends. */
    private boolean mayTie(int seeker, int partner, Pairs pairs) {
        int[] village = population.people().village();
        return (((seeker - partner) >>> 31 ^ seeker ^ partner) & 1) == 1
                && (pairs == Pairs.SAME_VILLAGE || village[seeker] != village[partner]);
    }
}
