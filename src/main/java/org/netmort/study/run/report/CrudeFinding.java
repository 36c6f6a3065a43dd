package org.netmort.study.run.report;

import static org.netmort.core.Lists.varies;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.netmort.core.Numbers;
import org.netmort.core.page.Prose;
import org.netmort.study.run.report.Alarms.Division;

/** The finding's words on detecting an emergency. */
final class CrudeFinding {
    private static final double COMMON = 0.1;

    private CrudeFinding() {}

    /** Speaks of the whole period, then of the months or the areas. Empty without crude rates. */
    static String of(RunOutline outline) {
        List<ResultLine> lines = outline.run().conditions().stream()
                .flatMap(condition -> Alarms.crude(condition).stream())
                .toList();
        if (lines.isEmpty()) {
            return "";
        }
        String threshold = Prose.span(lines, Alarms::threshold, Numbers::full);
        List<String> parts =
                new ArrayList<>(List.of("The emergency threshold is " + threshold + " per 10,000 person-days."));
        for (Division division : Division.values()) {
            parts.add(finding(Alarms.in(lines, division), division, outline.isSweep()));
        }
        // A share of 0 or 1 has no standard error, and gets the rule of three.
        double margin = lines.stream()
                .mapToDouble(line -> Math.max(MonteCarlo.Z * Alarms.alarm(line).mcse(), 3.0 / line.surveys()))
                .max()
                .orElseThrow();
        boolean several = varies(lines, ResultLine::approach);
        parts.add((several ? "These shares span all the methods, and have" : "These shares have")
                + " Monte Carlo margins of up to "
                + Prose.count((long) Math.min(100, Math.ceil(100 * margin - 1e-9)), "point") + ".");
        return Prose.sentences(parts.toArray(String[]::new));
    }

    private static String finding(List<ResultLine> lines, Division division, boolean sweep) {
        if (lines.isEmpty()) {
            return "";
        }
        List<ResultLine> real = Alarms.emergencies(lines, true);
        List<ResultLine> calm = Alarms.emergencies(lines, false);
        String detect = Alarms.shares(real) + " of surveys detect it";
        String cry = Alarms.shares(calm) + (real.isEmpty() ? " of surveys" : "") + " raise a false alarm"
                + worst(calm, division);
        String lead = Prose.capital(division.phrase()) + ", ";
        if (real.isEmpty()) {
            return lead + "the truth is " + (division == Division.WHOLE && !sweep ? "not" : "never") + " above it, and "
                    + cry + ".";
        }
        if (calm.isEmpty()) {
            return lead + "the truth is " + (division == Division.WHOLE && !sweep ? "" : "always ") + "above it, and "
                    + detect + ".";
        }
        String where = sweep || division == Division.WHOLE
                ? "where the truth is above it "
                : "the truth is above it in "
                        + Prose.list(real.stream().map(Alarms::place).distinct().toList(), 4) + ", where ";
        return lead + where + detect + "; elsewhere " + cry + ".";
    }

    /** A truth just under the threshold makes false alarms common, and the reader should see that. */
    private static String worst(List<ResultLine> calm, Division division) {
        return calm.stream()
                .max(Comparator.comparingDouble(Alarms::alarms))
                .filter(line -> division != Division.WHOLE && Alarms.alarms(line) >= COMMON)
                .map(line ->
                        ", most often in " + Alarms.place(line) + ", whose true rate is " + Numbers.three(line.truth()))
                .orElse("");
    }
}
