package org.netmort.instrument.network;

import org.jspecify.annotations.Nullable;

/** What respondents say about one network. Its size comes from known populations, or from counting its members. */
public record NetworkReports(
        String name,
        ReportedDeaths deaths,
        @Nullable KnownCounts known,
        @Nullable NetworkSizes sizes,
        @Nullable Arm arm) {
    /** The answers of some rows, who make up {@code chosenArm} if there is an experiment. */
    public NetworkReports select(int[] rows, @Nullable Arm chosenArm) {
        return new NetworkReports(
                name,
                deaths.select(rows),
                known == null ? null : known.select(rows),
                sizes == null ? null : sizes.select(rows),
                chosenArm);
    }
}
