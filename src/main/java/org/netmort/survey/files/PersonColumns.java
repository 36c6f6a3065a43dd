package org.netmort.survey.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;
import org.netmort.core.config.Field;
import org.netmort.core.table.Column;

/** The people that one row of a table describes: one, or several side by side in columns numbered at a #. */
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

    /** Matches a folded column name, with or without KoboToolbox's group before it. */
    public static Pattern pattern(String name) {
        return Pattern.compile(Stream.of(Labels.fold(name).split("#", -1))
                .map(Pattern::quote)
                .collect(Collectors.joining("(\\d{1,4})", "(?:.*/)?", "")));
    }

    private void findNumbered(List<String> roles, Set<String> required) {
        Map<Integer, Map<String, Column>> byNumber = new TreeMap<>();
        List<String> header = sheet.table.header();
        for (String role : roles) {
            if (!isNumbered(role)) {
                if (sheet.mapped(role).isEmpty() && !required.contains(role)) continue;
                throw new InputException(sheet.table.name() + ": these people stand in numbered columns, so '"
                        + role + "' needs a numbered column too. Name it under 'columns', such as " + role
                        + "_#.");
            }
            Pattern pattern = pattern(sheet.mapped(role).get(0));
            for (int i = 0; i < header.size(); i++) {
                Matcher match = pattern.matcher(Labels.fold(header.get(i)));
                if (!match.matches()) continue;
                Column other = byNumber.computeIfAbsent(Integer.valueOf(match.group(1)), n -> new HashMap<>())
                        .put(role, new Column(i, header.get(i)));
                if (other == null) continue;
                throw new InputException(
                        sheet.table.name() + ": " + Labels.quoted(other.name()) + " and " + Labels.quoted(header.get(i))
                                + " are the same numbered column. Remove one, or give the full name with its group.");
            }
        }
        if (byNumber.isEmpty()) byNumber.put(1, Map.of());
        byNumber.forEach((number, columns) -> {
            for (String role : roles) {
                if (!isNumbered(role) || columns.containsKey(role)) continue;
                throw new InputException(sheet.table.name() + " has no column "
                        + Labels.quoted(sheet.mapped(role).get(0)) + " with " + number
                        + " for the #. Each numbered person needs one: check the name, or add the column.");
            }
            slots.add(new Slot(number, columns));
        });
    }

    private boolean isNumbered(String role) {
        return sheet.mapped(role).stream().anyMatch(name -> name.contains("#"));
    }

    public boolean isNumbered() {
        return numbered;
    }

    public boolean has(String role) {
        return slots.get(0).columns().containsKey(role);
    }

    /** The current row's people. A numbered slot with nothing in it is nobody. */
    public List<Slot> filled() {
        if (!numbered) return slots;
        List<Slot> filled = new ArrayList<>();
        for (Slot slot : slots) {
            if (!slot.columns().values().stream().allMatch(sheet.table::isMissing)) filled.add(slot);
        }
        return filled;
    }
}
