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
    private final Map<String, Object> mapping;
    private final Map<Long, Integer> formLines = new HashMap<>();

    /**
     * @param roles a record whose keys are the roles, and whose values are the columns that the analysis names for them
     * @param others more names that help to find the header and the sheet; they may be absent
     */
    public RoleTable(
            SurveyContext context, String key, TableFile source, @Nullable Record roles, Collection<String> others) {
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
        table = TableReader.open(new TableSource(file, source.sheet()), expected);
        context.columnsSeen().addAll(table.header());
        answers = new AnswerReader(table, context);
    }

    /** The columns that the analysis names for a role. */
    public List<String> mapped(String role) {
        Object value = mapping.getOrDefault(role, List.of());
        return (value instanceof List<?> list ? list : List.of(value))
                .stream().map(Object::toString).toList();
    }

    /** The mapped column, which must exist; or else the one with the role's name, if any. */
    @Nullable
    public Column optional(String role) {
        return mapped(role).isEmpty() ? byRole(role).orElse(null) : required(role);
    }

    private Optional<Column> byRole(String role) {
        return table.find(role).or(() -> table.find(role.replace('_', ' ')));
    }

    public Column required(String role) {
        return mapped(role).isEmpty()
                ? byRole(role).orElseGet(() -> named(role, role))
                : named(role, mapped(role).get(0));
    }

    private Column named(String role, String name) {
        return table.require(name, "Name the right column under '" + key + ".columns." + role + "'.");
    }

    /** The columns that together play a role: those mapped, or the first found of the role's name and the usual others. */
    List<Column> several(String role, String... usual) {
        if (!mapped(role).isEmpty()) {
            return mapped(role).stream().map(name -> named(role, name)).toList();
        }
        return Stream.concat(Stream.of(role), Stream.of(usual))
                .flatMap(name -> table.find(name).stream())
                .limit(1)
                .toList();
    }

    /** As {@link #several}, for a role that must be played. */
    List<Column> identifier(String role, String... usual) {
        List<Column> found = several(role, usual);
        return found.isEmpty() ? List.of(required(role)) : found;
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
