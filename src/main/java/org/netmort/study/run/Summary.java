package org.netmort.study.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.netmort.core.Lists;
import org.netmort.core.Numbers;
import org.netmort.core.page.Prose;
import org.netmort.core.page.Table;
import org.netmort.core.page.TableColumns;
import org.netmort.demography.AgeRange;
import org.netmort.demography.RowKey;
import org.netmort.demography.TargetDefinition;
import org.netmort.study.wording.RowKinds;

/** The headline rows of a run, as a short table. */
public final class Summary {
    public static final String BIAS_NOTE = "Bias is relative to the truth, and MCSE is its Monte Carlo standard error.";
    private static final int MOST_ROWS = 40;

    private Summary() {}

    private record Line(ConditionResult condition, ScoredRow row) {
        Performance performance() {
            return row.performance();
        }
    }

    /** The rows that stand for a condition: each estimator's 45q15 and crude rate, or the nearest thing that it gives. */
    public static List<ScoredRow> headline(ConditionResult condition) {
        List<ScoredRow> overall = Lists.where(condition.rows(), ScoredRow::isOverall);
        Map<String, Integer> best = new HashMap<>();
        overall.forEach(row -> best.merge(row.key().estimator(), rank(row), Math::min));
        return Lists.where(overall, row -> Objects.equals(best.get(row.key().estimator()), rank(row)));
    }

    private static int rank(ScoredRow row) {
        RowKey key = row.key();
        // Within a quantity, the row for everybody comes before its parts.
        boolean whole = key.sex() == null && key.ages().equals(AgeRange.ALL);
        int rank = 2 * RowKinds.rank(key.quantity()) + (whole ? 0 : 1);
        return row.performance().n() == 0 ? rank + 4 * TargetDefinition.ALL.size() : rank;
    }

    /** The run's size, its table, and the expectations that it missed. */
    public static String text(RunResult run) {
        int conditions = run.conditions().size();
        List<String> lines = new ArrayList<>();
        lines.add(Prose.oneLine(run.name()) + ": " + Numbers.count(Preflight.surveys(run.source())) + " surveys"
                + (conditions == 1
                        ? " of " + Numbers.count(run.scenario().population().size()) + " people"
                        : " in " + Numbers.count(conditions) + " conditions"));
        if (!run.origin().isEmpty()) {
            lines.add(Prose.oneLine(run.origin()));
        }
        lines.add("\n" + table(run).plainText());
        run.missed().forEach(verdict -> lines.add("MISSED " + verdict.describe()));
        int expected = run.verdicts().size();
        if (expected > 0) {
            lines.add("Expectations met: " + (expected - run.missed().size()) + " of " + expected + ".");
        }
        return String.join("\n", lines) + "\n";
    }

    public static Table table(RunResult run) {
        List<Line> lines = run.conditions().stream()
                .flatMap(condition -> headline(condition).stream().map(row -> new Line(condition, row)))
                .toList();
        Table table =
                columns(run, lines).table("").limit(MOST_ROWS, "results.csv").note(BIAS_NOTE);
        if (lines.stream().anyMatch(line -> line.row().key().quantity().equals(TargetDefinition.CDR))) {
            table.note("A cdr is in deaths per 10,000 person-days.");
        }
        long failing = run.conditions().stream()
                .flatMap(condition -> condition.rows().stream())
                .filter(row -> row.performance().failed() > 0)
                .count();
        return failing == 0
                ? table
                : table.note("Some surveys gave no estimate in " + Prose.count(failing, "row")
                        + " of results.csv, whose notes say why.");
    }

    private static TableColumns<Line> columns(RunResult run, List<Line> lines) {
        TableColumns<Line> columns = TableColumns.over(lines);
        List<String> tails = Lists.mapped(run.sweptKeys(), key -> key.substring(key.lastIndexOf('.') + 1));
        for (int k = 0; k < tails.size(); k++) {
            String key = run.sweptKeys().get(k);
            columns.text(
                    Collections.frequency(tails, tails.get(k)) == 1 ? tails.get(k) : key,
                    line -> shortened(line.condition().swept().getOrDefault(key, "")));
        }
        return columns.text("estimator", line -> line.row().key().estimator())
                .text("network", line -> line.row().key().network())
                .unlessConstant()
                .text("weighting", line -> line.row().key().weighting())
                .unlessConstant()
                .text("quantity", line -> quantity(line.row().key()))
                .number("truth", line -> line.row().target().truth(), Numbers::three)
                .unlessEmpty()
                .number("mean", line -> line.performance().mean().value(), Numbers::three)
                .unlessEmpty()
                .number("bias", line -> line.performance().relBias().value(), Numbers::signedPercent)
                .unlessEmpty()
                .number("MCSE", line -> line.performance().relBias().mcse(), Numbers::percent)
                .unlessEmpty()
                .number("coverage", line -> line.performance().coverage().value(), Numbers::percent)
                .unlessEmpty()
                .number(
                        "failed",
                        line -> line.performance().failed() == 0
                                ? ""
                                : Numbers.count(line.performance().failed()))
                .unlessEmpty();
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
}
