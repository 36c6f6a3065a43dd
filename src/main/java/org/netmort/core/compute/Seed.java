package org.netmort.core.compute;

import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;

/**
 * The address of a random stream. Streams are derived by name and number, never handed on, so that results do not depend
 * on threads, shards or resuming.
 */
public record Seed(long value) {
    private static final long GOLDEN = 0x9E3779B97F4A7C15L;

    /** The address of a stage under this one. */
    public Seed at(String stage) {
        return at(stage.hashCode()).at(stage.length());
    }

    /** The address of a block or replicate under this one. */
    public Seed at(long index) {
        return new Seed(bits(index));
    }

    public XoRoShiRo128PlusPlus stream() {
        return new XoRoShiRo128PlusPlus(bits(-1), bits(-2));
    }

    /** One uniform number in [0, 1) for an index, without the cost of a stream. */
    public double uniform(long index) {
        return (bits(index) >>> 11) * 0x1.0p-53;
    }

    private long bits(long index) {
        return mix(mix(value + GOLDEN) + index * GOLDEN);
    }

    // The finaliser of SplitMix64 (Steele, Lea and Flood 2014).
    private static long mix(long z) {
        long x = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
        x = (x ^ (x >>> 27)) * 0x94D049BB133111EBL;
        return x ^ (x >>> 31);
    }
}
