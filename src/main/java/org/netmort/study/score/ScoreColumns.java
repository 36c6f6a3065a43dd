package org.netmort.study.score;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmort.core.table.Column;
import org.netmort.core.table.TableReader;
import org.netmort.demography.RowKey;

/** Which column of a table of replicates plays which role. */
final class ScoreColumns {
    static final String CONDITION = "condition";

    /** What rsimsum, simsum and broom call the roles. A role's own name comes first. */
    private static final Map<String, List<String>> OTHER_NAMES = Map.of(
            "replicate", List.of("dataset", "rep", "replication", "iteration"),
            "estimator", List.of("method"),
            "truth", List.of("true", "true_value"),
            "se", List.of("std.error", "std_error"),
            "lower", List.of("conf.low", "ci_lower"),
            "upper", List.of("conf.high", "ci_upper"));

    /** The columns that name a group, by their names in the results. */
    final Map<String, Column> keys = new LinkedHashMap<>();

    final Column truth;
    final Column estimate;
    final @Nullable Column replicate;
    final @Nullable Column estimand;
    final @Nullable Column se;
    final @Nullable Column lower;
    final @Nullable Column upper;

    /** Those with a name and no role, but for the ones that the user has set aside. */
    final List<Column> unused;

    private final TableReader table;
    private final List<Column> taken = new ArrayList<>();
    private final Map<String, Column> roles = new LinkedHashMap<>();

    ScoreColumns(TableReader table, Score.Grouping grouping) {
        this.table = table;
        grouping.ignore().forEach(name -> taken.add(table.require(name, "Correct it after --ignore.")));
        List<Column> asked = grouping.by().stream()
                .map(name -> table.require(name, "Correct it after --by."))
                .toList();
        truth = required("truth", "Give each estimate's true value in a column of that name.");
        estimate = required("estimate", "Give the estimates in a column of that name.");
        Stream.concat(Stream.of(CONDITION), RowKey.COLUMNS.stream())
                .forEach(role -> find(role).ifPresent(column -> keys.put(role, column)));
        for (Column column : asked) {
            if (!keys.containsValue(column)) {
                keys.put(column.name().toLowerCase(Locale.ROOT), column);
            }
            taken.add(column);
        }
        replicate = find("replicate").orElse(null);
        estimand = find("estimand").orElse(null);
        se = find("se").orElse(null);
        lower = find("lower").orElse(null);
        upper = find("upper").orElse(null);
        if ((lower == null) != (upper == null)) {
            table.require(lower == null ? "lower" : "upper", "An interval needs both 'lower' and 'upper'.");
        }
        unused = IntStream.range(0, table.header().size())
                .mapToObj(c -> new Column(c, table.header().get(c)))
                .filter(column -> !column.name().isEmpty() && !taken.contains(column))
                .toList();
    }

    static boolean fit(List<String> header) {
        List<String> names =
                header.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
        return Stream.of("truth", "estimate").allMatch(role -> names(role).anyMatch(names::contains));
    }

    private static Stream<String> names(String role) {
        return Stream.concat(Stream.of(role), OTHER_NAMES.getOrDefault(role, List.of()).stream());
    }

    private Optional<Column> find(String role) {
        Optional<Column> found = names(role)
                .flatMap(name -> table.find(name).stream())
                .filter(column -> !taken.contains(column))
                .findFirst();
        found.ifPresent(column -> {
            taken.add(column);
            roles.put(role, column);
        });
        return found;
    }

    private Column required(String role, String remedy) {
        return find(role).orElseGet(() -> table.require(role, remedy));
    }

    /** Sentences on the columns that were used, and those that were not or are missing. */
    List<String> notes() {
        List<String> notes = new ArrayList<>();
        Map<String, Column> measures = new LinkedHashMap<>(roles);
        measures.keySet().removeAll(keys.keySet());
        notes.add("The columns used are " + listed(measures) + ". "
                + (keys.isEmpty() ? "All rows make one group." : "Rows are grouped by " + listed(keys) + "."));
        if (!unused.isEmpty()) {
            notes.add("These columns were not used, and do not divide the groups: "
                    + unused.stream().limit(20).map(Column::name).collect(Collectors.joining(", "))
                    + ". To group by one, name it after --by.");
        }
        if (se == null) {
            notes.add("There is no column 'se', so model_se is empty.");
        }
        if (lower == null) {
            notes.add("There are no columns 'lower' and 'upper', so coverage is empty.");
        }
        return notes;
    }

    private static String listed(Map<String, Column> columns) {
        return columns.entrySet().stream()
                .map(each -> each.getValue().name()
                        + (each.getKey().equalsIgnoreCase(each.getValue().name()) ? "" : " (as " + each.getKey() + ")"))
                .collect(Collectors.joining(", "));
    }
}
