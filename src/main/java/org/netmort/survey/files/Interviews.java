package org.netmort.survey.files;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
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

    private final Map<String, Integer> rowOfId = new HashMap<>();
    private final BitSet dropped = new BitSet();
    private final Collected collected;

    /** The interviews as they are met. */
    private static final class Collected {
        final Map<String, Interview> byId = new LinkedHashMap<>();
        /** Where each was first met, for several tables may describe households. */
        final Map<String, TableReader> sources = new HashMap<>();
        /** The first fault of each that is to be dropped. */
        final Map<String, String> faulty = new LinkedHashMap<>();
        /** Those with no place in the design, whose deaths and members go with them. */
        final Set<String> leftOut = new HashSet<>();

        /** Reads the current row, and gives what is wrong between it and an earlier one with its id to {@code again}. */
        void add(
                SurveyContext context,
                RoleTable sheet,
                InterviewColumns columns,
                BiConsumer<Interview, Interview> again) {
            List<RowFaults.Fault> faults = new ArrayList<>();
            Interview interview = sheet.gathering(faults, () -> {
                Interview read = columns.read();
                Interview earlier = byId.get(read.id());
                if (earlier != null && faults.isEmpty() && !faulty.containsKey(read.id())) again.accept(read, earlier);
                return read;
            });
            faults.forEach(context.faults()::add);
            String id = interview.id();
            if (columns.isPlaced(interview)) {
                byId.putIfAbsent(id, interview);
                sources.putIfAbsent(id, sheet.table);
            } else if (!byId.containsKey(id) && (leftOut.add(id) || id.isEmpty())) {
                context.faults().drop(RowFaults.INTERVIEWS, faults.get(0).kind());
            }
            if (!faults.isEmpty()) faulty.putIfAbsent(id, faults.get(0).kind());
        }
    }

    private Interviews(
            SurveyContext context,
            RespondentFile file,
            RoleTable sheet,
            InterviewColumns columns,
            Collected collected) {
        this.collected = collected;
        this.context = context;
        this.file = file;
        this.columns = columns;
        source = sheet.table;
        if (collected.byId.isEmpty()) {
            throw new InputException(source.name() + " has a header but no rows. Give the table of interviews.");
        }
        rows = collected.byId.values().stream()
                .sorted(Comparator.comparing(Interview::id, Labels.ORDER))
                .toList();
        for (int row = 0; row < rows.size(); row++) {
            rowOfId.put(rows.get(row).id(), row);
        }
        List<String> covariates = context.covariates();
        for (int row : collected.byId.keySet().stream()
                .mapToInt(id -> requireNonNull(rowOfId.get(id)))
                .toArray()) {
            Interview interview = rows.get(row);
            String kind = collected.faulty.get(interview.id());
            if (kind != null) drop(row, kind);
            if (Double.isNaN(interview.weight())) {
                incomplete(row, "weight");
            }
            if (columns.day != null && interview.day() == Days.UNKNOWN && interview.recallStart() != Days.UNKNOWN) {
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
            Collected collected = new Collected();
            while (sheet.next()) {
                collected.add(
                        context,
                        sheet,
                        columns,
                        (interview, earlier) -> sheet.flag(
                                "an id that comes twice",
                                null,
                                "the id " + Labels.quoted(interview.id()) + " is also at "
                                        + sheet.table.place(earlier.line())
                                        + ". Remove the copy, or list the columns that together name a respondent under '"
                                        + key
                                        + ".columns.id'."));
            }
            return new Interviews(context, file, sheet, columns, collected);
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
        Collected collected = new Collected();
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
                    collected.add(
                            context,
                            sheet,
                            columns,
                            (household, earlier) -> household
                                    .difference(earlier)
                                    .ifPresent(
                                            what -> sheet.flag(
                                                    "two values of the household's " + what,
                                                    null,
                                                    "household " + Labels.quoted(household.id()) + " has another "
                                                            + what + " at "
                                                            + collected
                                                                    .sources
                                                                    .getOrDefault(household.id(), sheet.table)
                                                                    .place(earlier.line())
                                                            + ". Correct one; or, if household numbers repeat between clusters, name both columns, as 'household: [cluster, number]'.")));
                }
            }
        }
        return new Interviews(context, file, sheets.get(0), layouts.get(0), collected);
    }

    /** The households of a table that has one row for each, whatever their numbers. It closes the table. */
    public static Interviews ofRows(
            SurveyContext context, TableFile main, RoleTable sheet, @Nullable Integer recallDays) {
        try (sheet) {
            RespondentFile file = RespondentFile.of(main, Defaults.of(RespondentFile.Columns.class));
            HouseholdNumbers numbers = new HouseholdNumbers(sheet);
            InterviewColumns columns = new InterviewColumns(context, sheet, file, true, numbers, recallDays);
            Collected collected = new Collected();
            while (sheet.next()) collected.add(context, sheet, columns, (household, earlier) -> {});
            numbers.report(context);
            return new Interviews(context, file, sheet, columns, collected);
        }
    }

    /** Reads the interviews' own table again, giving each one's row. */
    public void eachOwnRow(RoleTable sheet, IntConsumer reader) {
        Map<Integer, Integer> rowOfLine = new HashMap<>();
        rows.forEach(interview -> rowOfLine.put(interview.line(), rowOfLine.size()));
        while (sheet.next()) {
            Integer row = rowOfLine.get(sheet.table.line());
            if (row != null) reader.accept(row);
        }
    }

    /** The first day of a row's recall period; {@link Days#UNKNOWN} if it has only a length. */
    public int recallStart(int row) {
        int start = rows.get(row).recallStart();
        return start == RecallPeriods.UNDATED ? Days.UNKNOWN : start;
    }

    /** The earliest day of any recall period. */
    public int firstRecallDay() {
        return IntStream.of(ints(Interview::recallStart))
                .filter(day -> day != Days.UNKNOWN)
                .min()
                .orElse(Days.UNKNOWN);
    }

    /** Each row's cluster as its file names it; empty without one. */
    public List<String> clusterNames() {
        boolean repeat = rows.stream().map(Interview::unit).distinct().count()
                > rows.stream().map(row -> row.unit().cluster()).distinct().count();
        return rows.stream()
                .map(Interview::unit)
                .map(unit ->
                        repeat && !unit.cluster().isEmpty() ? unit.stratum() + " / " + unit.cluster() : unit.cluster())
                .toList();
    }

    private static List<Boolean> shape(InterviewColumns columns) {
        return List.of(
                columns.cluster.isEmpty(),
                columns.stratum.isEmpty(),
                columns.weight == null,
                columns.day == null,
                columns.recall.vary(),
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

    /** Reads a table whose rows belong to interviews, giving each one's row. Those that belong to none are faults. */
    public void eachRow(RoleTable sheet, List<Column> link, IntConsumer reader) {
        boolean own = sheet.table.name().equals(fileName()) && link.equals(columns.id);
        while (sheet.next()) {
            // In their own table, a row with no id has been counted already.
            String id = own
                    ? sheet.gathering(new ArrayList<>(), () -> sheet.label(link))
                    : sheet.attempt("rows", () -> parent(sheet, link)).orElse("");
            Integer row = rowOfId.get(id);
            if (row != null) reader.accept(row);
        }
    }

    private String parent(RoleTable sheet, List<Column> link) {
        String id = sheet.label(link);
        if (!id.isEmpty() && !rowOfId.containsKey(id) && !collected.leftOut.contains(id)) {
            sheet.flag(
                    "an id that no interview has",
                    link.get(0),
                    "no interview in " + source.name() + " has the id " + Labels.quoted(id)
                            + ". Correct the id, add the interview, or remove this row.");
        }
        return id;
    }

    /** Reads more of an interview from the sheet's current row. A fault there is the whole interview's. */
    public void attempt(RoleTable sheet, int row, Runnable reader) {
        List<RowFaults.Fault> faults = new ArrayList<>();
        sheet.gathering(faults, () -> {
            reader.run();
            return row;
        });
        faults.forEach(context.faults()::add);
        if (!faults.isEmpty()) drop(row, faults.get(0).kind());
    }

    /**
     * A fault in a whole interview. One that has a fault already is passed over, since the first may be the cause.
     *
     * @param kind completes "interviews with", as "no weight"
     */
    public void flag(int row, String kind, String problem) {
        if (dropped.get(row)) return;
        Interview interview = rows.get(row);
        TableReader table = collected.sources.getOrDefault(interview.id(), source);
        String message = table.place(interview.line()) + ", id " + Labels.quoted(interview.id()) + ": " + problem;
        context.faults().add(new RowFaults.Fault(table.name(), interview.line(), "", "", kind, message));
        drop(row, kind);
    }

    /** Flags an interview that lacks something. */
    public void incomplete(int row, String what) {
        flag(row, "no " + what, "there is no " + what + ". Fill it in.");
    }

    private void drop(int row, String kind) {
        if (!dropped.get(row)) context.faults().drop(RowFaults.INTERVIEWS, kind);
        dropped.set(row);
    }

    public boolean isDropped(int row) {
        return dropped.get(row);
    }

    /** The rows that were not dropped. */
    public int[] keep() {
        int[] kept = IntStream.range(0, size()).filter(row -> !dropped.get(row)).toArray();
        if (kept.length == 0) {
            throw context.fault(
                    "incomplete",
                    "every row lacks something: " + context.faults().kinds() + ". Check those columns.");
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
                        .toList(),
                columns.recall.vary() ? ints(Interview::recallStart) : null);
    }

    private Variable variable(String name, int index) {
        return context.levels()
                .variable(
                        name, rows.stream().map(row -> row.levels().get(index)).toList());
    }
}
