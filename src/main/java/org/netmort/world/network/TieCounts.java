package org.netmort.world.network;

import org.netmort.core.compute.Workers;
import org.netmort.world.population.Frame;

/** What is kept of the streamed ties: each living person's ties to the frame, and each frame member's to every known population. */
public final class TieCounts {
    // One int for each person, so that an end of a tie costs one cache miss. From the top: whether they are on the
    // frame,
    // in a known population, and in several; the first of those; and their count of ties to the frame.
    private static final int ON_FRAME = 1 << 31;
    private static final int KNOWN = 1 << 30;
    private static final int SEVERAL = 1 << 29;
    private static final int COUNT_BITS = 24;

    private final Frame frame;
    private final KnownPopulations known;
    private final int groups;
    private final int[] state;
    private final short[] counts;
    private final TieModel.Reach reach;

    /** Streams the ties. */
    public TieCounts(TieModel wiring, Frame frame, KnownPopulations known, Workers workers) {
        this.frame = frame;
        this.known = known;
        groups = known.groups().size();
        state = new int[frame.rows().length];
        workers.forBlocks(state.length, (from, to) -> {
            for (int p = from; p < to; p++) {
                state[p] = (frame.includes(p) ? ON_FRAME : 0) | marks(known.memberships()[p]);
            }
        });
        counts = new short[Math.multiplyExact(frame.size(), groups)];
        ThreadLocal<Batch> batch = ThreadLocal.withInitial(Batch::new);
        reach = wiring.stream(workers, (from, to, count) -> batch.get().add(from, to, count));
    }

    private static int marks(int memberships) {
        if (memberships == 0) return 0;
        return KNOWN
                | (Integer.bitCount(memberships) > 1 ? SEVERAL : 0)
                | Integer.numberOfTrailingZeros(memberships) << COUNT_BITS;
    }

    /** 1 if the first is on the frame and the second in a known population, else 0. */
    private static int meets(int ego, int alter) {
        return (ego & (alter << 1)) >>> 31;
    }

    /** One thread's tallying. Its loops are short and have no branch on chance, so that many cache misses are under way at once. */
    private final class Batch {
        private final int[] meetings = new int[TieSink.BATCH];
        private final int[] egos = new int[2 * TieSink.BATCH + 1];
        private final int[] alters = new int[2 * TieSink.BATCH + 1];

        void add(int[] from, int[] to, int count) {
            int ends = listEnds(from, to, tally(from, to, count));
            for (int k = 0; k < ends; k++) egos[k] = frame.rows()[egos[k]] * groups;
            int again = 0;
            for (int k = 0; k < ends; k++) {
                int alter = state[alters[k]];
                int row = egos[k];
                counts[row + ((alter >>> COUNT_BITS) & (KnownSpec.MOST_GROUPS - 1))]++;
                egos[again] = row;
                alters[again] = alters[k];
                again += (alter & SEVERAL) >>> Integer.numberOfTrailingZeros(SEVERAL);
            }
            for (int k = 0; k < again; k++) alters[k] = known.memberships()[alters[k]];
            for (int k = 0; k < again; k++) {
                for (int left = alters[k] & (alters[k] - 1); left != 0; left &= left - 1) {
                    counts[egos[k] + Integer.numberOfTrailingZeros(left)]++;
                }
            }
        }

        /** Counts ties to the frame, and lists the one tie in eight by which a frame member meets a known person. */
        private int tally(int[] from, int[] to, int count) {
            int met = 0;
            for (int k = 0; k < count; k++) {
                int first = from[k];
                int second = to[k];
                int a = state[first];
                int b = state[second];
                state[first] = a + (b >>> 31);
                state[second] = b + (a >>> 31);
                meetings[met] = k;
                met += ((a & (b << 1)) | (b & (a << 1))) >>> 31;
            }
            return met;
        }

        private int listEnds(int[] from, int[] to, int met) {
            int ends = 0;
            for (int m = 0; m < met; m++) {
                int first = from[meetings[m]];
                int second = to[meetings[m]];
                egos[ends] = first;
                alters[ends] = second;
                ends += meets(state[first], state[second]);
                egos[ends] = second;
                alters[ends] = first;
                ends += meets(state[second], state[first]);
            }
            return ends;
        }
    }

    public Frame frame() {
        return frame;
    }

    public KnownPopulations known() {
        return known;
    }

    public TieModel.Reach reach() {
        return reach;
    }

    /** A living person's ties to the frame. */
    public int toFrame(int person) {
        return state[person] & ((1 << COUNT_BITS) - 1);
    }

    /** The frame's true ties to the known populations, row after row. The array is shared. */
    public short[] knownCounts() {
        return counts;
    }
}
