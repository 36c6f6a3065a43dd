package org.netmort.analysis.read;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmort.io.InputException;
import org.netmort.io.table.Column;

/** The people that one row of a table describes: one, or several side by side in columns numbered at a #. */
final class Slots {
    /** One person's columns. */
    record Slot(int number, Map<String, Column> columns) {
        @Nullable
        Column get(String role) {
            return columns.get(role);
        }
    }

    /** A role, the column that the analysis names for it, and whether the table must have it. */
    record Role(String name, @Nullable String mapped, boolean required) {
        boolean isNumbered() {
            return mapped != null && mapped.contains("#");
        }
    }

    private final Sheet sheet;
    private final List<Slot> slots = new ArrayList<>();
    private final boolean numbered;

    Slots(Sheet sheet, List<Role> roles) {
        this.sheet = sheet;
        numbered = roles.stream().anyMatch(Role::isNumbered);
        if (numbered) {
            findNumbered(roles);
            return;
        }
        Map<String, Column> columns = new HashMap<>();
        for (Role role : roles) {
            Column column = role.required()
                    ? sheet.required(role.name(), role.mapped())
                    : sheet.optional(role.name(), role.mapped());
            if (column != null) columns.put(role.name(), column);
        }
        slots.add(new Slot(0, columns));
    }

    /** Matches a folded column name, with or without KoboToolbox's group before it. */
    static Pattern pattern(String name) {
        return Pattern.compile(Stream.of(Labels.fold(name).split("#", -1))
                .map(Pattern::quote)
                .collect(Collectors.joining("(\\d{1,4})", "(?:.*/)?", "")));
    }

    private void findNumbered(List<Role> roles) {
        Map<Integer, Map<String, Column>> byNumber = new TreeMap<>();
        List<String> header = sheet.table.header();
        for (Role role : roles) {
            if (!role.isNumbered()) {
                if (role.mapped() == null && !role.required()) continue;
                throw new InputException(sheet.table.name() + ": these people stand in numbered columns, so '"
                        + role.name() + "' needs a numbered column too. Name it under 'columns', such as " + role.name()
                        + "_#.");
            }
            Pattern pattern = pattern(requireNonNull(role.mapped()));
            for (int i = 0; i < header.size(); i++) {
                Matcher match = pattern.matcher(Labels.fold(header.get(i)));
                if (!match.matches()) continue;
                Column other = byNumber.computeIfAbsent(Integer.valueOf(match.group(1)), n -> new HashMap<>())
                        .put(role.name(), new Column(i, header.get(i)));
                if (other == null) continue;
                throw new InputException(
                        sheet.table.name() + ": " + Labels.quoted(other.name()) + " and " + Labels.quoted(header.get(i))
                                + " are the same numbered column. Remove one, or give the full name with its group.");
            }
        }
        if (byNumber.isEmpty()) byNumber.put(1, Map.of());
        byNumber.forEach((number, columns) -> {
            for (Role role : roles) {
                if (!role.isNumbered() || columns.containsKey(role.name())) continue;
                throw new InputException(sheet.table.name() + " has no column "
                        + Labels.quoted(requireNonNull(role.mapped())) + " with " + number
                        + " for the #. Each numbered person needs one: check the name, or add the column.");
            }
            slots.add(new Slot(number, columns));
        });
    }

    boolean isNumbered() {
        return numbered;
    }

    boolean has(String role) {
        return slots.get(0).columns().containsKey(role);
    }

    /** The current row's people. A numbered slot with nothing in it is nobody. */
    List<Slot> filled() {
        if (!numbered) return slots;
        List<Slot> filled = new ArrayList<>();
        for (Slot slot : slots) {
            if (!slot.columns().values().stream().allMatch(sheet.table::isMissing)) filled.add(slot);
        }
        return filled;
    }
}
