package org.netmort.study.plan;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The surveys simulated at one step of a ladder, with a reading for each of the method's rows. */
record SimulatedSize(int step, SizedSurvey.Size size, int surveys, boolean confirms, List<RowSummary> readings) {
    /** The row that needs the most. */
    RowSummary hardest() {
        return Collections.max(
                readings,
                Comparator.comparingDouble(reading -> reading.logNeed().value()));
    }

    /** The factor by which the size must grow for every row to meet the goal. */
    double need() {
        return StrictMath.exp(hardest().logNeed().value());
    }

    double shortfall(Goal goal) {
        return readings.stream()
                .mapToDouble(reading -> reading.shortfall(goal, surveys))
                .max()
                .orElseThrow();
    }
}
