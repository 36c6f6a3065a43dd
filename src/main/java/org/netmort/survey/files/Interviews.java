package org.netmort.survey.files;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.netmort.core.InputException;
import org.netmort.core.config.Defaults;
import org.netmort.core.table.Column;
import org.netmort.core.table.TableReader;
import org.netmort.demography.Days;
import org.netmort.survey.Respondents;
import org.netmort.survey.Variable;

/** A survey's rows in the order of their ids, so that the order of a file's rows changes nothing. */
public final class Interviews {
    final List<Interview> rows;
    public final InterviewColumns columns;
    public final RespondentFile file;
    private final SurveyContext context;
    private final TableReader source;
    /** Where each household was first met, when several tables describe them. */
    private final Map<String, TableReader> sources;

    private final Map<String, Integer> rowOfId = new HashMap<>();
    private final BitSet dropped = new BitSet();
    private final Map<String, Integer> droppedFor = new TreeMap<>();

    private Interviews(
            SurveyContext context,
            RespondentFile file,
            RoleTable sheet,
            InterviewColumns columns,
            Collection<Interview> read,
            Map<String, TableReader> sources) {
        this.sources = sources;
        this.context = context;
        this.file = file;
        this.columns = columns;
        source = sheet.table;
        if (read.isEmpty()) {
            throw new InputException(source.name() + " has a header but no rows. Give the table of interviews.");
        }
        rows = read.stream()
                .sorted(Comparator.comparing(Interview::id, Labels.ORDER))
                .toList();
        for (int row = 0; row < rows.size(); row++) {
            rowOfId.put(rows.get(row).id(), row);
        }
        List<String> covariates = context.covariates();
        for (int row = 0; row < rows.size(); row++) {
            Interview interview = rows.get(row);
            if (Double.isNaN(interview.weight())) {
                incomplete(row, "weight");
            }
            if (columns.day != null
                    && interview.day() == Days.UNKNOWN
                    && context.keys().recallStart() != null) {
                incomplete(row, "interview date");
            }
            if (columns.area != null && interview.levels().get(0).isEmpty()) {
                incomplete(row, "area");
            }
            for (int v = 0; v < covariates.size(); v++) {
                if (interview.levels().get(v + 1).isEmpty()) {
                    incomplete(row, "value of " + covariates.get(v));
                }
            }
        }
    }

    public static Interviews read(SurveyContext context, String key, RespondentFile file) {
        try (RoleTable sheet = open(context, key, file)) {
            InterviewColumns columns = new InterviewColumns(context, sheet, file, false);
            Map<String, Interview> read = new LinkedHashMap<>();
            while (sheet.next()) {
                Interview interview = columns.read();
                Interview earlier = read.putIfAbsent(interview.id(), interview);
                if (earlier != null) {
                    throw sheet.fault("the id " + Labels.quoted(interview.id()) + " is also at "
                            + sheet.table.place(earlier.line())
                            + ". Remove the copy, or list the columns that together name a respondent under '" + key
                            + ".columns.id'.");
                }
            }
            return new Interviews(context, file, sheet, columns, read.values(), Map.of());
        }
    }

    public static RoleTable open(SurveyContext context, String key, RespondentFile file) {
        List<String> others = new ArrayList<>(file.networkSizes().values());
        others.addAll(context.covariates());
        others.add("_index");
        return new RoleTable(context, key, file.table(), file.columns(), others);
    }

    /** The households that several tables describe. One that lacks some of the first one's columns adds none. */
    public static Interviews ofHouseholds(
            SurveyContext context, TableFile main, int tables, IntFunction<RoleTable> open) {
        RespondentFile file = RespondentFile.of(main, Defaults.of(RespondentFile.Columns.class));
        Map<String, Interview> read = new LinkedHashMap<>();
        Map<String, TableReader> sources = new HashMap<>();
        List<RoleTable> sheets = new ArrayList<>();
        List<InterviewColumns> layouts = new ArrayList<>();
        for (int i = 0; i < tables; i++) {
            try (RoleTable sheet = open.apply(i)) {
                InterviewColumns columns = new InterviewColumns(context, sheet, file, true);
                sheets.add(sheet);
                layouts.add(columns);
                if (!shape(columns).equals(shape(layouts.get(0)))) {
                    continue;
                }
                while (sheet.next()) {
                    Interview household = columns.read();
                    Interview earlier = read.computeIfAbsent(household.id(), id -> household);
                    TableReader first = sources.computeIfAbsent(household.id(), id -> sheet.table);
                    household.difference(earlier).ifPresent(what -> {
                        throw sheet.fault(
                                "household " + Labels.quoted(household.id()) + " has another " + what + " at "
                                        + first.place(earlier.line())
                                        + ". Correct one; or, if household numbers repeat between clusters, name both columns, as 'household: [cluster, number]'.");
                    });
                }
            }
        }
        return new Interviews(context, file, sheets.get(0), layouts.get(0), read.values(), sources);
    }

    private static List<Boolean> shape(InterviewColumns columns) {
        return List.of(
                columns.cluster.isEmpty(),
                columns.stratum.isEmpty(),
                columns.weight == null,
                columns.day == null,
                columns.area == null);
    }

    public int size() {
        return rows.size();
    }

    public String fileName() {
        return source.name();
    }

    /** The columns of another table that hold these rows' ids. */
    public List<Column> link(RoleTable sheet, String role) {
        List<Column> found = sheet.several(role);
        if (!found.isEmpty()) {
            return found;
        }
        // In a KoboToolbox export every sheet has an _index of its own, and _parent_index matches nothing but the first
        // sheet's.
        boolean kobo = columns.id.size() == 1
                && Labels.fold(columns.id.get(0).name()).equals("_index")
                && !sheet.table.name().equals(fileName());
        if (kobo) {
            return sheet.identifier(role, "_parent_index");
        }
        List<Column> same = columns.id.stream()
                .flatMap(id -> sheet.table.find(id.name()).stream())
                .toList();
        if (same.size() == columns.id.size()) {
            return same;
        }
        if (sheet.table.find("_parent_index").isPresent()) {
            throw context.fault(
                    "respondents.columns.id",
                    sheet.table.name() + " points to its interviews by _parent_index, but their id here is "
                            + Labels.quoted(columns.id.get(0).name()) + ". Set this key to _index.");
        }
        return List.of(sheet.required(role));
    }

    /** The row that the sheet's current row belongs to. */
    public int rowOf(RoleTable sheet, List<Column> link) {
        String id = sheet.label(link);
        Integer row = rowOfId.get(id);
        if (row != null) {
            return row;
        }
        throw sheet.table.fault(
                link.get(0),
                "no interview in " + source.name() + " has the id " + Labels.quoted(id)
                        + ". Correct the id, add the interview, or remove this row.");
    }

    public InputException fault(int row, String problem) {
        Interview interview = rows.get(row);
        String place = sources.getOrDefault(interview.id(), source).place(interview.line());
        return new InputException(place + ", id " + Labels.quoted(interview.id()) + ": " + problem);
    }

    /** Stops at, or drops, a row that lacks something. */
    public void incomplete(int row, String what) {
        if (context.keys().incomplete() == SurveyKeys.Incomplete.STOP) {
            throw fault(
                    row,
                    "there is no " + what + ". Fill it in, or add '" + context.prefix()
                            + "incomplete: drop' to leave such rows out and count them.");
        }
        if (!dropped.get(row)) {
            droppedFor.merge(what, 1, Integer::sum);
        }
        dropped.set(row);
    }

    /** The rows that were not dropped. Counts those that were. */
    public int[] keep() {
        droppedFor.forEach((what, count) -> context.exclude(
                "interviews with no " + what,
                count,
                "dropped with all that they report; their clusters stay in the design"));
        int[] kept = IntStream.range(0, size()).filter(row -> !dropped.get(row)).toArray();
        if (kept.length == 0) {
            throw context.fault(
                    "incomplete",
                    "every row lacks something: " + String.join(", ", droppedFor.keySet()) + ". Check those columns.");
        }
        return kept;
    }

    public int[] ints(ToIntFunction<Interview> column) {
        return rows.stream().mapToInt(column).toArray();
    }

    public Respondents respondents() {
        List<String> names = context.covariates();
        return new Respondents(
                ListedPeople.bytes(ints(Interview::sex)),
                ints(Interview::age),
                ints(Interview::day),
                columns.area == null ? null : variable(InterviewColumns.AREA, 0),
                IntStream.range(0, names.size())
                        .mapToObj(v -> variable(names.get(v), v + 1))
                        .toList());
    }

    private Variable variable(String name, int index) {
        return context.levels()
                .variable(
                        name, rows.stream().map(row -> row.levels().get(index)).toList());
    }
}
