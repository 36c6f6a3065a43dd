package org.netmort.survey.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;
import org.netmort.core.config.Field;
import org.netmort.core.table.Column;
import org.netmort.core.table.TableReader;
import org.netmort.core.table.TableSource;

/** An open table whose columns are found by their roles. */
public final class RoleTable implements AutoCloseable {
    public final TableReader table;
    public final AnswerReader answers;
    private final SurveyContext context;
    private final String key;
    private final Map<Long, Integer> formLines = new HashMap<>();

    /** The expected names, some of which may be null or absent, help to find the header and the sheet. */
    public RoleTable(SurveyContext context, String key, TableFile source, Collection<String> expected) {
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
        table = TableReader.open(new TableSource(file, source.sheet()), expected);
        context.columnsSeen().addAll(table.header());
        answers = new AnswerReader(table, context);
    }

    /** The names that a table's header should hold: those mapped in a record of columns, or else the roles' own. */
    public static List<String> names(Record columns, Collection<String> others) {
        List<String> names = new ArrayList<>(others);
        for (Field field : Field.of(columns.getClass())) {
            Object value = field.get(columns);
            List<?> mapped = value instanceof List<?> list
                    ? list
                    : Stream.ofNullable(value).toList();
            if (mapped.isEmpty()) {
                names.add(field.name());
            }
            mapped.forEach(name -> names.add(name.toString().replace("#", "1")));
        }
        return names;
    }

    /** The mapped column, which must exist; or else the one with the role's name, if any. */
    @Nullable
    public Column optional(String role, @Nullable String mapped) {
        return mapped == null ? byRole(role).orElse(null) : required(role, mapped);
    }

    private Optional<Column> byRole(String role) {
        return table.find(role).or(() -> table.find(role.replace('_', ' ')));
    }

    public Column required(String role, @Nullable String mapped) {
        if (mapped == null && byRole(role).isPresent()) {
            return byRole(role).get();
        }
        return table.require(
                mapped == null ? role : mapped, "Name the right column under '" + key + ".columns." + role + "'.");
    }

    /** The columns that together play a role: those mapped, or the first found of the role's name and the usual others. */
    List<Column> several(String role, List<String> mapped, String... usual) {
        if (!mapped.isEmpty()) {
            return mapped.stream().map(name -> required(role, name)).toList();
        }
        return Stream.concat(Stream.of(role), Stream.of(usual))
                .flatMap(name -> table.find(name).stream())
                .limit(1)
                .toList();
    }

    /** As {@link #several}, for a role that must be played. */
    List<Column> identifier(String role, List<String> mapped, String... usual) {
        List<Column> found = several(role, mapped, usual);
        return found.isEmpty() ? List.of(required(role, null)) : found;
    }

    /** The row's value in columns that name something, such as a respondent or a cluster; empty if there are none. */
    String label(List<Column> columns) {
        String joined = "";
        for (Column column : columns) {
            if (table.text(column).isEmpty() || (table.isMissing(column) && columns.size() == 1)) {
                throw table.fault(
                        column, "this is missing. Every row needs a value here: fill it in, or remove the row.");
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
        if (earlier == null) {
            return number;
        }
        throw table.fault(
                column,
                "this interview's person " + number + " is also at " + table.place(earlier)
                        + ". Remove the copy, or correct the number.");
    }

    public InputException fault(String problem) {
        return new InputException(table.place() + ": " + problem);
    }

    public boolean next() {
        if (table.next()) {
            return true;
        }
        table.notes().forEach(context.reading()::note);
        answers.warnOfUndeclaredCodes();
        return false;
    }

    @Override
    public void close() {
        table.close();
    }
}
