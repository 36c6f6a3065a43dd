package org.netmort.world.network;

import org.netmort.demography.Days;
import org.netmort.world.population.People;

/**
 * The living people of one place, each listed in proportion to their sociability, women first and by age. A uniform
 * position is thus a draw by sociability, and a nearby position is someone of like age.
 */
final class TieEnds {
    /** Chances and ranks are whole numbers of this many bits, which is quicker than converting doubles. */
    private static final int CHANCE_BITS = 16;

    private static final int RANK_BITS = 28;
    private static final int LAST_RANK = (1 << RANK_BITS) - 1;
    /** Of like age means within this part of a sex's list either way, which is about five years. */
    private static final int LIKE_AGE = LAST_RANK / 10;

    final int first;
    final int people;
    final int size;
    final int women;
    /** Offsets from {@link #first}, with a spare at the end for a draw that lands on the boundary. */
    final char[] offsets;

    private final int[] start = new int[2 * Days.AGES + 1];
    private final int menShare;
    private final long[] ranksPerStub;

    /** The chances of seeking one's own sex and a like age. */
    record Liking(int sex, int age) {
        static final Liking NONE = new Liking(0, 0);

        static Liking of(double sex, double age) {
            return new Liking(chance(sex), chance(age));
        }
    }

    TieEnds(People people, short[] counts, int first, int end) {
        this.first = first;
        this.people = end - first;
        char[] keys = new char[this.people];
        for (int p = first; p < end; p++) {
            keys[p - first] = (char) key(people, p);
            start[keys[p - first] + 1] += counts[p];
        }
        for (int key = 0; key < 2 * Days.AGES; key++) {
            start[key + 1] += start[key];
        }
        size = start[2 * Days.AGES];
        women = start[Days.AGES];
        menShare = size == 0 ? 0 : chance(1 - (double) women / size);
        ranksPerStub = new long[] {
            ((long) LAST_RANK << 32) / Math.max(1, women), ((long) LAST_RANK << 32) / Math.max(1, size - women)
        };
        // An offset is added where its run starts and taken off where it ends, and a running sum fills in the runs.
        // Filling them one by one would cost a mispredicted branch for each.
        offsets = new char[size + 1];
        int[] next = start.clone();
        for (int k = 0; k < keys.length; k++) {
            offsets[next[keys[k]]] += (char) k;
            next[keys[k]] += counts[first + k];
            offsets[next[keys[k]]] -= (char) k;
        }
        char offset = 0;
        for (int i = 0; i < offsets.length; i++) {
            offset += offsets[i];
            offsets[i] = offset;
        }
    }

    private static int key(People people, int person) {
        return people.sex()[person] * Days.AGES + Math.min(Days.AGES - 1, people.age(person));
    }

    private static int chance(double share) {
        return (int) Math.round(share * (1 << CHANCE_BITS));
    }

    int sexAt(int position) {
        return (women - 1 - position) >>> 31;
    }

    /** Where a position stands in its sex's part of the list. */
    int rankAt(int position) {
        return rank(sexAt(position), position);
    }

    /** The rank of someone of this person's sex and age. */
    int rankOf(People people, int person) {
        int key = key(people, person);
        return rank(people.sex()[person], (start[key] + start[key + 1]) / 2);
    }

    private int rank(int sex, int position) {
        return (int) (((position - sex * women) * ranksPerStub[sex]) >> 32);
    }

    /**
     * Draws the offset of a partner for someone of a sex and rank, from 64 random bits. The window of ranks is folded back
     * at both ends, so everybody is drawn by sociability whatever the liking. It has no branch, as none could be predicted.
     */
    int partner(int sex, int rank, long bits, Liking liking) {
        return offsets[position(sex, rank, bits, liking)];
    }

    /** The partner's position in the list. */
    int position(int sex, int rank, long bits, Liking liking) {
        int maleChance = menShare + (int) (((long) liking.sex * ((sex << CHANCE_BITS) - menShare)) >> CHANCE_BITS);
        int male = (((int) bits & 0xFFFF) - maleChance) >> 31;
        int like = (((int) bits >>> CHANCE_BITS) - liking.age) >> 31;
        int reach = LAST_RANK - (like & (LAST_RANK - LIKE_AGE));
        int shifted = rank + (int) (((bits >> 32) * reach) >> 31);
        int folded = LAST_RANK - Math.abs(LAST_RANK - Math.abs(shifted));
        int ofThatSex = women + (male & (size - 2 * women));
        return (male & women) + (int) (((long) folded * ofThatSex) >> RANK_BITS);
    }
}
