package org.netmort.survey.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;
import org.netmort.core.config.Field;
import org.netmort.core.table.Column;

/** The people that one row of a table describes: one, or several side by side in columns numbered at a #, or at two in a repeat inside a repeat. */
public final class PersonColumns {
    /** One person's columns. */
    public record Slot(int number, Map<String, Column> columns) {
        @Nullable
        public Column get(String role) {
            return columns.get(role);
        }
    }

    private final RoleTable sheet;
    private final List<Slot> slots = new ArrayList<>();
    /** The roles whose columns no two people share. */
    private final List<String> ownRoles = new ArrayList<>();

    private final boolean numbered;

    /** Each key of {@code columns} that takes a single column is a role, but for those that are {@code unread}. */
    public PersonColumns(RoleTable sheet, Class<? extends Record> columns, Set<String> required, String... unread) {
        this.sheet = sheet;
        List<String> roles = Field.of(columns).stream()
                .filter(field -> field.type() == String.class)
                .map(Field::name)
                .filter(role -> !List.of(unread).contains(role))
                .toList();
        numbered = roles.stream().anyMatch(this::isNumbered);
        if (numbered) {
            findNumbered(roles, required);
            return;
        }
        Map<String, Column> found = new HashMap<>();
        for (String role : roles) {
            Column column = required.contains(role) ? sheet.required(role) : sheet.optional(role);
            if (column != null) found.put(role, column);
        }
        slots.add(new Slot(0, found));
    }

    /** Matches a folded column name, with or without its groups before it. */
    public static Pattern pattern(String name) {
        return Pattern.compile(Stream.of(Labels.fold(name).split("#", -1))
                .map(Pattern::quote)
                .collect(Collectors.joining("(\\d{1,4})", "(?:.*/|form\\.(?:.*\\.)?)?", "")));
    }

    private void findNumbered(List<String> roles, Set<String> required) {
        Map<String, Map<List<Integer>, Column>> byRole = new LinkedHashMap<>();
        for (String role : roles) {
            if (isNumbered(role)) {
                byRole.put(role, numberedColumns(role));
            } else if (sheet.mapped(role).isEmpty() && !required.contains(role)) {
                sheet.took(role, List.of());
            } else {
                throw new InputException(sheet.table.name() + ": these people stand in numbered columns, so '"
                        + role + "' needs a numbered column too. Name it under 'columns', such as " + role
                        + "_#.");
            }
        }
        int depth = byRole.keySet().stream().mapToInt(this::depth).max().orElseThrow();
        byRole.keySet().stream().filter(role -> depth(role) == depth).forEach(ownRoles::add);
        Set<List<Integer>> people =
                new TreeSet<>(Comparator.comparing(numbers -> numbers.toArray(Integer[]::new), Arrays::compare));
        ownRoles.forEach(
                role -> people.addAll(byRole.getOrDefault(role, Map.of()).keySet()));
        if (people.isEmpty()) people.add(Collections.nCopies(depth, 1));
        for (List<Integer> numbers : people) {
            Map<String, Column> columns = new HashMap<>();
            byRole.forEach((role, found) -> {
                // A question of the outer repeat holds for everyone in the inner one.
                List<Integer> own = numbers.subList(0, depth(role));
                Column column = found.get(own);
                if (column == null) {
                    throw new InputException(sheet.table.name() + " has no column "
                            + Labels.quoted(sheet.mapped(role).get(0)) + " with "
                            + own.stream().map(String::valueOf).collect(Collectors.joining(" and "))
                            + " for the #. Each numbered person needs one: check the name, or add the column.");
                }
                columns.put(role, column);
            });
            slots.add(new Slot(depth == 1 ? numbers.get(0) : slots.size() + 1, columns));
        }
    }

    private int depth(String role) {
        return (int) sheet.mapped(role).get(0).chars().filter(c -> c == '#').count();
    }

    private Map<List<Integer>, Column> numberedColumns(String role) {
        Map<List<Integer>, Column> found = new HashMap<>();
        List<String> header = sheet.table.header();
        Pattern pattern = pattern(sheet.mapped(role).get(0));
        for (int i = 0; i < header.size(); i++) {
            Matcher match = pattern.matcher(Labels.fold(header.get(i)));
            if (!match.matches()) continue;
            List<Integer> numbers = IntStream.rangeClosed(1, match.groupCount())
                    .mapToObj(group -> Integer.valueOf(match.group(group)))
                    .toList();
            Column other = found.put(numbers, new Column(i, header.get(i)));
            if (other == null) continue;
            throw new InputException(
                    sheet.table.name() + ": " + Labels.quoted(other.name()) + " and " + Labels.quoted(header.get(i))
                            + " are the same numbered column. Remove one, or give the full name with its group.");
        }
        sheet.took(role, sheet.mapped(role), found.values());
        return found;
    }

    private boolean isNumbered(String role) {
        return sheet.mapped(role).stream().anyMatch(name -> name.contains("#"));
    }

    public boolean isNumbered() {
        return numbered;
    }

    /** The places in a row, filled or not. */
    public int size() {
        return slots.size();
    }

    public boolean has(String role) {
        return slots.get(0).columns().containsKey(role);
    }

    /** The current row's people. A numbered slot with nothing in it is nobody. */
    public List<Slot> filled() {
        if (!numbered) return slots;
        List<Slot> filled = new ArrayList<>();
        for (Slot slot : slots) {
            for (String role : ownRoles) {
                if (sheet.table.isMissing(Objects.requireNonNull(slot.get(role)))) continue;
                filled.add(slot);
                break;
            }
        }
        return filled;
    }
}
