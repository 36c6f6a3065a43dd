package org.netmort.study.validate;

import java.util.List;
import java.util.stream.Stream;
import org.netmort.core.Lists;
import org.netmort.core.Numbers;
import org.netmort.core.page.Axis;
import org.netmort.core.page.ChartSeries;
import org.netmort.core.page.Plot;
import org.netmort.core.page.Prose;
import org.netmort.core.page.Table;

/** The tables and charts of coverage, and which interval does best in small cells. */
record CoverageReport(List<Coverage.Result> results, IntervalContest contest, ChapterDraft draft) {
    private static final double NOMINAL = 0.95;

    Evidence finish(int surveys) {
        List<RowCoverage> all =
                results.stream().flatMap(result -> result.rows().stream()).toList();
        List<RowCoverage> judged = all.stream().filter(Coverage::isPromised).toList();
        int under = Lists.where(judged, row -> row.coverage() < Coverage.LEAST).size();
        byDesign(draft.table("designs"));
        bySize(draft.table("kinds"));
        draft.chart("kinds", chart())
                .quote("mean", coverage(judged))
                .quote("range", range(judged))
                .quote("under", Integer.toString(under))
                .quote("rows", judged.size())
                .quote("unchecked", range(Lists.where(all, row -> !Coverage.isPromised(row))))
                .quote("small", inSmallCells(IntervalKind.DEFAULT))
                .quote("small_percentile", inSmallCells(IntervalKind.PERCENTILE))
                .quote("small_log_t", inSmallCells(IntervalKind.LOG_T))
                .quote("surveys", surveys)
                .quote("resamples", Coverage.RESAMPLES)
                .quote("error", Numbers.percent(Math.sqrt(0.9 * 0.1 / surveys)))
                .quote("contest_resamples", IntervalContest.RESAMPLES)
                .quote("judged", IntervalContest.JUDGED_SURVEYS)
                .quote("measured", IntervalContest.MEASURED_SURVEYS);
        return draft.finish(draft.phrase("finding"));
    }

    private String inSmallCells(IntervalKind kind) {
        return coverage(Stream.of(CellSize.UNDER_FIVE, CellSize.UNDER_FIFTEEN)
                .flatMap(size -> contest.rows(kind, size).stream())
                .toList());
    }

    private static String range(List<RowCoverage> rows) {
        return Prose.span(rows, RowCoverage::coverage, Numbers::percent);
    }

    private static String coverage(List<RowCoverage> rows) {
        return Numbers.percent(Across.mean(rows, RowCoverage::coverage));
    }

    private void byDesign(Table table) {
        for (Coverage.Result result : results) {
            Lists.grouped(result.judged(), row -> row.key().estimator())
                    .forEach((estimator, rows) -> table.row(
                            result.plan().label(),
                            estimator,
                            Numbers.count(rows.size()),
                            Numbers.count(Across.least(rows, RowCoverage::deaths)),
                            coverage(rows),
                            rows.size() > 1 ? range(rows) : ""));
        }
    }

    private Plot chart() {
        Plot plot = new Plot(Axis.categories("Reported deaths behind the estimate"), Axis.percent("Coverage"))
                .horizontalLine(NOMINAL, "Nominal");
        for (IntervalKind kind : IntervalKind.values()) {
            ChartSeries series = ChartSeries.points(kind.label());
            for (CellSize size : CellSize.values()) {
                series.add(size.label, Across.mean(contest.rows(kind, size), RowCoverage::coverage));
            }
            plot.add(series);
        }
        return plot;
    }

    private void bySize(Table table) {
        for (CellSize size : CellSize.values()) {
            for (IntervalKind kind : IntervalKind.values()) {
                List<RowCoverage> rows = contest.rows(kind, size);
                if (rows.isEmpty()) continue;
                table.row(
                        size.label,
                        kind.label(),
                        Numbers.count(rows.size()),
                        coverage(rows),
                        Numbers.percent(Across.least(rows, RowCoverage::coverage)),
                        Numbers.percent(Across.mean(rows, RowCoverage::tooLow)),
                        Numbers.percent(Across.mean(rows, RowCoverage::tooHigh)),
                        Numbers.three(Across.mean(rows, RowCoverage::width)));
            }
        }
    }
}
