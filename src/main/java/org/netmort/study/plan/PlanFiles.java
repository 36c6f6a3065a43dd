package org.netmort.study.plan;

import static org.netmort.core.page.Prose.when;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmort.core.config.Field;
import org.netmort.core.table.CsvTable;
import org.netmort.demography.RowKey;
import org.netmort.study.testbed.Target;

/** A plan as CSV. */
final class PlanFiles {
    static final String CHOICES = "plan.csv";
    static final String CURVES = "curve.csv";

    /** One of a design's rows, with the surveys of one size if there are any to show. */
    private record Line(
            Plan plan,
            DesignChoice choice,
            int row,
            @Nullable SimulatedSize point) {
        Target target() {
            return choice.method().rows().get(row);
        }
    }

    private PlanFiles() {}

    /** A row for each design and group. Sizes are empty where none will do, and measures unless they were taken at that very size. */
    static void writeChoices(List<Plan> plans, Path file) {
        CsvTable<Line> csv = start(
                        plans,
                        choice ->
                                Stream.of(choice.status() == SearchResult.Status.CONFIRMED ? choice.evidence() : null))
                .number("chosen", line -> line.choice.equals(line.plan.best()) && line.choice.hasSize() ? 1 : 0)
                .text("status", line -> Field.word(line.choice.status()))
                .text("bias_limited", line -> when(line.choice.wasSimulated(), line.choice.isBiased() ? "1" : "0"))
                .part(line -> PlanTables.ShownSize.of(line.choice), PlanFiles::size)
                .number("cost", line -> line.choice.cost())
                .number("crossing", line -> line.choice.needed(0))
                .number(
                        "crossing_mcse",
                        line -> line.choice.needed(0)
                                * line.choice.answer().crossing().logError())
                .number("smart_households", PlanFiles::smartHouseholds);
        finish(csv, file);
    }

    private static double smartHouseholds(Line line) {
        return SmartComparison.appliesTo(line.choice)
                ? SmartComparison.of(line.choice, line.plan.spec()).assumed().households()
                : Double.NaN;
    }

    static void writeCurves(List<Plan> plans, Path file) {
        CsvTable<Line> csv = start(plans, choice -> choice.answer().points().stream())
                .part(
                        Line::point,
                        points -> points.text("stage", point -> point.confirms() ? "confirmation" : "search")
                                .part(point -> PlanTables.ShownSize.of(point.size()), PlanFiles::size));
        finish(csv, file);
    }

    private static CsvTable<Line> start(
            List<Plan> plans, Function<DesignChoice, Stream<@Nullable SimulatedSize>> points) {
        List<Line> lines = new ArrayList<>();
        for (Plan plan : plans) {
            for (DesignChoice choice : plan.choices()) {
                points.apply(choice)
                        .forEach(point -> IntStream.range(
                                        0, choice.method().rows().size())
                                .forEach(row -> lines.add(new Line(plan, choice, row, point))));
            }
        }
        Set<String> swept = plans.get(0).condition().swept().keySet();
        return CsvTable.of(lines)
                .number("condition", line -> line.plan.condition().number())
                .texts(swept, line -> line.plan.condition().swept().values())
                .number("design", line -> line.plan.choices().indexOf(line.choice) + 1)
                .texts(RowKey.COLUMNS, line -> line.target().key().values())
                .number("recall_days", line -> line.choice.recall().days())
                .text("unit", line -> line.choice.unit());
    }

    private static void size(CsvTable<PlanTables.ShownSize> csv) {
        csv.number("size", PlanTables.ShownSize::units)
                .number("clusters", PlanTables.ShownSize::clusters)
                .number("per_cluster", PlanTables.ShownSize::each);
    }

    private static void finish(CsvTable<Line> csv, Path file) {
        csv.number("truth", line -> line.target().truth())
                .number("estimand", line -> line.target().estimand())
                .part(Line::point, points -> points.number("surveys", SimulatedSize::surveys))
                .part(line -> line.point == null ? null : line.point.readings().get(line.row), PlanFiles::measures)
                .write(file);
    }

    private static void measures(CsvTable<RowSummary> csv) {
        csv.number("failed", RowSummary::failed)
                .number("width", of -> of.width().value())
                .number("width_mcse", of -> of.width().mcse())
                .number("relative_width", of -> of.width().value() / of.row().estimand())
                .number(
                        "relative_width_mcse",
                        of -> of.width().mcse() / of.row().estimand())
                .number("met", of -> of.met().value())
                .number("met_mcse", of -> of.met().mcse())
                .number("coverage", of -> of.coverage().value())
                .number("coverage_mcse", of -> of.coverage().mcse());
    }
}
