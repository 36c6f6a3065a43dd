package org.netmort.survey.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;
import org.netmort.core.config.Field;
import org.netmort.core.page.Prose;
import org.netmort.core.table.Column;
import org.netmort.core.table.TableReader;
import org.netmort.core.table.TableSource;

/** An open table whose columns are found by their roles. */
public final class RoleTable implements AutoCloseable {
    public final TableReader table;
    public final AnswerReader answers;
    private final SurveyContext context;
    private final String key;
    private final Map<String, Object> mapping;
    private final Map<Column, String> roleOf = new HashMap<>();
    private final Map<Long, Integer> formLines = new HashMap<>();
    /** The faults of what is being read by {@link #attempt}; null outside it. */
    private @Nullable List<RowFaults.Fault> pending;

    private final TableSource source;
    private final Supplier<TableReader> again;
    private final RowFilter filter;
    private final Map<String, Integer> passedOver = new LinkedHashMap<>();
    private final Map<String, Map<Integer, String>> doubted = new LinkedHashMap<>();
    private int rows;

    /**
     * @param roles a record whose keys are the roles, and whose values are the columns that the analysis names for them
     * @param others more names that help to find the header and the sheet; they may be absent
     */
    public RoleTable(
            SurveyContext context, String key, TableFile source, @Nullable Record roles, Collection<String> others) {
        this(context, key, source, roles, others, TableReader::open);
    }

    /** For a format that opens its table in its own way, given the file and the names expected. */
    public RoleTable(
            SurveyContext context,
            String key,
            TableFile source,
            @Nullable Record roles,
            Collection<String> others,
            BiFunction<TableSource, List<String>, TableReader> opener) {
        Path file = source.file();
        if (file == null) {
            throw context.fault(key + ".file", "this key is missing. Name the file that holds the table.");
        }
        if (!Files.exists(file)) {
            throw context.fault(
                    key + ".file",
                    file + " does not exist. Check its name; paths start from the analysis file's folder.");
        }
        this.context = context;
        this.key = context.prefix() + key;
        context.reading().opened(file);
        mapping = roles == null ? Map.of() : Field.values(roles);
        List<String> expected = new ArrayList<>(others);
        for (Field role : roles == null ? List.<Field>of() : Field.visible(roles.getClass())) {
            List<String> names = mapped(role.name());
            (names.isEmpty() ? List.of(role.name()) : names).forEach(name -> expected.add(name.replace("#", "1")));
        }
        this.source = context.kept().getOrDefault(source, new TableSource(file, source.sheet()));
        again = () -> opener.apply(this.source, expected);
        table = again.get();
        context.columns().opened(table);
        try {
            filter = new RowFilter(context, key, table, source.keep());
        } catch (InputException fault) {
            table.close();
            throw fault;
        }
        answers = new AnswerReader(this, context);
    }

    /** The columns that the analysis names for a role. */
    public List<String> mapped(String role) {
        Object value = mapping.getOrDefault(role, List.of());
        return (value instanceof List<?> list ? list : List.of(value))
                .stream().map(Object::toString).toList();
    }

    boolean hasNumberedColumns() {
        return mapping.keySet().stream().flatMap(role -> mapped(role).stream()).anyMatch(name -> name.contains("#"));
    }

    /** The mapped column, which must exist; or else the one with the role's name, if that can mean nothing else. */
    @Nullable
    public Column optional(String role) {
        return several(role).stream().findFirst().orElse(null);
    }

    public Column required(String role) {
        return identifier(role).get(0);
    }

    private Column named(String role, String name) {
        return table.require(name, "Name the right column under '" + key + ".columns." + role + "'.");
    }

    /** The columns that together play a role, if any do. */
    public List<Column> several(String role) {
        return took(
                role,
                mapped(role).isEmpty()
                        ? RoleGuess.of(role, table, isOfRespondents(), again).stream()
                                .toList()
                        : mapped(role).stream().map(name -> named(role, name)).toList());
    }

    /** As {@link #several}, for a role that must be played. */
    public List<Column> identifier(String role) {
        return identifier(role, Optional.empty());
    }

    List<Column> identifier(String role, Optional<Column> usual) {
        List<Column> found = several(role);
        if (!found.isEmpty()) return found;
        return took(
                role,
                List.of(usual.orElseThrow(() -> new InputException(
                        table.name() + ": " + Labels.quoted(named(role, role).name())
                                + " may mean something else. If it is right, name it under '" + key + ".columns." + role
                                + "'."))));
    }

    private boolean isOfRespondents() {
        return key.equals(context.prefix() + "respondents");
    }

    List<Column> took(String role, List<Column> columns) {
        // An estimator that needs a respondent's own sex or age asks for it.
        if (!columns.isEmpty() || !isOfRespondents() || !List.of("sex", "age").contains(role)) {
            took(role, columns.stream().map(Column::name).toList(), columns);
        }
        return columns;
    }

    /** Records a role for the notes, under the names to show. */
    void took(String role, List<String> shown, Collection<Column> columns) {
        context.columns().took(key, table, role, shown);
        context.columns().used(table, columns.stream().map(Column::name).toList());
        columns.forEach(column -> roleOf.put(column, role));
    }

    String roleOf(Column column) {
        return roleOf.getOrDefault(column, "");
    }

    String key() {
        return key;
    }

    TableSource source() {
        return source;
    }

    /** See {@link RowFilter#needConsent}. */
    void needConsent(boolean rowsAreInterviews) {
        filter.needConsent(rowsAreInterviews);
    }

    /** As {@link #label}, but empty where a value is missing. */
    String labelIfAny(List<Column> columns) {
        return gathering(new ArrayList<>(), () -> label(columns));
    }

    /** A fault for which the whole of the current row is dropped. */
    void reject(String kind, String problem) {
        attempt("rows", () -> {
            flag(kind, null, problem);
            return kind;
        });
    }

    /** Keeps the current row, but counts it and warns of the first. The reason completes "rows". */
    public void doubt(String reason, String problem) {
        doubted.computeIfAbsent(reason, key -> new LinkedHashMap<>()).putIfAbsent(table.line(), problem);
    }

    /** The same table from its start, with no row left out. */
    TableReader reopen() {
        return again.get();
    }

    /** Counts the current row as rightly left out, and warns of it. The reason completes "rows". */
    void passOver(String reason) {
        passedOver.merge(reason, 1, Integer::sum);
    }

    /** The row's value in columns that name something, such as a respondent or a cluster; empty if there are none. */
    String label(List<Column> columns) {
        String joined = "";
        for (Column column : columns) {
            if (table.text(column).isEmpty() || (table.isMissing(column) && columns.size() == 1)) {
                flag(
                        "no " + Labels.quoted(column.name()),
                        column,
                        "this is missing. Every row needs a value here: fill it in, or remove the row.");
                return "";
            }
            String part = Labels.key(table.text(column));
            joined = joined.isEmpty() ? part : joined + " / " + part;
        }
        return joined;
    }

    /** A person's number on their interview's form, which must not come twice in this table. */
    public int formLine(int interview, Column column) {
        int number = answers.count(column);
        Integer earlier = number == AnswerReader.UNKNOWN
                ? null
                : formLines.putIfAbsent((long) interview << Integer.SIZE | number, table.line());
        if (earlier != null) {
            flag(
                    "a number that comes twice on the form",
                    column,
                    "this interview's person " + number + " is also at " + table.place(earlier)
                            + ". Remove the copy, or correct the number.");
        }
        return number;
    }

    /**
     * Reads one person, death or the like from the current row; empty if it has a fault. Meanwhile {@link #answers}
     * and {@link #flag} gather faults instead of throwing, and an answer at fault reads as unknown.
     *
     * @param units what is dropped, in the plural, as "siblings"
     */
    public <T> Optional<T> attempt(String units, Supplier<T> reader) {
        List<RowFaults.Fault> faults = new ArrayList<>();
        T value = gathering(faults, reader);
        if (faults.isEmpty()) return Optional.of(value);
        if (faults.stream().filter(context.faults()::add).count() > 0) {
            context.faults().drop(units, faults.get(0).kind());
        }
        return Optional.empty();
    }

    <T> T gathering(List<RowFaults.Fault> faults, Supplier<T> reader) {
        List<RowFaults.Fault> outer = pending;
        pending = faults;
        try {
            return reader.get();
        } finally {
            pending = outer;
        }
    }

    /**
     * A fault in the current row, in a cell or (with no column) in the whole. Outside {@link #attempt} it is thrown.
     *
     * @param kind completes "rows with", as "a death before the birth"
     */
    public void flag(String kind, @Nullable Column column, String problem) {
        flag(kind, column, "", column == null ? fault(problem) : table.fault(column, problem));
    }

    /** A fault that names a key is the analysis's and not the row's, so dropping the row would not mend it. */
    void flag(String kind, @Nullable Column column, String cell, InputException fault) {
        if (pending == null || fault.key() != null) throw fault;
        pending.add(new RowFaults.Fault(
                table.name(), table.line(), column == null ? "" : column.name(), cell, kind, fault.problem()));
    }

    public InputException fault(String problem) {
        return new InputException(table.place() + ": " + problem);
    }

    /** Moves to the next row that counts. */
    public boolean next() {
        return next(() -> {});
    }

    /** Runs {@code leftOut} at each row on the way that does not. */
    boolean next(Runnable leftOut) {
        while (table.next()) {
            if (filter.passes()) {
                rows++;
                return true;
            }
            leftOut.run();
        }
        filter.report(rows);
        passedOver.forEach((reason, count) -> {
            context.exclude("rows of " + table.name() + " " + reason, count, "left out with all that they report");
            context.warn(table.name() + ": left out rows " + reason + " (" + count + ").");
        });
        doubted.forEach((reason, places) -> {
            Map.Entry<Integer, String> first = places.entrySet().iterator().next();
            context.exclude("rows of " + table.name() + " " + reason, places.size(), "kept");
            context.warn("Kept " + Prose.count(places.size(), "row") + " " + reason
                    + (places.size() == 1 ? ", at " : ", the first at ") + table.place(first.getKey()) + ": "
                    + first.getValue());
        });
        context.columns().used(table, table.required());
        context.faults().counted(table.name(), rows);
        table.notes().forEach(context.reading()::note);
        answers.warnOfUndeclaredCodes();
        return false;
    }

    @Override
    public void close() {
        table.close();
    }
}
