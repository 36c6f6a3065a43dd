package org.netmort.network;

import java.util.Arrays;
import org.netmort.compute.Workers;
import org.netmort.population.Frame;

/** What is kept of the streamed ties: each living person's ties to the frame, and each frame member's to every known population. */
public final class Tally {
    // One long for each person, so that an end of a tie costs one cache miss: memberships, then a frame bit, then the
    // count.
    private static final int FRAME_BIT = 32;
    private static final int COUNT = 33;

    private final Frame frame;
    private final KnownPopulations known;
    private final int groups;
    private final long[] state;
    private final short[] counts;
    private final Wiring.Reach reach;

    /** Streams the ties. */
    public Tally(Wiring wiring, Frame frame, KnownPopulations known, Workers workers) {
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
        int[] rows = frame.rows();
        for (int k = 0; k < met; k++) {
            int first = rows[(int) meetings[k]] * groups;
            for (int bits = (int) (meetings[k] >>> 32); bits != 0; bits &= bits - 1) {
                counts[first + Integer.numberOfTrailingZeros(bits)]++;
            }
        }
    }

    public Frame frame() {
        return frame;
    }

    public KnownPopulations known() {
        return known;
    }

    public Wiring.Reach reach() {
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
