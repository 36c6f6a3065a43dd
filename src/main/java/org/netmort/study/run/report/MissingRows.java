package org.netmort.study.run.report;

import static org.netmort.core.Lists.grouped;
import static org.netmort.core.Lists.where;
import static org.netmort.core.page.Prose.when;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.netmort.core.Numbers;
import org.netmort.core.page.Prose;
import org.netmort.core.page.Section;
import org.netmort.core.page.TableColumns;
import org.netmort.study.run.PerformanceSums;
import org.netmort.study.run.ScoredRow;

/** The rows that some or all surveys could not give, and why. */
final class MissingRows {
    private static final int MOST_REASONS = 20;

    private MissingRows() {}

    private static List<ResultLine> lines(RunOutline outline) {
        return outline.run().conditions().stream()
                .flatMap(condition -> ResultLine.all(condition).stream())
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
                / Math.max(1, line.surveys() + line.performance().failed());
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
        List<ResultLine> never = where(lines, line -> !line.hasEstimate());
        List<ResultLine> sometimes = where(lines, ResultLine::hasEstimate);
        String first = "";
        if (!never.isEmpty()) {
            ResultLine line = chief(never);
            first = "No survey could estimate " + outline.name(line)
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
                        + Prose.count((long) failed + line.surveys(), "survey") + " there was no estimate of "
                        + outline.name(line)
                        + when(
                                sometimes.size() > 1,
                                ", and some surveys failed in " + Prose.count(sometimes.size() - 1L, "other row"))
                        + ".",
                reason(line),
                "The measures leave those surveys out, which can flatter a method.");
    }

    static void add(Section section, RunOutline outline) {
        section.tableIfAny(TableColumns.over(
                        grouped(lines(outline), MissingRows::reason).values())
                .text("Main reason", own -> reason(own.get(0)))
                .text("For example", own -> Prose.capital(outline.name(chief(own))))
                .number("Rows", own -> Numbers.count(own.size()))
                .number("Surveys that failed", own -> Prose.span(own, MissingRows::failedShare, Numbers::percent))
                .table("Why surveys gave no estimate")
                .limit(MOST_REASONS, "the notes in results.csv"));
    }
}
