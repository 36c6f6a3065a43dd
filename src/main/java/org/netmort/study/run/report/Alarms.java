package org.netmort.study.run.report;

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

        String noun() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static List<ResultLine> crude(ConditionResult condition) {
        return ResultLine.all(condition)
                .filter(line -> line.isCrude() && line.hasEstimate() && Double.isFinite(line.truth()))
                .toList();
    }

    static List<ResultLine> in(List<ResultLine> lines, Division division) {
        return lines.stream().filter(line -> Division.of(line) == division).toList();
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
                : Objects.requireNonNullElse(line.key().area(), line.approach().label());
    }

    static List<ResultLine> emergencies(List<ResultLine> lines, boolean wanted) {
        return lines.stream().filter(line -> isEmergency(line) == wanted).toList();
    }

    static String shares(List<ResultLine> lines) {
        return Prose.span(lines.stream().mapToDouble(Alarms::alarms), Numbers::percent);
    }
}
