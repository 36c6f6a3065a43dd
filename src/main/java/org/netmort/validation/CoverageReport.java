package org.netmort.validation;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.netmort.io.Numbers;
import org.netmort.io.page.Axis;
import org.netmort.io.page.Figure;
import org.netmort.io.page.Plot;
import org.netmort.io.page.Section;
import org.netmort.io.page.Series;
import org.netmort.io.page.Table;

/** The tables and charts of coverage, and which interval does best in small cells. */
record CoverageReport(List<Coverage.Result> results, int surveys) {
    private static final double NOMINAL = 0.95;

    /** The rows of the designs that tried every kind of interval, so that the kinds are compared on the same surveys. */
    private List<RowCoverage> rows(IntervalKind kind, CellSize size) {
        return results.stream()
                .filter(result -> result.kind() == kind && result.plan().kinds().size() == IntervalKind.values().length)
                .flatMap(result -> size.among(result.rows()).stream())
                .toList();
    }

    private List<RowCoverage> small(IntervalKind kind) {
        return Stream.concat(rows(kind, CellSize.UNDER_FIVE).stream(), rows(kind, CellSize.UNDER_FIFTEEN).stream())
                .toList();
    }

    List<String> findings() {
        List<RowCoverage> usual = small(IntervalKind.PERCENTILE);
        if (usual.isEmpty()) {
            return List.of();
        }
        List<RowCoverage> logT = small(IntervalKind.LOG_T);
        return List.of("In cells with fewer than 15 reported deaths, 95% percentile intervals cover " + coverage(usual)
                + " and log-t intervals " + coverage(logT) + ", at "
                + Numbers.significant(
                        RowCoverage.mean(logT, RowCoverage::width) / RowCoverage.mean(usual, RowCoverage::width), 2)
                + " times the width. With the bias corrected they cover "
                + coverage(small(IntervalKind.PERCENTILE_CORRECTED)) + " and "
                + coverage(small(IntervalKind.LOG_T_CORRECTED)) + ".");
    }

    private static String coverage(List<RowCoverage> rows) {
        return Numbers.percent(RowCoverage.mean(rows, RowCoverage::coverage));
    }

    void describe(Section section) {
        section.paragraph("Each design was surveyed " + Numbers.count(surveys)
                        + " times, with 1,000 resamples for cluster samples and 300 for the others. The age-specific estimators ran in a Rwanda of a million people, and the crude ones in a DR Congo of 400,000. Coverage here is of the estimand, so it judges the interval and not the estimator's assumptions. A survey that gives no interval counts as a miss. The Monte Carlo error of each figure is at most "
                        + Numbers.percent(Math.sqrt(0.9 * 0.1 / surveys)) + " where coverage is 90% or more.")
                .table(byDesign())
                .subheading("Small cells")
                .figure(chart())
                .table(bySize());
    }

    private Table byDesign() {
        Table table = new Table("Coverage by design and estimator, averaged over the estimator's rates and 45q15.")
                .text("Design", "Estimator")
                .numbers(Stream.of(IntervalKind.values())
                        .map(IntervalKind::label)
                        .toArray(String[]::new));
        Map<List<String>, Map<IntervalKind, String>> cells = new LinkedHashMap<>();
        for (Coverage.Result result : results) {
            result.byEstimator()
                    .forEach((estimator, rows) -> cells.computeIfAbsent(
                                    List.of(result.plan().label(), estimator),
                                    names -> new EnumMap<>(IntervalKind.class))
                            .put(result.kind(), coverage(rows)));
        }
        cells.forEach((names, byKind) -> table.row(Stream.concat(
                        names.stream(), Stream.of(IntervalKind.values()).map(kind -> byKind.getOrDefault(kind, "")))
                .toList()));
        return table;
    }

    private Figure chart() {
        Plot plot = new Plot(Axis.categories("Reported deaths behind the estimate"), Axis.percent("Coverage"))
                .horizontalLine(NOMINAL, "Nominal");
        for (IntervalKind kind : IntervalKind.values()) {
            Series series = Series.points(kind.label());
            for (CellSize size : CellSize.values()) {
                series.add(size.label, RowCoverage.mean(rows(kind, size), RowCoverage::coverage));
            }
            plot.add(series);
        }
        return new Figure(
                plot,
                "Coverage by the size of the cell, over all estimators in the cluster samples.",
                "Coverage of four kinds of interval in four sizes of cell, against the nominal 95%.");
    }

    private Table bySize() {
        Table table = new Table("The kinds of interval on the same cluster samples.")
                .text("Reported deaths", "Interval")
                .numbers("Cells", "Coverage", "Worst cell", "Too low", "Too high", "Width")
                .note(
                        "Too low and too high are the shares of intervals wholly below and above the estimand; each should be 2.5%. Width is the median over surveys, as a multiple of the estimand. The rest of 100% gave no interval.");
        for (CellSize size : CellSize.values()) {
            for (IntervalKind kind : IntervalKind.values()) {
                List<RowCoverage> rows = rows(kind, size);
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
