package org.netmort.study.run.report;

import static org.netmort.core.Lists.where;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.netmort.core.Numbers;
import org.netmort.core.page.Prose;
import org.netmort.study.run.ConditionResult;
import org.netmort.study.run.MonteCarloMeasure;

/** Which crude death rates are emergencies, and how often surveys say so. */
final class Alarms {
    private Alarms() {}

    /** A way to divide the crude rate. */
    enum Division {
        WHOLE,
        MONTH,
        AREA;

        static Division of(ResultLine line) {
            return line.key().month() != null ? MONTH : line.key().area() != null ? AREA : WHOLE;
        }

        String phrase() {
            return this == WHOLE ? "overall" : "by " + noun();
        }

        String noun() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static List<ResultLine> crude(ConditionResult condition) {
        return where(
                ResultLine.all(condition),
                line -> line.isCrude() && line.hasEstimate() && Double.isFinite(line.truth()));
    }

    static List<ResultLine> in(List<ResultLine> lines, Division division) {
        return where(lines, line -> Division.of(line) == division);
    }

    static double threshold(ResultLine line) {
        return line.condition().scenario().emergencyThreshold();
    }

    static boolean isEmergency(ResultLine line) {
        return line.truth() > threshold(line);
    }

    static MonteCarloMeasure alarm(ResultLine line) {
        return isEmergency(line)
                ? line.performance().detection()
                : line.performance().falseAlarm();
    }

    static double alarms(ResultLine line) {
        return alarm(line).value();
    }

    static String place(ResultLine line) {
        return line.key().month() != null
                ? line.key().month().toString()
                : Objects.requireNonNullElse(line.key().area(), line.method());
    }

    static List<ResultLine> emergencies(List<ResultLine> lines, boolean wanted) {
        return where(lines, line -> isEmergency(line) == wanted);
    }

    static String shares(List<ResultLine> lines) {
        return Prose.span(lines, Alarms::alarms, Numbers::percent);
    }
}
