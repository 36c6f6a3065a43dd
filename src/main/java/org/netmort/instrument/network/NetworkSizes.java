package org.netmort.instrument.network;

import org.jspecify.annotations.Nullable;
import org.netmort.core.compute.Rows;

/** The living members that each respondent counts in a network, and the under-fives among them if asked. NaN: no answer. */
public record NetworkSizes(double[] all, double @Nullable [] underFive) {
    public NetworkSizes select(int[] rows) {
        return new NetworkSizes(Rows.pick(all, rows), underFive == null ? null : Rows.pick(underFive, rows));
    }
}
