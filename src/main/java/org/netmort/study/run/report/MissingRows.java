package org.netmort.study.run.report;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.netmort.core.Numbers;
import org.netmort.core.page.Prose;
import org.netmort.core.page.Section;
import org.netmort.core.page.Table;
import org.netmort.study.run.PerformanceSums;
import org.netmort.study.run.ScoredRow;

/** The rows that some or all surveys could not give, and why. */
final class MissingRows {
    private static final int MOST_REASONS = 20;

    private MissingRows() {}

    private static List<ResultLine> lines(RunOutline outline) {
        return outline.run().conditions().stream()
                .flatMap(ResultLine::all)
                .filter(line -> !line.hasEstimate() || line.performance().failed() > 0)
                .toList();
    }

    private static String reason(ResultLine line) {
        String reason = line.row().failures().stream()
                .map(ScoredRow.Failure::reason)
                .filter(text -> !text.equals(PerformanceSums.OTHER_REASONS))
                .findFirst()
                .orElse(line.target().note());
        return reason.isEmpty() ? "No reason was given." : reason;
    }

    private static double failedShare(ResultLine line) {
        return (double) line.performance().failed()
                / Math.max(1, line.performance().n() + line.performance().failed());
    }

    /** The row that matters most to a reader: a summary measure before a cell, then the one that fails most. */
    private static ResultLine chief(List<ResultLine> lines) {
        return Collections.min(
                lines,
                Comparator.comparing((ResultLine line) -> !line.row().isOverall())
                        .thenComparing(line -> !line.key().quantity().isProbability() && !line.isCrude())
                        .thenComparingDouble(line -> -failedShare(line)));
    }

    static String finding(RunOutline outline) {
        List<ResultLine> lines = lines(outline);
        List<ResultLine> never =
                lines.stream().filter(line -> !line.hasEstimate()).toList();
        List<ResultLine> sometimes =
                lines.stream().filter(ResultLine::hasEstimate).toList();
        String first = "";
        if (!never.isEmpty()) {
            ResultLine line = chief(never);
            first = "No survey could estimate " + line.name() + outline.with(line.condition())
                    + (never.size() == 1 ? "" : ", or " + Prose.count(never.size() - 1L, "other row")) + ". "
                    + reason(line);
        }
        if (sometimes.isEmpty()) {
            return first;
        }
        ResultLine line = chief(sometimes);
        int failed = line.performance().failed();
        return Prose.sentences(
                first,
                "In " + Numbers.count(failed) + " of "
                        + Prose.count((long) failed + line.performance().n(), "survey") + " there was no estimate of "
                        + line.name() + outline.with(line.condition())
                        + (sometimes.size() == 1
                                ? ""
                                : ", and some surveys failed in " + Prose.count(sometimes.size() - 1L, "other row"))
                        + ".",
                reason(line),
                "The measures leave those surveys out, which can flatter a method.");
    }

    static void add(Section section, RunOutline outline) {
        Table table = new Table("Why surveys gave no estimate")
                .text("Main reason", "For example")
                .numbers("Rows", "Surveys that failed")
                .limit(MOST_REASONS, "the notes in results.csv");
        ResultLine.group(lines(outline), MissingRows::reason).forEach((reason, own) -> {
            ResultLine line = chief(own);
            table.row(
                    reason,
                    Prose.capital(line.name()) + outline.with(line.condition()),
                    Numbers.count(own.size()),
                    Prose.span(own.stream().mapToDouble(MissingRows::failedShare), Numbers::percent));
        });
        if (!table.isEmpty()) {
            section.table(table);
        }
    }
}
