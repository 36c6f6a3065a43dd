package org.netmort.survey.files;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;
import org.netmort.core.table.Column;
import org.netmort.survey.ReferenceSample;
import org.netmort.survey.Targets;
import org.netmort.survey.Variable;
import org.netmort.survey.WeightingPlan;

/** Reads the population counts and reference samples that weights are fitted to. */
public final class WeightingReader {
    /** A row of either table. Its id, if it has one, only orders it. */
    private record Row(String id, List<String> levels, DesignReader.Unit unit, double weight) {}

    private static final Comparator<Row> ORDER = Comparator.comparing(Row::id, Labels.ORDER)
            .thenComparing(row -> Labels.fold(String.join("\n", row.levels())))
            .thenComparing(row -> row.unit().stratum())
            .thenComparing(row -> row.unit().cluster())
            .thenComparingDouble(Row::weight);

    private final SurveyContext context;
    private final String key;
    private final List<String> by;

    private WeightingReader(SurveyContext context, String key, List<String> by) {
        this.context = context;
        this.key = key;
        this.by = by;
    }

    public static List<WeightingPlan> read(SurveyContext context, TableFile parent) {
        List<WeightingKeys> all = context.keys().weighting();
        List<WeightingPlan> plans = new ArrayList<>();
        Set<String> labels = new HashSet<>();
        for (int i = 0; i < all.size(); i++) {
            WeightingKeys keys = all.get(i);
            WeightingReader reader = new WeightingReader(
                    context,
                    SurveyContext.item("weighting", i, all),
                    keys.weighting().by());
            if (!labels.add(keys.weighting().label())) {
                throw context.fault(
                        reader.key,
                        "two weightings are called "
                                + Labels.quoted(keys.weighting().label()) + ". Give one a 'name'.");
            }
            plans.add(new WeightingPlan(
                    keys.weighting(),
                    keys.targets() == null
                            ? null
                            : reader.targets(keys.targets().within(parent)),
                    keys.reference() == null
                            ? null
                            : reader.reference(keys.reference(), keys.referenceClusters(), parent)));
        }
        return plans.isEmpty() ? List.of(WeightingPlan.DESIGN) : plans;
    }

    private Targets targets(TableFile file) {
        List<Row> rows = new ArrayList<>();
        try (RoleTable sheet = new RoleTable(
                context,
                key + ".targets",
                file,
                null,
                Stream.concat(by.stream(), Stream.of("population")).toList())) {
            Column population = sheet.table.require("population", "Give that name to the column of counts.");
            List<Column> variables = variables(sheet);
            List<Column> id = sheet.several("id");
            Map<List<String>, Integer> seen = new HashMap<>();
            while (sheet.next()) {
                double count = sheet.table.number(population);
                if (!(count >= 0)) {
                    throw sheet.table.fault(population, "a population must be 0 or more. Correct it.");
                }
                Row row = new Row(sheet.label(id), levels(sheet, variables), new DesignReader.Unit("", ""), count);
                // With further columns, rows that share these levels are parts of one cell, and add up.
                Integer earlier = seen.putIfAbsent(row.levels(), sheet.table.line());
                if (earlier != null && sheet.table.header().size() == by.size() + 1) {
                    throw sheet.fault(
                            "this cell is also at " + sheet.table.place(earlier) + ". Keep one row for each.");
                }
                rows.add(row);
            }
            sort(sheet, rows);
        }
        return new Targets(variables(rows), weights(rows));
    }

    private ReferenceSample reference(DesignFile file, @Nullable DesignFile clusters, TableFile parent) {
        List<Row> rows = new ArrayList<>();
        boolean clustered;
        try (RoleTable sheet =
                new RoleTable(context, key + ".reference", file.table().within(parent), file.columns(), by)) {
            List<Column> variables = variables(sheet);
            List<Column> id = sheet.several("id");
            List<Column> cluster = sheet.several("cluster");
            List<Column> stratum = sheet.several("stratum");
            Column weight = sheet.optional("weight");
            if (weight == null) {
                context.warn(
                        sheet.table.name() + " has no weight column, so every row of the reference sample weighs 1.");
            }
            clustered = !cluster.isEmpty();
            while (sheet.next()) {
                double value = sheet.answers.weight(weight);
                if (Double.isNaN(value)) {
                    throw sheet.fault("there is no weight. Fill it in, or remove the row.");
                }
                rows.add(new Row(
                        sheet.label(id),
                        levels(sheet, variables),
                        new DesignReader.Unit(sheet.label(stratum), sheet.label(cluster)),
                        value));
            }
            sort(sheet, rows);
        }
        List<DesignReader.Unit> units = rows.stream().map(Row::unit).toList();
        String sample = "the reference sample";
        return new ReferenceSample(
                clustered
                        ? DesignReader.clustered(
                                context,
                                sample,
                                weights(rows),
                                units,
                                DesignReader.listed(context, key + ".reference_clusters", clusters, units))
                        : DesignReader.unclustered(
                                context,
                                sample,
                                weights(rows),
                                units.stream().map(DesignReader.Unit::stratum).toList()),
                variables(rows));
    }

    private List<Column> variables(RoleTable sheet) {
        return by.stream()
                .map(name -> sheet.table.require(name, "It is named in '" + context.prefix() + key + ".by'."))
                .toList();
    }

    private List<Variable> variables(List<Row> rows) {
        return IntStream.range(0, by.size())
                .mapToObj(v -> context.levels()
                        .variable(
                                by.get(v),
                                rows.stream().map(row -> row.levels().get(v)).toList()))
                .toList();
    }

    private List<String> levels(RoleTable sheet, List<Column> columns) {
        List<String> levels = new ArrayList<>();
        for (int v = 0; v < columns.size(); v++) {
            levels.add(sheet.answers.level(by.get(v), columns.get(v)));
            if (levels.get(v).isEmpty()) {
                throw sheet.table.fault(
                        columns.get(v), "this is missing. Fill it in, or remove the row if it is a total.");
            }
        }
        return levels;
    }

    private static void sort(RoleTable sheet, List<Row> rows) {
        if (rows.isEmpty()) {
            throw new InputException(sheet.table.name() + " has a header but no rows. Give the whole table.");
        }
        rows.sort(ORDER);
    }

    private static double[] weights(List<Row> rows) {
        return rows.stream().mapToDouble(Row::weight).toArray();
    }
}
