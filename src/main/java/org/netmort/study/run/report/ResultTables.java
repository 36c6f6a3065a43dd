package org.netmort.study.run.report;

import static org.netmort.core.Lists.first;
import static org.netmort.core.Lists.grouped;
import static org.netmort.core.Lists.varies;
import static org.netmort.core.Lists.where;
import static org.netmort.core.page.Prose.when;

import java.util.Collection;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.netmort.core.Numbers;
import org.netmort.core.page.Prose;
import org.netmort.core.page.Section;
import org.netmort.core.page.Table;
import org.netmort.core.page.TableCell;
import org.netmort.core.page.TableColumns;
import org.netmort.core.page.Tone;
import org.netmort.study.wording.Amounts;
import org.netmort.study.wording.RowKinds;
import org.netmort.study.wording.RowNames;

/** The tables of results, and of the differences between arms. */
final class ResultTables {
    private static final int MOST_ROWS = 60;
    private static final int MOST_METHODS = 12;

    private ResultTables() {}

    static Table headline(RunOutline outline) {
        List<ResultLine> lines = outline.headline();
        boolean named = !lines.isEmpty() && !varies(lines, ResultLine::approach);
        return table(
                outline, "Headline estimates" + (named ? " of " + lines.get(0).method() : ""), lines, false);
    }

    /** A full table is that of one method in one condition. */
    private static Table table(RunOutline outline, String caption, List<ResultLine> lines, boolean full) {
        TableColumns<ResultLine> columns =
                full ? TableColumns.over(lines) : outline.byCondition(lines, ResultLine::condition);
        columns.text("Method", ResultLine::method).unlessConstant().text("Quantity", ResultLine::heading);
        BiConsumer<String, Function<ResultLine, String>> measure =
                (heading, text) -> columns.number(heading, text).unlessEmpty();
        measure.accept("Truth", line -> line.value(line.truth()));
        measure.accept("Mean", line -> line.value(line.mean()));
        measure.accept("Bias", ResultLine::biasInWords);
        if (full) {
            measure.accept("Predicted bias", line -> Amounts.signed(line.predictedBias()));
            measure.accept("Standard error", line -> line.value(line.standardError()));
            measure.accept(
                    "Bootstrap SE",
                    line -> line.value(line.performance().modelSe().value()));
        }
        measure.accept("RMSE", line -> line.value(line.rmse()));
        columns.tonedNumber("Coverage", line -> coverage(outline, line)).unlessEmpty();
        measure.accept(
                "Failed",
                line -> when(
                        line.performance().failed() > 0,
                        Numbers.count(line.performance().failed())));
        boolean marked = lines.stream()
                .limit(MOST_ROWS)
                .anyMatch(line -> coverage(outline, line).tone() != Tone.PLAIN);
        String marks =
                "Coverage is marked where it is short beyond Monte Carlo error, allowing for the number of rows: △ by up to 3 points, ✗ by more.";
        return columns.table(caption)
                .limit(MOST_ROWS, "results.csv")
                .note(Prose.sentences(units(lines), "± is the 95% Monte Carlo margin.", when(marked, marks)));
    }

    private static String units(List<ResultLine> lines) {
        return RowNames.units(lines.stream().map(ResultLine::key));
    }

    private static TableCell coverage(RunOutline outline, ResultLine line) {
        String text = Numbers.percent(line.coverage());
        return switch (MonteCarlo.ofTruth(line, outline.comparisons(line))) {
            case SHORT -> TableCell.fail(text);
            case SLIGHTLY_SHORT -> TableCell.warn(text);
            default -> TableCell.of(text);
        };
    }

    static void add(Section section, RunOutline outline) {
        List<ResultLine> lines = where(ResultLine.all(outline.focus()), line -> !line.isDifference());
        Collection<List<ResultLine>> methods =
                grouped(lines, ResultLine::approach).values();
        section.paragraph(Prose.sentences(
                outline.focusNote(),
                "Every row of every condition is in results.csv, at full precision and with the Monte Carlo standard error of each measure; each survey's estimates are in replicates.csv.",
                when(
                        methods.size() > MOST_METHODS,
                        "Of " + methods.size() + " methods, the first " + MOST_METHODS + " are shown.")));
        first(MOST_METHODS, methods)
                .forEach(own -> section.details(own.get(0).method(), table(outline, "", own, true)));
    }

    static void addArms(Section section, RunOutline outline) {
        List<ResultLine> lines =
                where(ResultLine.all(outline.focus()), line -> line.isDifference() && line.hasEstimate());
        if (lines.isEmpty()) {
            return;
        }
        section.paragraph(
                Prose.sentences(
                        outline.focusNote(),
                        "Households are randomised between the arms, which share one truth. The difference between their estimands is what an experiment of unlimited size would find, and its intervals should contain that. Where an interval leaves out zero, the experiment declares that the arms differ."));
        Predicate<ResultLine> summary =
                line -> RowKinds.isSummary(line.key()) && line.key().quantity().isRisk();
        Collection<List<ResultLine>> comparisons =
                grouped(lines, ResultLine::approach).values();
        for (List<ResultLine> own : first(MOST_METHODS, comparisons)) {
            section.table(arms("Difference between arms: " + own.get(0).method(), where(own, summary)))
                    .details("The same in each group", arms("", where(own, summary.negate())));
        }
        section.paragraph(when(comparisons.size() > MOST_METHODS, "The other comparisons are in results.csv."));
    }

    private static Table arms(String caption, List<ResultLine> lines) {
        return TableColumns.over(lines)
                .text("Quantity", ResultLine::heading)
                .number("Estimand", line -> difference(line, line.estimand()))
                .number("Mean", line -> {
                    String margin =
                            difference(line, line.margin(line.performance().mean()));
                    return difference(line, line.mean()) + when(!margin.isEmpty(), " ± " + margin);
                })
                .number("Standard error", line -> difference(line, line.standardError()))
                .number("Intervals with the estimand", ResultLine::estimandCoverage, Numbers::percent)
                .number("Intervals without zero", line -> when(line.truth() == 0, Numbers.percent(1 - line.coverage())))
                .table(caption)
                .limit(MOST_ROWS, "results.csv")
                .note(units(lines));
    }

    private static String difference(ResultLine line, double value) {
        return Amounts.like(line.key().quantity(), value, line.standardError());
    }
}
