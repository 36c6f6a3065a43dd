package org.netmort.survey.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.netmort.core.InputException;
import org.netmort.core.table.Column;
import org.netmort.core.table.TableReader;
import org.netmort.core.table.TableSource;
import org.netmort.survey.files.FieldExports.Pointer;

/** The names that a field export gives each interview, by which its repeats point at it whatever its id. */
final class Submissions {
    /** In place of an id: the interview was left out. */
    static final String LEFT_OUT = "\0left out";
    /** In place of an id: several interviews have this name. */
    static final String SEVERAL = "\0several";

    private static final int DEEPEST = 8;

    private record Names(Pointer pointer, Column column, Map<String, String> ids) {}

    private final TableReader table;
    private final List<Names> names = new ArrayList<>();

    /** @param pointers those that may lead to this table's rows */
    Submissions(TableReader table, List<Pointer> pointers) {
        this.table = table;
        for (Pointer pointer : pointers) {
            FieldExports.find(table, pointer.parent())
                    .ifPresent(column -> names.add(new Names(pointer, column, new HashMap<>())));
        }
    }

    /** The current row stands for this id. */
    void add(String id) {
        for (Names each : names) {
            if (table.isMissing(each.column())) continue;
            each.ids()
                    .merge(
                            Labels.key(table.text(each.column())),
                            id,
                            (one, other) -> one.equals(other) ? one : SEVERAL);
        }
    }

    /** The current row repeats an earlier one. The names that they share lead to that one, but for the _uuid of two whole sets of repeats. */
    void addCopy() {
        for (Names each : names) {
            each.ids()
                    .merge(
                            Labels.key(table.text(each.column())),
                            LEFT_OUT,
                            (first, copy) -> each.pointer().parent().equals("_uuid") ? SEVERAL : first);
        }
    }

    /** The surest column by which a repeat's rows point at these. */
    Optional<Column> pointer(TableReader repeat) {
        return names.stream()
                .sorted((one, other) -> Boolean.compare(isSpoilt(one), isSpoilt(other)))
                .flatMap(each -> FieldExports.find(repeat, each.pointer().child()).stream())
                .findFirst();
    }

    private static boolean isSpoilt(Names each) {
        return each.ids().isEmpty() || each.ids().containsValue(SEVERAL);
    }

    /** Turns the current row's value in a column into an interview's id, or into nothing; empty if it is no pointer. */
    Optional<UnaryOperator<String>> resolver(RoleTable repeat, Column column) {
        return names.stream()
                .filter(each ->
                        FieldExports.find(repeat.table, each.pointer().child()).equals(Optional.of(column)))
                .findFirst()
                .map(each -> {
                    if (!each.pointer().child().equals(FieldExports.PARENT_INDEX)) {
                        return name -> ancestor(each.ids(), name);
                    }
                    UnaryOperator<String> climb = climber(repeat.table, repeat.source(), 0);
                    return name -> each.ids().getOrDefault(climb.apply(name), "");
                });
    }

    /** In ODK and SurveyCTO, a repeat's key is its parent's with more after a slash. */
    private static String ancestor(Map<String, String> ids, String name) {
        String key = name;
        while (!ids.containsKey(key) && key.contains("/")) key = key.substring(0, key.lastIndexOf('/'));
        return ids.getOrDefault(key, "");
    }

    /** KoboToolbox's _parent_index counts the rows of the repeat around this one, if there is one: climbs through those. */
    private UnaryOperator<String> climber(TableReader child, TableSource source, int depth) {
        Optional<Column> parent = FieldExports.find(child, FieldExports.PARENT_TABLE);
        if (parent.isEmpty()) return index -> index;
        Map<String, Optional<Map<String, String>>> middles = new HashMap<>();
        return index -> middles.computeIfAbsent(child.text(parent.get()), name -> middle(child, source, name, depth))
                .map(indexes -> indexes.getOrDefault(index, ""))
                .orElse(index);
    }

    /** Each row's interview in the named parent; empty if that is the table of interviews. */
    private Optional<Map<String, String>> middle(TableReader child, TableSource source, String name, int depth) {
        if (!TableReader.sheets(source.file()).contains(name)) {
            if (!isNestedIn(child, name)) return Optional.empty();
            throw unreachable(child, name);
        }
        TableSource sheet = new TableSource(source.file(), name);
        try (TableReader middle = TableReader.open(sheet, List.of(FieldExports.INDEX))) {
            Optional<Column> own = FieldExports.find(middle, FieldExports.INDEX);
            Optional<Column> up = FieldExports.find(middle, FieldExports.PARENT_INDEX);
            boolean belowTheTop =
                    FieldExports.find(table, FieldExports.PARENT_INDEX).isPresent();
            if (middle.name().equals(table.name()) || (up.isEmpty() && !belowTheTop)) return Optional.empty();
            if (own.isEmpty() || up.isEmpty() || depth == DEEPEST) throw unreachable(child, name);
            UnaryOperator<String> climb = climber(middle, sheet, depth + 1);
            Map<String, String> indexes = new HashMap<>();
            while (middle.next()) {
                indexes.put(Labels.key(middle.text(own.get())), climb.apply(Labels.key(middle.text(up.get()))));
            }
            return Optional.of(indexes);
        }
    }

    /** Where the parent's sheet is not at hand, it still shows as a group around the repeat's own, as family/died/sex. */
    private boolean isNestedIn(TableReader child, String parent) {
        Set<String> groups = new HashSet<>();
        for (String name : child.header()) {
            List<String> path = List.of(name.split("/", -1));
            groups.addAll(path.subList(0, Math.max(0, path.size() - 2)));
        }
        return groups.contains(parent)
                && table.header().stream().noneMatch(name -> ("/" + name).contains("/" + parent + "/"));
    }

    private InputException unreachable(TableReader child, String parent) {
        return new InputException(child.name() + ": its _parent_index counts the rows of " + Labels.quoted(parent)
                + ", not the interviews of " + table.name()
                + ". Give the whole workbook, or name a column that holds each row's interview under 'columns'.");
    }
}
