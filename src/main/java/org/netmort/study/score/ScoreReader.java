package org.netmort.study.score;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;
import org.netmort.core.table.Column;
import org.netmort.core.table.TableReader;
import org.netmort.demography.RowKey;
import org.netmort.study.run.Moments;
import org.netmort.study.run.PerformanceSums;
import org.netmort.study.run.Replicate;

/** Groups and tallies the rows of a table of replicates. */
final class ScoreReader {
    private static final int MOST_GROUPS = 200_000;
    private static final String CONDITION = "condition";
    private static final Pattern NOT_FINITE = Pattern.compile("(?i)[+-]?(nan|inf|infinity)|#(DIV/0|NUM|VALUE)!");
    private final TableReader table;
    private final Map<String, Column> keys = new LinkedHashMap<>();
    private final Set<Column> used = new HashSet<>();
    private final Column truth;
    private final Column estimate;
    private final @Nullable Column replicate;
    private final @Nullable Column estimand;
    private final @Nullable Column se;
    private final @Nullable Column lower;
    private final @Nullable Column upper;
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

    ScoreReader(TableReader table) {
        this.table = table;
        truth = table.require("truth", "Give each estimate's true value in a column of that name.");
        estimate = table.require("estimate", "Give the estimates in a column of that name.");
        used.add(truth);
        used.add(estimate);
        for (String name :
                Stream.concat(Stream.of(CONDITION), RowKey.COLUMNS.stream()).toList()) {
            Column column = optional(name);
            if (column != null) {
                keys.put(name, column);
            }
        }
        replicate = optional("replicate");
        estimand = optional("estimand");
        se = optional("se");
        lower = optional("lower");
        upper = optional("upper");
        if ((lower == null) != (upper == null)) {
            table.require(lower == null ? "lower" : "upper", "An interval needs both 'lower' and 'upper'.");
        }
    }

    private @Nullable Column optional(String name) {
        Optional<Column> column = table.find(name);
        column.ifPresent(used::add);
        return column.orElse(null);
    }

    Score read() {
        while (table.next()) {
            add(group());
        }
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
        return new Score(List.copyOf(keys.keySet()), List.copyOf(scored), notes(scored));
    }

    private Group group() {
        List<String> key = keys.values().stream()
                .map(column -> table.isMissing(column) ? "" : table.text(column))
                .toList();
        if (!groups.containsKey(key)) {
            keys.values().forEach(this::requireOneSpelling);
        }
        Group group = groups.computeIfAbsent(
                key,
                k -> new Group(
                        conditions.computeIfAbsent(keys.containsKey(CONDITION) ? k.get(0) : "", c -> new Ids())));
        if (groups.size() > MOST_GROUPS) {
            throw new InputException(
                    table.place() + ": the key columns make more than 200,000 groups. Split the file.");
        }
        if (replicate == null) {
            return group;
        }
        if (table.isMissing(replicate)) {
            throw table.fault(replicate, "this is empty. Number every replicate, or remove the column.");
        }
        String id = table.text(replicate);
        group.ofCondition.add(id);
        if (!group.ids.add(id)) {
            throw table.fault(
                    replicate,
                    "replicate " + id + " is here twice"
                            + (key.isEmpty()
                                    ? ""
                                    : " for " + String.join(" ", key).strip())
                            + ". Remove the repeat, or tell the rows apart with any of these columns: condition, "
                            + String.join(", ", RowKey.COLUMNS) + ".");
        }
        return group;
    }

    /** A stray capital or full stop would split a group without a sign. */
    private void requireOneSpelling(Column column) {
        String text = table.text(column);
        if (table.isMissing(column)) {
            return;
        }
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceFirst("\\.$", "");
        String earlier = spellings.computeIfAbsent(column, c -> new HashMap<>()).putIfAbsent(plain, text);
        if (earlier != null && !earlier.equals(text)) {
            throw table.fault(
                    column,
                    "'" + text + "' is nearly '" + earlier
                            + "', above. Spell them alike, or make them plainly different.");
        }
    }

    private void add(Group group) {
        double target = Replicate.finite(number(truth));
        double aim = Replicate.finite(number(estimand));
        double value = number(estimate);
        double error = number(se);
        double low = number(lower);
        double high = number(upper);
        if (se != null && error < 0) {
            throw table.fault(se, "a standard error cannot be negative. Correct it, or leave the cell empty.");
        }
        if (lower != null && low > high) {
            throw table.fault(lower, "this is above the upper limit. Check that the two columns are not swapped.");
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

    /** R, Python and Excel each have words for a result that is not a number. */
    private double number(@Nullable Column column) {
        if (column == null) {
            return Double.NaN;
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
        List<String> notes = new ArrayList<>();
        List<String> header = table.header();
        List<String> unused = IntStream.range(0, header.size())
                .filter(c -> !header.get(c).isEmpty() && used.stream().noneMatch(column -> column.index() == c))
                .mapToObj(header::get)
                .limit(20)
                .toList();
        if (!unused.isEmpty()) {
            notes.add("These columns were not used, and do not divide the groups: " + String.join(", ", unused) + ".");
        }
        if (se == null) {
            notes.add("There is no column 'se', so model_se is empty.");
        }
        if (lower == null) {
            notes.add("There are no columns 'lower' and 'upper', so coverage is empty.");
        }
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
