package org.netmort.survey.files;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import org.netmort.core.Numbers;
import org.netmort.core.table.Column;
import org.netmort.core.table.TableReader;
import org.netmort.core.table.Words;

/** Passes over the rows that are no part of a survey: those outside 'keep', rejected in review, or without consent. */
final class RowFilter {
    /** @param what completes "rows" */
    private record Rule(String what, BooleanSupplier applies, Effect effect) {}

    private enum Effect {
        /** As the analysis asked. */
        NOT_KEPT,
        LEFT_OUT,
        DOUBTED
    }

    private static final Pattern REVIEW =
            Pattern.compile("(.* )?(validation status( label| uid)?|review ?(state|status|quality))");
    private static final Pattern REJECTED = Pattern.compile(
            "\\b(not ?approved|rejected|non approuve|rejete|n(o|ao) apro[bv]ad|rechazad|rejeitad|reprovad)");
    private static final Pattern HELD =
            Pattern.compile("on hold|has ?issues|flagged|fake|poor|en attente|e[nm] espera");
    private static final String CONSENT_WORD = "(consent|consented|consentement|consentimiento|consentimento)";
    private static final Pattern CONSENT = Pattern.compile(
            "((form|g|grp|group|consent\\w*|intro\\w*|start|general|informed|verbal|resp|respondent|hh|interview) )*"
                    + CONSENT_WORD + "( (given|obtained|yn|eclaire|informado))?");
    private static final Pattern CONSENT_LIKE = Pattern.compile(".*consent.*");

    private final TableReader table;
    private final SurveyContext context;
    private final String key;
    private final List<Rule> rules = new ArrayList<>();
    private final Map<Rule, Integer> counts = new LinkedHashMap<>();
    /** What 'keep' says of a column goes before any guess. */
    private final List<Column> decided = new ArrayList<>();

    RowFilter(SurveyContext context, String key, TableReader table, Map<String, List<String>> keep) {
        this.context = context;
        this.key = key;
        this.table = table;
        keep.forEach((name, values) -> {
            Column column = table.require(name, "Correct '" + context.prefix() + key + ".keep'.");
            decided.add(column);
            List<String> wanted = values.stream().map(Labels::key).toList();
            add(column, "is not " + String.join(" or ", values), () -> !holds(column, wanted), Effect.NOT_KEPT);
        });
        for (Column column : undecided(REVIEW)) {
            add(
                    column,
                    "rejects them",
                    () -> REJECTED.matcher(Labels.words(said(column))).find(),
                    Effect.LEFT_OUT);
            add(
                    column,
                    "holds them in doubt",
                    () -> HELD.matcher(Labels.words(said(column))).find(),
                    Effect.DOUBTED);
        }
    }

    /** Only where a row is an interview: a death's or a child's consent is for some further question. */
    void needConsent(boolean rowsAreInterviews) {
        List<Column> columns = undecided(CONSENT_LIKE);
        List<Column> plain = columns.stream()
                .filter(column -> CONSENT.matcher(Labels.words(column.name())).matches())
                .toList();
        for (Column column : columns) {
            boolean sure = rowsAreInterviews && plain.equals(List.of(column));
            add(
                    column,
                    "is no",
                    () -> yesNo(column).equals(Optional.of(false)),
                    sure ? Effect.LEFT_OUT : Effect.DOUBTED);
            if (sure) add(column, "is neither yes nor no", () -> yesNo(column).isEmpty(), Effect.DOUBTED);
        }
    }

    private List<Column> undecided(Pattern name) {
        List<Column> columns = new ArrayList<>();
        for (int i = 0; i < table.header().size(); i++) {
            Column column = new Column(i, table.header().get(i));
            if (!decided.contains(column)
                    && name.matcher(Labels.words(column.name())).matches()) columns.add(column);
        }
        return columns;
    }

    private void add(Column column, String test, BooleanSupplier applies, Effect effect) {
        rules.add(new Rule("whose " + Labels.quoted(column.name()) + " " + test, applies, effect));
    }

    private String said(Column column) {
        return table.label(column).orElse(table.text(column));
    }

    private Optional<Boolean> yesNo(Column column) {
        String code = Labels.key(table.text(column));
        if (context.codes().no().stream().map(Labels::key).anyMatch(code::equals)) return Optional.of(false);
        if (context.codes().yes().stream().map(Labels::key).anyMatch(code::equals)) return Optional.of(true);
        return Words.yesNo(said(column)).or(() -> Words.yesNo(code));
    }

    /** 'yes' also keeps oui and 1, but a code keeps only itself. */
    private boolean holds(Column column, List<String> wanted) {
        return wanted.contains(Labels.key(table.text(column)))
                || wanted.contains(Labels.key(said(column)))
                || (wanted.contains("") && table.isMissing(column))
                || yesNo(column)
                        .filter(yes -> wanted.contains(yes ? "yes" : "no"))
                        .isPresent();
    }

    boolean passes() {
        for (Rule rule : rules) {
            if (rule.effect() == Effect.DOUBTED || !rule.applies().getAsBoolean()) continue;
            counts.merge(rule, 1, Integer::sum);
            return false;
        }
        for (Rule rule : rules) {
            if (rule.effect() == Effect.DOUBTED && rule.applies().getAsBoolean()) counts.merge(rule, 1, Integer::sum);
        }
        return true;
    }

    /** After the last row. */
    void report(int passed) {
        counts.forEach((rule, count) -> {
            String rows = table.name() + ": " + (count == 1 ? "1 row " : Numbers.count(count) + " rows ") + rule.what();
            String keep = "'" + context.prefix() + key + ".keep'";
            if (passed == 0 && rule.effect() == Effect.NOT_KEPT) {
                throw context.fault(
                        key + ".keep", "this leaves nothing of " + rows + ". Give the values as the file has them.");
            }
            if (rule.effect() == Effect.DOUBTED) {
                context.warn(
                        rows + " stayed in. To leave such rows out, list the values that count under " + keep + ".");
                return;
            }
            context.exclude("rows of " + table.name() + " " + rule.what(), count, "left out with all that they report");
            if (rule.effect() == Effect.NOT_KEPT) {
                context.noteDesign(rows + " did not count.");
            } else {
                context.warn(
                        rows + " did not count. To choose otherwise, list that column's values under " + keep + ".");
            }
        });
    }
}
