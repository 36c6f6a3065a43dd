package org.netmort.study.run.report;

import java.util.ArrayList;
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
import org.netmort.study.run.ConditionResult;
import org.netmort.study.wording.Amounts;
import org.netmort.study.wording.RowNames;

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
                "Root mean squared error (RMSE) joins bias and sampling error. Each method is judged against the truth of its own period, and has the interviews of its own survey or arm; for the household estimator they are households.",
                "The interviews needed assume that the estimand's bias stays, and that the rest of the squared error falls in proportion as clusters are added. The figure is rough where the bias alone is nearly as large as the best error.",
                outline.focus().scenario().weighting().stream()
                                .anyMatch(spec -> spec.weighting().method().needsReference())
                        ? "A weighting's reference sample is not counted, and would have to grow too."
                        : ""));
        section.figure(figure(rankings.get(0)));
        List<Ranking> shown = rankings.subList(0, Math.min(MOST_TABLES, rankings.size()));
        shown.stream().limit(2).forEach(ranking -> section.table(table(ranking)));
        section.details(
                "Rankings for other quantities",
                inner -> shown.stream().skip(2).forEach(ranking -> inner.table(table(ranking))));
        if (outline.isSweep()) {
            section.details("The most accurate method in each condition", winners(outline));
        }
    }

    private static Table table(Ranking ranking) {
        Table table = new Table(
                        RowNames.heading(ranking.best().key()) + ": methods from the most to the least accurate")
                .numbers("Rank")
                .text("Method")
                .numbers("Truth", "Bias", "Standard error", "RMSE", "Interviews", "Needed to match the best")
                .limit(MOST_ROWS, "results.csv");
        for (int i = 0; i < ranking.lines().size(); i++) {
            ResultLine line = ranking.lines().get(i);
            String rank = Integer.toString(i + 1);

            String needed = i == 0
                    ? ""
                    : Double.isInfinite(ranking.needed(line))
                            ? (ranking.isOutOfReach(line) ? "never: too biased" : "perhaps never")
                            : Ranking.rounded(ranking.needed(line)) + (ranking.outgrows(line) ? " †" : "");
            table.cells(
                    i == 0 ? TableCell.best(rank) : TableCell.of((ranking.ties(line) ? "≈ " : "") + rank),
                    TableCell.of(line.approach().label() + (line.performance().failed() > 0 ? " ‡" : "")),
                    TableCell.of(line.value(line.truth())),
                    TableCell.of(Amounts.signed(line.bias())),
                    TableCell.of(line.value(line.performance().empSe().value())),
                    TableCell.of(withMargin(line)),
                    TableCell.of(Numbers.count(Ranking.interviews(line))),
                    TableCell.of(needed));
        }
        String notes = Prose.sentences(
                ranking.lines().stream().skip(1).anyMatch(ranking::ties)
                        ? "≈ Within Monte Carlo error of the best."
                        : "",
                ranking.lines().stream()
                                .anyMatch(line -> Double.isFinite(ranking.needed(line)) && ranking.outgrows(line))
                        ? "† More than the simulated population."
                        : "",
                ranking.lines().stream().anyMatch(line -> line.performance().failed() > 0)
                        ? "‡ Judged only on the surveys that gave an estimate."
                        : "");
        return notes.isEmpty() ? table : table.note(notes);
    }

    private static String withMargin(ResultLine line) {
        return line.value(Ranking.rmse(line)) + " ± "
                + Amounts.like(
                        line.key().quantity(), line.margin(line.performance().rmse()), Ranking.rmse(line));
    }

    private static Figure figure(Ranking ranking) {
        ChartSeries error = ChartSeries.bars("Root mean squared error");
        ChartSeries lasting = ChartSeries.points("Of which the estimand's bias").reference();
        for (ResultLine line :
                ranking.lines().subList(0, Math.min(MOST_ROWS, ranking.lines().size()))) {
            double margin = line.margin(line.performance().rmse());
            error.add(
                    line.approach().label(),
                    Ranking.rmse(line),
                    Math.max(0, Ranking.rmse(line) - margin),
                    Ranking.rmse(line) + margin);
            lasting.add(line.approach().label(), Math.abs(line.target().estimand() - line.truth()));
        }
        String what = RowNames.what(ranking.best().key());
        return new Figure(
                new Plot(Axis.categories(""), Axis.linear("Error in " + what))
                        .sideways()
                        .add(error.style(5))
                        .add(lasting),
                "The error of each method for " + what
                        + ", with its Monte Carlo margin. More interviews can shorten a bar only as far as its diamond.",
                "Root mean squared error of " + ranking.lines().size() + " methods; the lowest is "
                        + ranking.best().approach().label());
    }

    private static Table winners(RunOutline outline) {
        Table table = new Table("")
                .text(outline.conditionHeadings().toArray(String[]::new))
                .text("Quantity", "Lowest RMSE")
                .numbers("RMSE", "Methods level with it")
                .limit(2 * MOST_ROWS, "results.csv");
        for (ConditionResult condition : outline.run().conditions()) {
            Ranking.of(condition).stream().limit(2).forEach(ranking -> {
                ResultLine best = ranking.best();
                List<String> cells = new ArrayList<>(outline.conditionCells(condition));
                cells.addAll(List.of(
                        RowNames.heading(best.key()),
                        best.approach().label(),
                        best.value(Ranking.rmse(best)),
                        Long.toString(ranking.lines().stream()
                                .skip(1)
                                .filter(ranking::ties)
                                .count())));
                table.row(cells);
            });
        }
        return table;
    }
}
