package org.netmort.instrument;

import org.jspecify.annotations.Nullable;
import org.netmort.demography.Lives;

/**
 * The lives that a row of estimates aims at.
 *
 * @param exact everybody, counted in days
 * @param seen null if the instrument counts in days too, and can hear of anyone
 */
public record RowTruth(Lives exact, @Nullable Seen seen) {
    /**
     * The same lives in the instrument's own units of time, and the parts of them that it can hear of.
     *
     * @param reportable people whom somebody else on the frame could report
     * @param withRespondents those, and the frame's own members
     */
    public record Seen(Lives all, Lives reportable, Lives withRespondents) {}
}
