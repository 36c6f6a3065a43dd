package org.netmort.survey.files;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
    private final InterviewCollector collected;
    private final Submissions submissions;

    private Interviews(
            SurveyContext context,
            RespondentFile file,
            RoleTable sheet,
            InterviewColumns columns,
            InterviewCollector collected,
            Submissions submissions) {
        this.submissions = submissions;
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
        for (int row : inFileOrder()) {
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
        if (columns.day != null) FieldworkDates.check(context, this);
    }

    int[] inFileOrder() {
        return collected.byId.keySet().stream()
                .mapToInt(id -> requireNonNull(rowOfId.get(id)))
                .toArray();
    }

    public static Interviews read(SurveyContext context, String key, RespondentFile file) {
        try (RoleTable sheet = open(context, key, file)) {
            InterviewColumns columns = new InterviewColumns(context, sheet, file, false);
            InterviewCollector collected = new InterviewCollector(context);
            return new Interviews(context, file, sheet, columns, collected, collected.readInterviews(sheet, columns));
        }
    }

    public static RoleTable open(SurveyContext context, String key, RespondentFile file) {
        List<String> others = new ArrayList<>(file.networkSizes().values());
        others.addAll(context.covariates());
        others.add(FieldExports.INDEX);
        return new RoleTable(context, key, file.table(), file.columns(), others);
    }

    /** The households that several tables describe. One that lacks some of the first one's columns adds none. */
    public static Interviews ofHouseholds(
            SurveyContext context, TableFile main, int tables, IntFunction<RoleTable> open) {
        RespondentFile file = RespondentFile.of(main, Defaults.of(RespondentFile.Columns.class));
        InterviewCollector collected = new InterviewCollector(context);
        List<RoleTable> sheets = new ArrayList<>();
        List<InterviewColumns> layouts = new ArrayList<>();
        for (int i = 0; i < tables; i++) {
            try (RoleTable sheet = open.apply(i)) {
                InterviewColumns columns = new InterviewColumns(context, sheet, file, true);
                sheets.add(sheet);
                layouts.add(columns);
                if (shape(columns).equals(shape(layouts.get(0)))) collected.readHouseholds(sheet, columns);
            }
        }
        return new Interviews(
                context,
                file,
                sheets.get(0),
                layouts.get(0),
                collected,
                new Submissions(sheets.get(0).table, List.of()));
    }

    /** The households of a table that has one row for each, whatever their numbers. It closes the table. */
    public static Interviews ofRows(
            SurveyContext context, TableFile main, RoleTable sheet, @Nullable Integer recallDays) {
        try (sheet) {
            RespondentFile file = RespondentFile.of(main, Defaults.of(RespondentFile.Columns.class));
            HouseholdNumbers numbers = new HouseholdNumbers(sheet);
            InterviewColumns columns = new InterviewColumns(context, sheet, file, true, numbers, recallDays);
            InterviewCollector collected = new InterviewCollector(context);
            collected.readRows(sheet, columns);
            numbers.report(context);
            return new Interviews(context, file, sheet, columns, collected, new Submissions(sheet.table, List.of()));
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

    /** The days in the longest recall period. */
    public int longestRecall() {
        return rows.stream()
                .filter(row -> Days.isBefore(row.recallStart(), row.day()))
                .mapToInt(row -> row.day() - row.recallStart())
                .max()
                .orElse(0);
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
        if (sheet.table.name().equals(fileName())) return columns.id;
        // Every sheet of a KoboToolbox export has an _index of its own.
        List<Column> same = columns.id.stream()
                .flatMap(id -> sheet.table.find(id.name()).stream())
                .filter(column ->
                        !FieldExports.find(sheet.table, FieldExports.INDEX).equals(Optional.of(column)))
                .toList();
        Optional<Column> pointer = submissions.pointer(sheet.table);
        if (pointer.isEmpty() && same.size() == columns.id.size()) return sheet.took(role, same);
        return sheet.identifier(
                role,
                pointer.or(() -> FieldExports.find(sheet.table, FieldExports.PARENT_INDEX)
                        .filter(column -> columns.id.size() == 1
                                && Labels.words(columns.id.get(0).name()).endsWith("index"))));
    }

    /** Reads a table whose rows belong to interviews, giving each one's row. Those that belong to none are faults. */
    public void eachRow(RoleTable sheet, List<Column> link, IntConsumer reader) {
        IntConsumer dated = row -> {
            sheet.answers.interviewedOn(
                    columns.day == null ? Days.UNKNOWN : rows.get(row).day());
            reader.accept(row);
        };
        if (collected.hasOneRowEach && sheet.table.name().equals(fileName()) && link.equals(columns.id)) {
            eachOwnRow(sheet, dated);
            return;
        }
        ParentLink parents = new ParentLink(sheet, link, collected, submissions, fileName());
        while (sheet.next()) {
            sheet.attempt("rows", parents::parent).map(rowOfId::get).ifPresent(dated::accept);
        }
        parents.report(context);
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
