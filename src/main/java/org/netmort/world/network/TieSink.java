package org.netmort.world.network;

/** Takes mutual ties a batch at a time. Batches that arrive at the same time never share a person. */
@FunctionalInterface
public interface TieSink {
    /** The most ties in a batch. */
    int BATCH = 1024;

    /** The first {@code count} ties, each between {@code from[k]} and {@code to[k]}. The arrays are reused. */
    void accept(int[] from, int[] to, int count);
}
