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
    private static final int PLACE = 1 << 16;
    private static final int TRIES_PER_TIE = 8;
    private static final int SPARE_TRIES = 16;

    private final Population population;
    private final Stubs.Liking liking;
    private final TieSink sink;
    private final int[] stamps = new int[PLACE];
    private final int[] positions = new int[TieSink.BATCH];
    private final int[] from = new int[TieSink.BATCH];
    private final int[] to = new int[TieSink.BATCH];
    private XoRoShiRo128PlusPlus random = new Seed(0).stream();
    private int block;
    private int filled;
    private long drawn;

    BlockDrawer(Population population, Stubs.Liking liking, TieSink sink) {
        this.population = population;
        this.liking = liking;
        this.sink = sink;
    }

    /** Draws about the wanted number of ties between two districts, and returns how many. */
    long between(Stubs seekers, Stubs partners, double wanted, Seed seed) {
        if (!(wanted > 0)) {
            return 0;
        }
        begin(seed);
        double step = seekers.size / wanted;
        double at = step * random.nextDouble();
        while (at < seekers.size) {
            // Nothing in this loop waits for memory, so its cache misses overlap.
            int count = 0;
            for (; count < positions.length && at < seekers.size; count++, at += step) {
                int position = (int) at;
                positions[count] = position;
                from[count] = seekers.offsets[position];
                to[count] =
                        partners.partner(seekers.sexAt(position), seekers.rankAt(position), random.nextLong(), liking);
            }
            replaceRepeats(seekers, partners, count);
            flush();
        }
        return drawn;
    }

    private void replaceRepeats(Stubs seekers, Stubs partners, int count) {
        for (int k = 0; k < count; k++) {
            int stamp = block + from[k];
            int partner = to[k];
            for (int tries = 0; stamps[partner] == stamp && tries < 4 * SPARE_TRIES; tries++) {
                partner = partners.partner(
                        seekers.sexAt(positions[k]),
                        seekers.rankAt(positions[k]),
                        random.nextLong(),
                        tries < SPARE_TRIES ? liking : Stubs.Liking.NONE);
            }
            if (stamps[partner] == stamp) {
                continue;
            }
            stamps[partner] = stamp;
            from[filled] = seekers.first + from[k];
            to[filled++] = partners.first + partner;
        }
    }

    /** The same within a village, or between the villages of one district. Most draws fail here, so it goes person by person. */
    long within(Stubs place, boolean oneVillage, double wanted, Seed seed) {
        if (!(wanted > 0)) {
            return 0;
        }
        begin(seed);
        double perStub = wanted / place.size;
        double owed = random.nextDouble();
        for (int position = 0, end = 0; position < place.size; position = end) {
            int seeker = place.offsets[position];
            while (end < place.size && place.offsets[end] == seeker) {
                end++;
            }
            owed += perStub * (end - position);
            int village = population.people().village()[place.first + seeker];
            int barredFrom = oneVillage ? seeker : population.firstOf(village) - place.first;
            int barredTo = oneVillage ? seeker + 1 : population.firstOf(village + 1) - place.first;
            // What a saturated person cannot place passes to the next.
            owed -= seek(place, position, (int) owed, barredFrom, barredTo, liking);
            if (owed >= 1) {
                owed -= seek(place, position, (int) owed, barredFrom, barredTo, Stubs.Liking.NONE);
            }
        }
        flush();
        return drawn;
    }

    /** Finds up to so many partners outside a barred range. A failed draw is overwritten, as a branch on it could not be predicted. */
    private int seek(Stubs place, int position, int wanted, int barredFrom, int barredTo, Stubs.Liking sought) {
        int seeker = place.offsets[position];
        int sex = place.sexAt(position);
        int rank = place.rankAt(position);
        int stamp = block + seeker;
        int found = 0;
        for (int tries = TRIES_PER_TIE * Math.min(wanted, place.size) + SPARE_TRIES;
                found < wanted && tries > 0;
                tries--) {
            int partner = place.partner(sex, rank, random.nextLong(), sought);
            // Only one of each pair may seek the other, or their tie could be drawn from both ends.
            int mayAsk = ((seeker - partner) >>> 31) ^ ((seeker ^ partner) & 1);
            int outside = ((partner - barredFrom) | (barredTo - 1 - partner)) >>> 31;
            int met = stamps[partner] ^ stamp;
            int accepted = mayAsk & outside & ((met | -met) >>> 31);
            stamps[partner] = stamp;
            from[filled] = place.first + seeker;
            to[filled] = place.first + partner;
            found += accepted;
            filled += accepted;
            if (filled == from.length) {
                flush();
            }
        }
        return found;
    }

    private void begin(Seed seed) {
        random = seed.stream();
        drawn = 0;
        block += PLACE;
        if (block == 0) {
            Arrays.fill(stamps, 0);
            block = PLACE;
        }
    }

    private void flush() {
        sink.accept(from, to, filled);
        drawn += filled;
        filled = 0;
    }
}
