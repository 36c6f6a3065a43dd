package org.netmort.study.plan;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * What one search found.
 *
 * @param step the size that meets the goal; failing that, the largest that was tried; 0 if none was
 * @param note why nothing could be simulated
 */
record SearchResult(SearchStatus status, int step, GoalCrossing crossing, List<SimulatedSize> points, String note) {
    static SearchResult none(SearchStatus status, String note) {
        return new SearchResult(status, 0, GoalCrossing.NONE, List.of(), note);
    }

    /** The confirmation, or else the point nearest the answer. */
    SimulatedSize evidence() {
        SimulatedSize last = points.get(points.size() - 1);
        return last.confirms()
                ? last
                : Collections.min(
                        points,
                        Comparator.<SimulatedSize>comparingDouble(
                                        point -> Math.abs(StrictMath.log((double) point.step() / step)))
                                .thenComparingInt(point -> -point.surveys()));
    }
}
