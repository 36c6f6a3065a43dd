package org.netmort.study.score;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.netmort.core.Faults;
import org.netmort.core.InputException;
import org.netmort.core.table.Column;
import org.netmort.core.table.TableReader;
import org.netmort.study.run.Moments;
import org.netmort.study.run.PerformanceSums;
import org.netmort.study.run.Replicate;
import org.netmort.survey.files.Labels;
import org.netmort.survey.files.RowFaults;

/** Groups and tallies the rows of a table of replicates. */
final class ScoreReader {
    private static final int MOST_GROUPS = 200_000;
    /** What R and Excel write as text, so that their table scores the same to the last digit in any format. */
    private static final MathContext WRITTEN_DIGITS = new MathContext(15, RoundingMode.HALF_EVEN);

    private static final Pattern NOT_FINITE = Pattern.compile("(?i)[+-]?(nan|inf|infinity)|#(DIV/0|NUM|VALUE)!");
    private final TableReader table;
    private final ScoreColumns columns;
    private final List<HiddenFactor> watched;
    private final RowFaults faults = new RowFaults();
    private final Map<List<String>, Group> groups = new LinkedHashMap<>();
    private final Map<Column, Map<String, String>> spellings = new HashMap<>();
    private final Map<String, Ids> conditions = new HashMap<>();

    /** The replicates that have been seen. They are nearly always small whole numbers, which take a bit each. */
    private static final class Ids {
        private static final Pattern SMALL = Pattern.compile("\\d{1,6}");
        final BitSet numbers = new BitSet();
        final Set<String> others = new HashSet<>();

        boolean add(String id) {
            if (!SMALL.matcher(id).matches()) {
                return others.add(id);
            }
            int number = Integer.parseInt(id);
            boolean fresh = !numbers.get(number);
            numbers.set(number);
            return fresh;
        }

        int count() {
            return numbers.cardinality() + others.size();
        }
    }

    private static final class Group {
        final PerformanceSums tally = new PerformanceSums(Double.NaN);
        final Moments truth = new Moments();
        final Moments estimand = new Moments();
        final Ids ids = new Ids();
        final Ids ofCondition;
        int noTruth;

        Group(Ids ofCondition) {
            this.ofCondition = ofCondition;
        }
    }

    ScoreReader(TableReader table, Score.Grouping grouping) {
        this.table = table;
        columns = new ScoreColumns(table, grouping);
        watched = columns.unused.stream().map(HiddenFactor::new).toList();
    }

    Score read() {
        while (table.next()) {
            add(group());
        }
        Faults all = new Faults();
        watched.stream().filter(HiddenFactor::isFactor).map(this::pooling).forEach(all::add);
        all.check(faults::stopIfAny);
        all.throwIfAny();
        if (groups.isEmpty()) {
            throw new InputException(table.name() + " has no rows. Give one for each replicate of each estimate.");
        }
        List<Score.Group> scored = new ArrayList<>();
        groups.forEach((key, group) -> scored.add(new Score.Group(
                key,
                group.truth.mean().value(),
                group.estimand.mean().value(),
                group.tally.performance(),
                note(group))));
        return new Score(List.copyOf(columns.keys.keySet()), List.copyOf(scored), notes(scored));
    }

    private InputException pooling(HiddenFactor factor) {
        String name = factor.column.name();
        return new InputException(table.name() + ": the column " + Labels.quoted(name) + " (" + factor.levels()
                + ") divides the rows as a method or a condition would, and they would be pooled. Add --by " + name
                + " to score them apart, or --ignore " + name + " to pool them.");
    }

    private void flag(String kind, Column column, String problem) {
        faults.add(kind, table, column, table.fault(column, problem));
    }

    /** A category goes by its label, if it has one. */
    private String category(Column column) {
        return table.isMissing(column) ? "" : table.label(column).orElse(table.text(column));
    }

    private Group group() {
        List<String> key = columns.keys.values().stream().map(this::category).toList();
        if (!groups.containsKey(key)) {
            columns.keys.values().forEach(this::requireOneSpelling);
        }
        Group group =
                groups.computeIfAbsent(key, k -> new Group(conditions.computeIfAbsent(condition(k), c -> new Ids())));
        if (groups.size() > MOST_GROUPS) {
            throw new InputException(
                    table.place() + ": the key columns make more than 200,000 groups. Split the file.");
        }
        for (HiddenFactor factor : watched) {
            if (factor.isOpen()) {
                factor.add(key, category(factor.column));
            }
        }
        Column replicate = columns.replicate;
        if (replicate == null) {
            return group;
        }
        if (table.isMissing(replicate)) {
            flag("no replicate", replicate, "this is empty. Number every replicate, or remove the column.");
            return group;
        }
        String id = table.text(replicate);
        group.ofCondition.add(id);
        if (!group.ids.add(id)) {
            flag(
                    "a replicate that comes twice",
                    replicate,
                    "replicate " + id + " is here twice"
                            + (key.isEmpty()
                                    ? ""
                                    : " for " + String.join(" ", key).strip())
                            + ". Remove the repeat, or name the column that tells the rows apart after --by.");
        }
        return group;
    }

    private String condition(List<String> key) {
        return columns.keys.containsKey(ScoreColumns.CONDITION) ? key.get(0) : "";
    }

    /** A stray capital or full stop would split a group without a sign. */
    private void requireOneSpelling(Column column) {
        String text = category(column);
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceFirst("\\.$", "");
        String earlier = spellings.computeIfAbsent(column, c -> new HashMap<>()).putIfAbsent(plain, text);
        if (earlier != null && !earlier.equals(text)) {
            flag(
                    "a name spelled two ways",
                    column,
                    "'" + text + "' is nearly '" + earlier
                            + "', above. Spell them alike, or make them plainly different.");
        }
    }

    private void add(Group group) {
        double target = Replicate.finite(number(columns.truth));
        double aim = Replicate.finite(number(columns.estimand));
        double value = number(columns.estimate);
        double error = number(columns.se);
        double low = number(columns.lower);
        double high = number(columns.upper);
        if (columns.se != null && error < 0) {
            flag(
                    "a negative standard error",
                    columns.se,
                    "a standard error cannot be negative. Correct it, or leave the cell empty.");
        }
        if (columns.lower != null && low > high) {
            flag(
                    "limits in the wrong order",
                    columns.lower,
                    "this is above the upper limit. Check that the two columns are not swapped.");
        }
        group.truth.add(target);
        group.estimand.add(aim);
        if (!Double.isFinite(value)) {
            group.tally.fail("");
            return;
        }
        if (Double.isNaN(target)) {
            group.noTruth++;
        }
        group.tally.add(target, aim, value, error, low, high);
    }

    private double number(@Nullable Column column) {
        if (column == null) {
            return Double.NaN;
        }
        try {
            double value = parse(column);
            if (Double.isFinite(value) && table.label(column).isPresent()) {
                flag(
                        "a labelled code",
                        column,
                        Labels.quoted(table.text(column)) + " is labelled " + Labels.quoted(category(column))
                                + ", so it may be a code. Make it missing, or remove the label.");
            }
            return value;
        } catch (InputException fault) {
            faults.add("a number that cannot be read", table, column, fault);
            return Double.NaN;
        }
    }

    /** R, Python and Excel each have words for a result that is not a number. */
    private double parse(Column column) {
        if (table.isStored(column)) {
            return new BigDecimal(table.number(column)).round(WRITTEN_DIGITS).doubleValue();
        }
        String text = table.text(column);
        if (text.isEmpty()
                || Character.isDigit(text.charAt(text.length() - 1))
                || !NOT_FINITE.matcher(text).matches()) {
            return table.number(column);
        }
        if (!text.toLowerCase(Locale.ROOT).contains("inf")) {
            return Double.NaN;
        }
        return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }

    private static String note(Group group) {
        StringJoiner note = new StringJoiner(" ");
        int all = group.ofCondition.count();
        if (group.ids.count() < all) {
            note.add("The file has only " + group.ids.count() + " of the " + all + " replicates for this row.");
        }
        if (group.noTruth > 0) {
            note.add("With no truth, " + group.noTruth + " estimates are left out of bias, error and coverage.");
        }
        if (group.truth.sd() > 0) {
            note.add("The truth varies between replicates: its mean is shown.");
        }
        return note.toString();
    }

    private List<String> notes(List<Score.Group> scored) {
        List<String> notes = new ArrayList<>(table.notes());
        notes.addAll(columns.notes());
        List<String> own = scored.stream()
                .map(Score.Group::note)
                .filter(note -> !note.isEmpty())
                .toList();
        if (!own.isEmpty()) {
            notes.add("results.csv has a note in " + own.size() + " of its rows. The first: " + own.get(0));
        }
        return List.copyOf(notes);
    }
}
