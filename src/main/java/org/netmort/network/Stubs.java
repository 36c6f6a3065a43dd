package org.netmort.network;

import java.util.Arrays;
import org.netmort.population.People;

/**
 * The living people of one place, each listed in proportion to their sociability, women first and by age. A uniform
 * position is thus a draw by sociability, and a nearby position is someone of like age.
 */
final class Stubs {
    private static final int AGES = 128;
    private static final int COIN = 1 << 16;
    /** The part of a sex's list that counts as of like age: about five years either way. */
    private static final double LIKE_AGE = 0.2;

    final int first;
    final int size;
    final int women;
    /** Offsets from {@link #first}, with a spare at the end for a draw that lands on the boundary. */
    final char[] offsets;

    private final int[] start = new int[2 * AGES + 1];
    private final double menShare;

    /** The chances of seeking one's own sex and a like age. */
    record Liking(double sex, double age) {
        static final Liking NONE = new Liking(0, 0);
    }

    Stubs(People people, short[] counts, int first, int end) {
        this.first = first;
        for (int p = first; p < end; p++) {
            start[key(people, p) + 1] += counts[p];
        }
        for (int key = 0; key < 2 * AGES; key++) {
            start[key + 1] += start[key];
        }
        size = start[2 * AGES];
        women = start[AGES];
        menShare = size == 0 ? 0 : 1 - (double) women / size;
        offsets = new char[size + 1];
        int[] next = start.clone();
        for (int p = first; p < end; p++) {
            int key = key(people, p);
            Arrays.fill(offsets, next[key], next[key] + counts[p], (char) (p - first));
            next[key] += counts[p];
        }
    }

    private static int key(People people, int person) {
        return people.sex()[person] * AGES + Math.min(AGES - 1, people.age(person));
    }

    /** Where someone of this person's age stands in their sex's part of the list, from 0 to 1. */
    double rank(People people, int person) {
        int key = key(people, person);
        int base = key < AGES ? 0 : women;
        return ((start[key] + start[key + 1]) / 2.0 - base) / Math.max(1, key < AGES ? women : size - women);
    }

    /**
     * Draws the offset of a partner for someone of a sex and rank, from 64 random bits. The window of ranks is folded back
     * at both ends, so everybody is drawn by sociability whatever the liking. It has no branch, as none could be predicted.
     */
    int partner(int sex, double rank, long bits, Liking liking) {
        int male = (((int) bits & (COIN - 1)) - (int) (COIN * (liking.sex * sex + (1 - liking.sex) * menShare))) >>> 31;
        int like = (((int) bits >>> 16) - (int) (COIN * liking.age)) >>> 31;
        double shift = (int) (bits >> 32) * 0x1p-32 * (2 - like * (2 - LIKE_AGE));
        double folded = 1 - Math.abs(1 - Math.abs(rank + shift));
        return offsets[male * women + (int) (folded * (women + male * (size - 2 * women)))];
    }
}
