package org.netmort.study.run.report;

import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.netmort.core.Numbers;
import org.netmort.core.page.Prose;
import org.netmort.core.page.Section;
import org.netmort.core.page.Table;
import org.netmort.study.run.ConditionResult;
import org.netmort.study.wording.RowNames;
import org.netmort.world.truth.WindowLag;

/** How far the truth of a sibling history's window lies from that of the last year. */
final class LagSection {
    private static final int MOST_TOLD = 5;
    private static final int MOST_ROWS = 60;
    private static final double FALSE_ALARM = 0.01;

    private record Line(ConditionResult condition, WindowLag lag) {}

    private LagSection() {}

    private static List<Line> lines(RunOutline outline) {
        return outline.run().conditions().stream()
                .flatMap(condition -> condition.census().lags().stream().map(lag -> new Line(condition, lag)))
                .toList();
    }

    /** Empty unless some gap is beyond chance, allowing for how many were looked at. */
    static String finding(RunOutline outline) {
        List<Line> lines = lines(outline);
        if (lines.isEmpty()) return "";
        double z = -new NormalDistribution(null, 0, 1).inverseCumulativeProbability(FALSE_ALARM / 2 / lines.size());
        List<String> gaps = outline.run().conditions().stream()
                .flatMap(condition -> condition.census().lags().stream()
                        .filter(lag -> Math.abs(Math.log1p(lag.gap())) > z * lag.error())
                        .max(Comparator.comparingDouble(lag -> Math.abs(lag.gap())))
                        .map(lag -> new Line(condition, lag))
                        .stream())
                .sorted(Comparator.comparingDouble(line -> -Math.abs(line.lag.gap())))
                .limit(MOST_TOLD)
                .map(line -> sentence(outline, line))
                .toList();
        return gaps.isEmpty()
                ? ""
                : "Sibling histories lag: they measure their whole window, and mortality changed within it. "
                        + String.join(" ", gaps)
                        + " No sample size closes these gaps, and the biases in this report leave them out.";
    }

    private static String sentence(RunOutline outline, Line line) {
        WindowLag lag = line.lag;
        return Prose.capital((outline.with(line.condition) + (outline.isSweep() ? ", " : "")).stripLeading()
                + "the true 45q15 for " + RowNames.people(lag.sex()) + " over " + lag.months() + " months is "
                + Numbers.three(lag.window()) + ", which is " + Numbers.count(100 * Math.abs(lag.gap()))
                + (lag.gap() > 0 ? "% above" : "% below") + " the last year's " + Numbers.three(lag.lastYear()) + ".");
    }

    static void add(Section section, RunOutline outline) {
        List<Line> lines = lines(outline);
        if (lines.isEmpty()) return;
        Table table = new Table("The true chance of dying between ages 15 and 60.")
                .text(outline.isSweep() ? "Condition" : "", "Sex")
                .numbers("Window, months", "Over the window", "In its last 12 months", "Gap", "Chance alone")
                .limit(MOST_ROWS, "a run with fewer conditions");
        for (Line line : lines) {
            WindowLag lag = line.lag;
            table.row(
                    outline.settings(line.condition),
                    RowNames.people(lag.sex()),
                    Numbers.count(lag.months()),
                    Numbers.three(lag.window()),
                    Numbers.three(lag.lastYear()),
                    Numbers.signedPercent(lag.gap()),
                    "±" + Numbers.percent(1.96 * lag.error()));
        }
        section.paragraph(
                        "Each sibling estimate is held to the truth of its own window. Anyone who reads it as today's rate is also off by this gap. Both truths are counted from the simulated lives, so 19 times in 20 steady rates would give a gap within the last column.")
                .table(table);
    }
}
