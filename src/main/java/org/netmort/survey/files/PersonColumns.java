package org.netmort.survey.files;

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
import org.netmort.core.InputException;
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

    /** A role, the column that the analysis names for it, and whether the table must have it. */
    public record Role(String name, @Nullable String mapped, boolean required) {
        public boolean isNumbered() {
            return mapped != null && mapped.contains("#");
        }
    }

    private final RoleTable sheet;
    private final List<Slot> slots = new ArrayList<>();
    private final boolean numbered;

    public PersonColumns(RoleTable sheet, List<Role> roles) {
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
    public static Pattern pattern(String name) {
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
