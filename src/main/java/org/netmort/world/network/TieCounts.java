package org.netmort.world.network;

import java.util.Arrays;
import org.netmort.core.compute.Workers;
import org.netmort.world.population.Frame;

/** What is kept of the streamed ties: each living person's ties to the frame, and each frame member's to every known population. */
public final class TieCounts {
    // One long for each person, so that an end of a tie costs one cache miss: memberships, then a frame bit, then the
    // count.
    private static final int FRAME_BIT = 32;
    private static final int COUNT = 33;

    private final Frame frame;
    private final KnownPopulations known;
    private final int groups;
    private final long[] state;
    private final short[] counts;
    private final TieModel.Reach reach;

    /** Streams the ties. */
    public TieCounts(TieModel wiring, Frame frame, KnownPopulations known, Workers workers) {
        this.frame = frame;
        this.known = known;
        groups = known.groups().size();
        state = new long[frame.rows().length];
        Arrays.setAll(
                state, p -> Integer.toUnsignedLong(known.memberships()[p]) | (frame.includes(p) ? 1L << FRAME_BIT : 0));
        counts = new short[Math.multiplyExact(frame.size(), groups)];
        ThreadLocal<long[]> scratch = ThreadLocal.withInitial(() -> new long[2 * TieSink.BATCH + 1]);
        reach = wiring.stream(workers, (from, to, count) -> add(from, to, count, scratch.get()));
    }

    private void add(int[] from, int[] to, int count, long[] meetings) {
        // About one end in eight is a frame member who meets a known person. Listing those first avoids a branch on it.

        // Reading every end first, in a loop that does nothing else, has many cache misses under way at once.
        long touched = 0;
        for (int k = 0; k < count; k++) {
            touched += state[from[k]] + state[to[k]];
        }
        meetings[2 * count] = touched;
        int met = 0;
        for (int k = 0; k < count; k++) {
            long a = state[from[k]];
            long b = state[to[k]];
            long aOnFrame = a >>> FRAME_BIT & 1;
            long bOnFrame = b >>> FRAME_BIT & 1;
            state[from[k]] = a + (bOnFrame << COUNT);
            state[to[k]] = b + (aOnFrame << COUNT);
            meetings[met] = b << 32 | from[k];
            met += (int) (aOnFrame & -(b & 0xFFFFFFFFL) >>> 63);
            meetings[met] = a << 32 | to[k];
            met += (int) (bOnFrame & -(a & 0xFFFFFFFFL) >>> 63);
        }
        count(meetings, met);
    }

    private void count(long[] meetings, int met) {
        int[] rows = frame.rows();
        for (int k = 0; k < met; k++) {
            meetings[k] = (meetings[k] & ~0xFFFFFFFFL) | ((long) rows[(int) meetings[k]] * groups);
        }
        // Most known people are in one group. The others come round again, which again avoids a branch.
        for (int left = met; left > 0; ) {
            int again = 0;
            for (int k = 0; k < left; k++) {
                long meeting = meetings[k];
                long bits = meeting >>> 32;
                counts[(int) meeting + Long.numberOfTrailingZeros(bits)]++;
                bits &= bits - 1;
                meetings[again] = (bits << 32) | (int) meeting;
                again += (int) (-bits >>> 63);
            }
            left = again;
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
        return (int) (state[person] >>> COUNT);
    }

    /** The frame's true ties to the known populations, row after row. The array is shared. */
    public short[] knownCounts() {
        return counts;
    }
}
