package org.netmort.study.plan;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmort.core.table.CsvOut;
import org.netmort.demography.RowKey;
import org.netmort.study.run.MonteCarloMeasure;
import org.netmort.study.testbed.Target;

/** A plan as CSV. */
final class PlanFiles {
    static final String CHOICES = "plan.csv";
    static final String CURVES = "curve.csv";
    private static final List<String> READING = List.of(
            "truth",
            "estimand",
            "surveys",
            "failed",
            "width",
            "width_mcse",
            "relative_width",
            "relative_width_mcse",
            "met",
            "met_mcse",
            "coverage",
            "coverage_mcse");

    private PlanFiles() {}

    /** A row for each design and group. Sizes are empty where none will do, and measures unless they were taken at that very size. */
    static void writeChoices(List<Plan> plans, Path file) {
        try (CsvOut csv = CsvOut.to(
                file,
                header(
                        plans,
                        "chosen",
                        "status",
                        "bias_limited",
                        "size",
                        "clusters",
                        "per_cluster",
                        "cost",
                        "crossing",
                        "crossing_mcse",
                        "smart_households"))) {
            for (Plan plan : plans) {
                DesignChoice best = plan.best();
                for (int d = 0; d < plan.choices().size(); d++) {
                    DesignChoice choice = plan.choices().get(d);
                    for (int row = 0; row < choice.method().rows().size(); row++) {
                        name(csv, plan, d, row);
                        csv.number(choice.equals(best) && best.status().hasSize() ? 1 : 0)
                                .text(choice.status().label())
                                .number(choice.answer().points().isEmpty() ? Double.NaN : choice.isBiased() ? 1 : 0);
                        answer(csv, plan, choice);
                        reading(
                                csv,
                                choice.method().rows().get(row),
                                choice.status() == SearchStatus.CONFIRMED
                                        ? choice.answer().evidence()
                                        : null,
                                row);
                    }
                }
            }
        }
    }

    private static void answer(CsvOut csv, Plan plan, DesignChoice choice) {
        SampleSizeSteps ladder = choice.ladder();
        boolean sized = choice.status().hasSize();
        if (sized) {
            size(csv, choice.size());
        } else {
            csv.text("")
                    .number(ladder.kind() == SampleSizeSteps.Kind.TAKE ? ladder.stride() : Double.NaN)
                    .number(ladder.kind() == SampleSizeSteps.Kind.CLUSTERS ? ladder.stride() : Double.NaN);
        }
        csv.number(sized ? choice.cost() : Double.NaN)
                .number(choice.needed(0))
                .number(choice.needed(0) * choice.answer().crossing().logError());
        csv.number(
                SmartComparison.appliesTo(choice)
                        ? SmartComparison.of(choice, plan.spec()).assumed().households()
                        : Double.NaN);
    }

    static void writeCurves(List<Plan> plans, Path file) {
        try (CsvOut csv = CsvOut.to(file, header(plans, "stage", "size", "clusters", "per_cluster"))) {
            for (Plan plan : plans) {
                for (int d = 0; d < plan.choices().size(); d++) {
                    for (SimulatedSize point : plan.choices().get(d).answer().points()) {
                        for (int row = 0; row < point.readings().size(); row++) {
                            name(csv, plan, d, row);
                            size(csv.text(point.confirms() ? "confirmation" : "search"), point.size());
                            reading(csv, point.readings().get(row).row(), point, row);
                        }
                    }
                }
            }
        }
    }

    private static List<String> header(List<Plan> plans, String... own) {
        return Stream.of(
                        List.of("condition"),
                        plans.get(0).condition().swept().keySet(),
                        List.of("design"),
                        RowKey.COLUMNS,
                        List.of("recall_days", "unit"),
                        List.of(own),
                        READING)
                .flatMap(Collection::stream)
                .toList();
    }

    private static void name(CsvOut csv, Plan plan, int design, int row) {
        DesignChoice choice = plan.choices().get(design);
        csv.number(plan.condition().number());
        plan.condition().swept().values().forEach(csv::text);
        csv.number(design + 1);
        choice.method().rows().get(row).key().values().forEach(csv::text);
        csv.number(choice.recall().days()).text(choice.method().source().unit());
    }

    private static void size(CsvOut csv, SurveySize size) {
        csv.number(size.units())
                .number(size.clusters() == 0 ? Double.NaN : size.clusters())
                .number(size.clusters() == 0 ? Double.NaN : size.perCluster());
    }

    private static void reading(CsvOut csv, Target target, @Nullable SimulatedSize point, int row) {
        csv.number(target.truth()).number(target.estimand());
        if (point == null) {
            READING.stream().skip(2).forEach(column -> csv.text(""));
        } else {
            RowSummary reading = point.readings().get(row);
            MonteCarloMeasure width = reading.width();
            csv.number(point.surveys()).number(reading.failed());
            for (MonteCarloMeasure measure : List.of(
                    width,
                    new MonteCarloMeasure(width.value() / target.estimand(), width.mcse() / target.estimand()),
                    reading.met(),
                    reading.coverage())) {
                csv.number(measure.value()).number(measure.mcse());
            }
        }
        csv.endRow();
    }
}
