package org.netmort.study.validate;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.netmort.core.Numbers;
import org.netmort.core.page.Axis;
import org.netmort.core.page.ChartSeries;
import org.netmort.core.page.Figure;
import org.netmort.core.page.Plot;
import org.netmort.core.page.Section;
import org.netmort.core.page.Table;

/** The tables and charts of coverage, and which interval does best in small cells. */
record CoverageReport(List<Coverage.Result> results, int surveys, IntervalContest contest) {
    private static final double NOMINAL = 0.95;

    private List<RowCoverage> small(IntervalKind kind) {
        return Stream.concat(
                        contest.rows(kind, CellSize.UNDER_FIVE).stream(),
                        contest.rows(kind, CellSize.UNDER_FIFTEEN).stream())
                .toList();
    }

    List<String> findings() {
        List<RowCoverage> judged =
                results.stream().flatMap(result -> result.judged().stream()).toList();
        List<RowCoverage> others = results.stream()
                .flatMap(result -> result.rows().stream())
                .filter(row -> !Coverage.isPromised(row))
                .toList();
        return List.of("From 5 reported deaths and 12 respondents upward, the default 95% interval covers "
                + coverage(judged)
                + " on average, and " + range(judged) + " in single rows; "
                + judged.stream().filter(row -> row.coverage() < Coverage.LEAST).count() + " of the " + judged.size()
                + " rows are under 94%. The rows that rest on less are not checked, and cover " + range(others)
                + ". With fewer than 15 deaths it covers "
                + coverage(small(IntervalKind.DEFAULT)) + ", where percentile intervals cover "
                + coverage(small(IntervalKind.PERCENTILE)) + " and log-t intervals "
                + coverage(small(IntervalKind.LOG_T)) + ".");
    }

    private static String range(List<RowCoverage> rows) {
        DoubleSummaryStatistics all =
                rows.stream().mapToDouble(RowCoverage::coverage).summaryStatistics();
        return Numbers.percent(all.getMin()) + " to " + Numbers.percent(all.getMax());
    }

    private static String coverage(List<RowCoverage> rows) {
        return Numbers.percent(RowCoverage.mean(rows, RowCoverage::coverage));
    }

    void describe(Section section) {
        section.paragraph("Each design was surveyed " + Numbers.count(surveys) + " times, with " + Coverage.RESAMPLES
                        + " resamples. The age-specific estimators ran in a Rwanda of a million people, and the crude ones in a DR Congo of 400,000. Coverage here is of the estimand, so it judges the interval and not the estimator's assumptions. A survey that gives no interval counts as a miss. The Monte Carlo error of a row's coverage is at most "
                        + Numbers.percent(Math.sqrt(0.9 * 0.1 / surveys)) + " where that is 90% or more.")
                .table(byDesign())
                .subheading("The kinds of interval")
                .paragraph("Every kind was tried, with " + IntervalContest.RESAMPLES + " resamples, on the same "
                        + IntervalContest.JUDGED_SURVEYS + " surveys of 2,400 people, "
                        + IntervalContest.MEASURED_SURVEYS
                        + " of 600 people and " + IntervalContest.MEASURED_SURVEYS + " of 600 households.")
                .figure(chart())
                .table(bySize());
    }

    private Table byDesign() {
        Table table = new Table(
                        "Coverage of the default interval, over the rows that rest on at least 5 deaths and 12 respondents.")
                .text("Design", "Estimator")
                .numbers("Rows", "Fewest deaths", "Coverage", "Single rows");
        for (Coverage.Result result : results) {
            result.judged().stream()
                    .collect(Collectors.groupingBy(
                            row -> row.key().estimator(), LinkedHashMap::new, Collectors.toList()))
                    .forEach((estimator, rows) -> table.row(
                            result.plan().label(),
                            estimator,
                            Numbers.count(rows.size()),
                            Numbers.count(rows.stream()
                                    .mapToDouble(RowCoverage::deaths)
                                    .min()
                                    .orElseThrow()),
                            coverage(rows),
                            rows.size() > 1 ? range(rows) : ""));
        }
        return table;
    }

    private Figure chart() {
        Plot plot = new Plot(Axis.categories("Reported deaths behind the estimate"), Axis.percent("Coverage"))
                .horizontalLine(NOMINAL, "Nominal");
        for (IntervalKind kind : IntervalKind.values()) {
            ChartSeries series = ChartSeries.points(kind.label());
            for (CellSize size : CellSize.values()) {
                series.add(size.label, RowCoverage.mean(contest.rows(kind, size), RowCoverage::coverage));
            }
            plot.add(series);
        }
        return new Figure(
                plot,
                "Coverage by the size of the cell, in three designs of cluster sample.",
                "Coverage of each kind of interval in four sizes of cell, against the nominal 95%.");
    }

    private Table bySize() {
        Table table = new Table("The kinds of interval on the same cluster samples.")
                .text("Reported deaths", "Interval")
                .numbers("Cells", "Coverage", "Worst cell", "Too low", "Too high", "Width")
                .note(
                        "Too low and too high are the shares of intervals wholly below and above the estimand; each should be 2.5%. Width is the median over surveys, as a multiple of the estimand. The rest of 100% gave no interval.");
        for (CellSize size : CellSize.values()) {
            for (IntervalKind kind : IntervalKind.values()) {
                List<RowCoverage> rows = contest.rows(kind, size);
                if (rows.isEmpty()) {
                    continue;
                }
                table.row(
                        size.label,
                        kind.label(),
                        Numbers.count(rows.size()),
                        coverage(rows),
                        Numbers.percent(rows.stream()
                                .mapToDouble(RowCoverage::coverage)
                                .min()
                                .orElseThrow()),
                        Numbers.percent(RowCoverage.mean(rows, RowCoverage::tooLow)),
                        Numbers.percent(RowCoverage.mean(rows, RowCoverage::tooHigh)),
                        Numbers.three(RowCoverage.mean(rows, RowCoverage::width)));
            }
        }
        return table;
    }
}
