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
record SearchResult(Status status, int step, GoalCrossing crossing, List<SimulatedSize> points, String note) {
    static SearchResult none(Status status, String note) {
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

    /** How a search ended. */
    enum Status {
        /** Fresh surveys of the size agreed that it meets the goal. */
        CONFIRMED("confirmed"),
        /** Found by the first, rougher search, and not pursued because another design is better. */
        ROUGH("rough"),
        /** Fresh surveys fell short each time that the size was raised. */
        UNCONFIRMED("not confirmed"),
        BEYOND_POPULATION("too few people"),
        BEYOND_MAX_SIZE("over max_size"),
        /** The fixed number of clusters cannot give enough, however large they are. */
        BEYOND_CLUSTERS("too few clusters"),
        /** Bias carries the estimand across the threshold. */
        WRONG_SIDE("bias hides it"),
        NO_ESTIMATE("no estimate"),
        NOT_POSSIBLE("cannot be drawn");

        final String verdict;

        Status(String verdict) {
            this.verdict = verdict;
        }
    }
}
