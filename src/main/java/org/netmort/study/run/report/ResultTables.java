package org.netmort.study.run.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.netmort.core.Numbers;
import org.netmort.core.page.Prose;
import org.netmort.core.page.Section;
import org.netmort.core.page.Table;
import org.netmort.core.page.TableCell;
import org.netmort.demography.TargetDefinition;
import org.netmort.study.run.Performance;
import org.netmort.study.wording.Amounts;
import org.netmort.study.wording.Approach;
import org.netmort.study.wording.RowNames;

/** The tables of results, and of the differences between arms. */
final class ResultTables {
    private static final int MOST_ROWS = 60;
    private static final int MOST_METHODS = 12;

    private ResultTables() {}

    static Table headline(RunOutline outline) {
        boolean several =
                outline.headline().stream().map(ResultLine::approach).distinct().count() > 1;
        List<String> labels = new ArrayList<>(outline.conditionHeadings());
        if (several) {
            labels.add("Method");
        }
        labels.add("Quantity");
        String caption = "Headline estimates"
                + (several || outline.headline().isEmpty()
                        ? ""
                        : " of " + outline.headline().get(0).approach().label());
        return table(
                outline,
                caption,
                outline.headline(),
                labels,
                line -> {
                    List<String> cells = new ArrayList<>(outline.conditionCells(line.condition()));
                    if (several) {
                        cells.add(line.approach().label());
                    }
                    cells.add(RowNames.heading(line.key()));
                    return cells;
                },
                false);
    }

    private record Column(String heading, Function<ResultLine, TableCell> cell) {
        static Column of(String heading, Function<ResultLine, String> text) {
            return new Column(heading, line -> TableCell.of(text.apply(line)));
        }
    }

    private static Table table(
            RunOutline outline,
            String caption,
            List<ResultLine> lines,
            List<String> headings,
            Function<ResultLine, List<String>> labels,
            boolean full) {
        List<Column> columns = new ArrayList<>(List.of(
                Column.of("Truth", line -> line.value(line.truth())),
                Column.of("Mean", line -> line.value(line.mean())),
                Column.of("Bias", line -> Amounts.signed(line.bias(), line.biasMargin()))));
        if (full) {
            columns.addAll(List.of(
                    Column.of("Predicted bias", line -> Amounts.signed(line.predictedBias())),
                    Column.of(
                            "Standard error",
                            line -> line.value(line.performance().empSe().value())),
                    Column.of(
                            "Bootstrap SE",
                            line -> line.value(line.performance().modelSe().value()))));
        }
        columns.addAll(List.of(
                Column.of("RMSE", line -> line.value(line.performance().rmse().value())),
                new Column("Coverage", line -> coverage(line, outline.comparisons(line))),
                Column.of(
                        "Failed",
                        line -> line.performance().failed() == 0
                                ? ""
                                : Numbers.count(line.performance().failed()))));
        columns.removeIf(column ->
                lines.stream().allMatch(line -> column.cell().apply(line).text().isEmpty()));
        Table table = new Table(caption).text(headings.toArray(String[]::new)).limit(MOST_ROWS, "results.csv");
        columns.forEach(column -> table.numbers(column.heading()));
        lines.forEach(line -> table.cells(Stream.concat(
                        labels.apply(line).stream().map(TableCell::of),
                        columns.stream().map(column -> column.cell().apply(line)))
                .toList()));
        boolean marked = lines.stream()
                .limit(MOST_ROWS)
                .anyMatch(line ->
                        MonteCarlo.ofTruth(line, outline.comparisons(line)).isShort());
        return table.note(Prose.sentences(
                RowNames.units(lines.stream().map(ResultLine::key)),
                "± is the 95% Monte Carlo margin.",
                marked
                        ? "Coverage is marked where it is short beyond Monte Carlo error, allowing for the number of rows: △ by up to 3 points, ✗ by more."
                        : ""));
    }

    private static TableCell coverage(ResultLine line, int comparisons) {
        String text = Numbers.percent(line.performance().coverage().value());
        return switch (MonteCarlo.ofTruth(line, comparisons)) {
            case SHORT -> TableCell.fail(text);
            case SLIGHTLY_SHORT -> TableCell.warn(text);
            default -> TableCell.of(text);
        };
    }

    static void add(Section section, RunOutline outline) {
        Map<Approach, List<ResultLine>> methods = ResultLine.group(
                ResultLine.all(outline.focus())
                        .filter(line -> !line.isDifference())
                        .toList(),
                ResultLine::approach);
        section.paragraph(Prose.sentences(
                outline.focusNote(),
                "Every row of every condition is in results.csv, at full precision and with the Monte Carlo standard error of each measure; each survey's estimates are in replicates.csv.",
                methods.size() > MOST_METHODS
                        ? "Of " + methods.size() + " methods, the first " + MOST_METHODS + " are shown."
                        : ""));
        methods.entrySet().stream()
                .limit(MOST_METHODS)
                .forEach(method -> section.details(
                        method.getKey().label(),
                        table(
                                outline,
                                "",
                                method.getValue(),
                                List.of("Quantity"),
                                line -> List.of(RowNames.heading(line.key())),
                                true)));
    }

    static void addArms(Section section, RunOutline outline) {
        List<ResultLine> lines = ResultLine.all(outline.focus())
                .filter(line -> line.isDifference() && line.hasEstimate())
                .toList();
        if (lines.isEmpty()) {
            return;
        }
        section.paragraph(
                Prose.sentences(
                        outline.focusNote(),
                        "Households are randomised between the arms, which share one truth. The difference between their estimands is what an experiment of unlimited size would find, and its intervals should contain that. Where an interval leaves out zero, the experiment declares that the arms differ."));
        Predicate<ResultLine> summary = line -> line.key().quantity().isProbability()
                || (line.key().quantity() == TargetDefinition.CDR
                        && line.key().area() == null
                        && line.key().month() == null);
        Map<Approach, List<ResultLine>> comparisons = ResultLine.group(lines, ResultLine::approach);
        comparisons.entrySet().stream().limit(MOST_METHODS).forEach(each -> {
            section.table(arms(
                    "Difference between arms: " + each.getKey().label(),
                    each.getValue().stream().filter(summary).toList()));
            List<ResultLine> rest =
                    each.getValue().stream().filter(summary.negate()).toList();
            if (!rest.isEmpty()) {
                section.details("The same in each group", arms("", rest));
            }
        });
        if (comparisons.size() > MOST_METHODS) {
            section.paragraph("The other comparisons are in results.csv.");
        }
    }

    private static Table arms(String caption, List<ResultLine> lines) {
        Table table = new Table(caption)
                .text("Quantity")
                .numbers("Estimand", "Mean", "Standard error", "Intervals with the estimand", "Intervals without zero")
                .limit(MOST_ROWS, "results.csv")
                .note(RowNames.units(lines.stream().map(ResultLine::key)));
        for (ResultLine line : lines) {
            Performance measures = line.performance();
            DoubleFunction<String> shown = value ->
                    Amounts.like(line.key().quantity(), value, measures.empSe().value());
            String margin = shown.apply(line.margin(measures.mean()));
            table.row(
                    RowNames.heading(line.key()),
                    shown.apply(line.target().estimand()),
                    shown.apply(line.mean()) + (margin.isEmpty() ? "" : " ± " + margin),
                    shown.apply(measures.empSe().value()),
                    Numbers.percent(measures.estimandCoverage().value()),
                    line.truth() == 0 ? Numbers.percent(1 - measures.coverage().value()) : "");
        }
        return table;
    }
}
