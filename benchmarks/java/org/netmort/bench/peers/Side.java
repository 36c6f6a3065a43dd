package org.netmort.bench.peers;

import java.io.IOException;

/** One side of a comparison, which works only when it is its turn. */
interface Side extends AutoCloseable {
    /** The time of one call, and the peak memory where that is measured. */
    record Cost(double seconds, double bytes) {}

    Cost turn() throws IOException;

    /** How its answers differ from netmort's; empty if they agree. Ask after a turn. */
    default String disagreement() {
        return "";
    }

    @Override
    default void close() throws IOException {}
}
