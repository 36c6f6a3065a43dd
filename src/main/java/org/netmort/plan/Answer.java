package org.netmort.plan;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * What one search found.
 *
 * @param step the size that meets the goal; failing that, the largest that was tried; 0 if none was
 * @param note why nothing could be simulated
 */
record Answer(Status status, int step, Crossing crossing, List<Point> points, String note) {
    static Answer none(Status status, String note) {
        return new Answer(status, 0, Crossing.NONE, List.of(), note);
    }

    /** The confirmation, or else the point nearest the answer. */
    Point evidence() {
        Point last = points.get(points.size() - 1);
        return last.confirms()
                ? last
                : Collections.min(
                        points,
                        Comparator.<Point>comparingDouble(
                                        point -> Math.abs(StrictMath.log((double) point.step() / step)))
                                .thenComparingInt(point -> -point.surveys()));
    }
}
