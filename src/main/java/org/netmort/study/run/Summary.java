package org.netmort.study.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.netmort.core.Numbers;
import org.netmort.core.page.Table;
import org.netmort.demography.AgeRange;
import org.netmort.demography.RowKey;
import org.netmort.demography.TargetDefinition;

/** The headline rows of a run, as a short table. */
public final class Summary {
    static final String BIAS_NOTE = "Bias is relative to the truth, and MCSE is its Monte Carlo standard error.";
    private static final int MOST_ROWS = 40;

    private Summary() {}

    private record Line(ConditionResult condition, ScoredRow row) {}

    private record Field(String heading, Function<Line, String> text) {}

    /** The rows that stand for a condition: each estimator's 45q15 and crude rate, or the nearest thing that it gives. */
    public static List<ScoredRow> headline(ConditionResult condition) {
        List<ScoredRow> overall =
                condition.rows().stream().filter(ScoredRow::isOverall).toList();
        Map<String, Integer> best = new HashMap<>();
        overall.forEach(row -> best.merge(row.key().estimator(), rank(row), Math::min));
        return overall.stream()
                .filter(row -> Objects.equals(best.get(row.key().estimator()), rank(row)))
                .toList();
    }

    private static int rank(ScoredRow row) {
        RowKey key = row.key();
        // Within a quantity, the row for everybody comes before its parts.
        boolean whole = key.sex() == null && key.ages().equals(AgeRange.ALL);
        int rank = 2 * TargetDefinition.ALL.indexOf(key.quantity()) + (whole ? 0 : 1);
        return row.performance().n() == 0 ? rank + 2 * TargetDefinition.ALL.size() : rank;
    }

    public static Table table(RunResult run) {
        List<Line> lines = run.conditions().stream()
                .flatMap(condition -> headline(condition).stream().map(row -> new Line(condition, row)))
                .toList();
        List<Field> labels = labels(run, lines);
        List<Field> numbers = numbers(lines);
        Table table = new Table("").limit(MOST_ROWS, "results.csv");
        labels.forEach(field -> table.text(field.heading()));
        numbers.forEach(field -> table.numbers(field.heading()));
        for (Line line : lines) {
            table.row(Stream.concat(labels.stream(), numbers.stream())
                    .map(field -> field.text().apply(line))
                    .toList());
        }
        table.note(BIAS_NOTE);
        if (lines.stream().anyMatch(line -> line.row().key().quantity() == TargetDefinition.CDR)) {
            table.note("A cdr is in deaths per 10,000 person-days.");
        }
        long failing = run.conditions().stream()
                .flatMap(condition -> condition.rows().stream())
                .filter(row -> row.performance().failed() > 0)
                .count();
        return failing == 0
                ? table
                : table.note("Some surveys gave no estimate in " + Numbers.count(failing)
                        + (failing == 1 ? " row" : " rows") + " of results.csv, whose notes say why.");
    }

    private static List<Field> labels(RunResult run, List<Line> lines) {
        List<Field> fields = new ArrayList<>();
        List<String> tails = run.sweptKeys().stream()
                .map(key -> key.substring(key.lastIndexOf('.') + 1))
                .toList();
        for (int k = 0; k < tails.size(); k++) {
            String key = run.sweptKeys().get(k);
            fields.add(new Field(
                    Collections.frequency(tails, tails.get(k)) == 1 ? tails.get(k) : key,
                    line -> shortened(line.condition().swept().getOrDefault(key, ""))));
        }
        fields.add(new Field("estimator", line -> line.row().key().estimator()));
        Stream.of(
                        new Field("network", line -> line.row().key().network()),
                        new Field("weighting", line -> line.row().key().weighting()))
                .filter(field -> lines.stream().map(field.text()).distinct().count() > 1)
                .forEach(fields::add);
        fields.add(new Field("quantity", line -> quantity(line.row().key())));
        return fields;
    }

    private static String quantity(RowKey key) {
        boolean plain = key.quantity().isProbability() || key.ages().equals(AgeRange.ALL);
        return key.quantity().label()
                + (key.sex() == null ? "" : " " + key.sex().label())
                + (plain ? "" : " " + key.ages().label());
    }

    private static String shortened(String value) {
        return value.length() > 40 ? value.substring(0, 37) + "..." : value;
    }

    /** A column with nothing in it is left out. */
    private static List<Field> numbers(List<Line> lines) {
        return Stream.of(
                        new Field(
                                "truth",
                                line -> Numbers.significant(line.row().target().truth(), 3)),
                        measure("mean", p -> Numbers.significant(p.mean().value(), 3)),
                        measure("bias", p -> Numbers.signedPercent(p.relBias().value())),
                        measure("MCSE", p -> Numbers.percent(p.relBias().mcse())),
                        measure("coverage", p -> Numbers.percent(p.coverage().value())),
                        measure("failed", p -> p.failed() == 0 ? "" : Numbers.count(p.failed())))
                .filter(field -> lines.stream().map(field.text()).anyMatch(text -> !text.isEmpty()))
                .toList();
    }

    private static Field measure(String heading, Function<Performance, String> text) {
        return new Field(heading, line -> text.apply(line.row().performance()));
    }
}
