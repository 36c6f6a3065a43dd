package org.netmort.study.run.report;

import static org.netmort.core.Lists.first;
import static org.netmort.core.page.Prose.when;

import java.util.List;
import org.netmort.core.Numbers;
import org.netmort.core.page.Axis;
import org.netmort.core.page.ChartSeries;
import org.netmort.core.page.Figure;
import org.netmort.core.page.Plot;
import org.netmort.core.page.Prose;
import org.netmort.core.page.Section;
import org.netmort.core.page.Table;
import org.netmort.core.page.TableCell;
import org.netmort.core.page.TableColumns;
import org.netmort.study.wording.Amounts;

/** The tables and the chart of the methods' errors. */
final class RankingSection {
    private static final int MOST_TABLES = 6;

    private static final int MOST_ROWS = 30;

    private RankingSection() {}

    static void add(Section section, RunOutline outline) {
        List<Ranking> rankings = Ranking.of(outline.focus());
        if (rankings.isEmpty()) {
            return;
        }
        section.paragraph(Prose.sentences(
                outline.focusNote(),
                "Root mean squared error (RMSE) joins bias and sampling error. Each method is judged against the truth of its own period, and has the interviews of its own survey or arm; for the household estimator they are households, and for lists of deaths villages.",
                "The interviews needed assume that the estimand's bias stays, and that the rest of the squared error falls in proportion as clusters are added. The figure is rough where the bias alone is nearly as large as the best error.",
                outline.focus().scenario().weighting().stream()
                                .anyMatch(spec -> spec.weighting().method().needsReference())
                        ? "A weighting's reference sample is not counted, and would have to grow too."
                        : "",
                when(
                        rankings.get(0).lines().stream()
                                .anyMatch(
                                        line -> line.estimator().secondSample().isPresent()),
                        "A method's second sample is not counted, and would have to grow too.")));
        section.figure(figure(rankings.get(0)));
        List<Ranking> shown = first(MOST_TABLES, rankings);
        shown.stream().limit(2).forEach(ranking -> section.table(table(ranking)));
        section.details(
                "Rankings for other quantities",
                inner -> shown.stream().skip(2).forEach(ranking -> inner.table(table(ranking))));
        if (outline.isSweep()) {
            section.details("The most accurate method in each condition", winners(outline));
        }
    }

    private static Table table(Ranking ranking) {
        List<ResultLine> lines = ranking.lines();
        boolean outgrown =
                lines.stream().anyMatch(line -> Double.isFinite(ranking.needed(line)) && ranking.outgrows(line));
        boolean failed = lines.stream().anyMatch(line -> line.performance().failed() > 0);
        return TableColumns.over(lines)
                .tonedNumber(
                        "Rank",
                        line -> line.equals(ranking.best())
                                ? TableCell.best("1")
                                : TableCell.of(when(ranking.ties(line), "≈ ") + (lines.indexOf(line) + 1)))
                .text("Method", line -> line.method() + when(line.performance().failed() > 0, " ‡"))
                .number("Truth", line -> line.value(line.truth()))
                .number("Bias", ResultLine::bias, Amounts::signed)
                .number("Standard error", line -> line.value(line.standardError()))
                .number("RMSE", RankingSection::withMargin)
                .number("Interviews", line -> Numbers.count(Ranking.interviews(line)))
                .number("Needed to match the best", line -> when(!line.equals(ranking.best()), needed(ranking, line)))
                .table(ranking.best().heading() + ": methods from the most to the least accurate")
                .limit(MOST_ROWS, "results.csv")
                .note(Prose.sentences(
                        when(!ranking.level().isEmpty(), "≈ Within Monte Carlo error of the best."),
                        when(outgrown, "† More than the simulated population."),
                        when(failed, "‡ Judged only on the surveys that gave an estimate.")));
    }

    private static String needed(Ranking ranking, ResultLine line) {
        if (Double.isInfinite(ranking.needed(line))) {
            return ranking.isOutOfReach(line) ? "never: too biased" : "perhaps never";
        }
        return Ranking.rounded(ranking.needed(line)) + when(ranking.outgrows(line), " †");
    }

    private static String withMargin(ResultLine line) {
        return line.value(line.rmse()) + " ± "
                + Amounts.like(
                        line.key().quantity(), line.margin(line.performance().rmse()), line.rmse());
    }

    private static Figure figure(Ranking ranking) {
        ChartSeries error = ChartSeries.bars("Root mean squared error");
        ChartSeries lasting = ChartSeries.points("Of which the estimand's bias").reference();
        for (ResultLine line : first(MOST_ROWS, ranking.lines())) {
            double margin = line.margin(line.performance().rmse());
            error.add(line.method(), line.rmse(), Math.max(0, line.rmse() - margin), line.rmse() + margin);
            lasting.add(line.method(), Math.abs(line.estimand() - line.truth()));
        }
        String what = ranking.best().what();
        return new Figure(
                new Plot(Axis.categories(""), Axis.linear("Error in " + what))
                        .sideways()
                        .add(error.style(5))
                        .add(lasting),
                "The error of each method for " + what
                        + ", with its Monte Carlo margin. More interviews can shorten a bar only as far as its diamond.",
                "Root mean squared error of " + ranking.lines().size() + " methods; the lowest is "
                        + ranking.best().method());
    }

    private static Table winners(RunOutline outline) {
        List<Ranking> rankings = outline.run().conditions().stream()
                .flatMap(condition -> Ranking.of(condition).stream().limit(2))
                .toList();
        return outline.byCondition(rankings, ranking -> ranking.best().condition())
                .text("Quantity", ranking -> ranking.best().heading())
                .text("Lowest RMSE", ranking -> ranking.best().method())
                .number("RMSE", ranking -> ranking.best().value(ranking.best().rmse()))
                .number(
                        "Methods level with it",
                        ranking -> Numbers.count(ranking.level().size()))
                .table("")
                .limit(2 * MOST_ROWS, "results.csv");
    }
}
