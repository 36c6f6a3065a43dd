package org.netmort.survey.files;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.netmort.core.InputException;
import org.netmort.core.Numbers;
import org.netmort.core.table.CsvTable;
import org.netmort.demography.Days;
import org.netmort.demography.Sex;
import org.netmort.survey.Design;
import org.netmort.survey.Variable;

/** A table to be written, declared column by column. */
public final class OutputTable {
    private final Map<String, IntFunction<String>> columns = new LinkedHashMap<>();
    private final int[] rows;

    public OutputTable(int size) {
        this(IntStream.range(0, size).toArray());
    }

    /** A table of only these rows. */
    public OutputTable(int[] rows) {
        this.rows = rows;
    }

    /** The respondent of each entry of a roster. */
    public static int[] owners(int[] start) {
        int[] owners = new int[start[start.length - 1]];
        for (int row = 0; row + 1 < start.length; row++) {
            Arrays.fill(owners, start[row], start[row + 1], row);
        }
        return owners;
    }

    /** The people whom each row lists, with that row's id under {@code link}, and their number on its form. */
    public static OutputTable listing(String link, int[] start) {
        int[] owner = owners(start);
        return new OutputTable(owner.length)
                .number(link, i -> owner[i] + 1)
                .number("line", i -> i - start[owner[i]] + 1);
    }

    public static String sex(int code) {
        return code < 0 ? "" : Sex.of(code).label();
    }

    public static String count(int value) {
        return value < 0 ? "" : Integer.toString(value);
    }

    public static String date(int day) {
        return day == Days.UNKNOWN ? "" : LocalDate.ofEpochDay(day).toString();
    }

    public static String yesNo(boolean value) {
        return value ? "yes" : "no";
    }

    public OutputTable text(String name, IntFunction<String> cell) {
        if (columns.put(name, cell) != null) {
            throw new InputException(
                    "Two columns of the sample would be named '" + name + "'. Rename a network or a known population.");
        }
        return this;
    }

    public OutputTable number(String name, IntToDoubleFunction cell) {
        return text(name, row -> Numbers.full(cell.applyAsDouble(row)));
    }

    /** A column that is left out if all its cells are empty. */
    public OutputTable optional(String name, IntFunction<String> cell) {
        return IntStream.of(rows).allMatch(row -> cell.apply(row).isEmpty()) ? this : text(name, cell);
    }

    public OutputTable design(Design design) {
        return number("id", row -> row + 1)
                .number("stratum", row -> design.stratumOfCluster()[design.cluster()[row]] + 1)
                .number("cluster", row -> design.cluster()[row] + 1)
                .number("weight", row -> design.weights()[row]);
    }

    /** Adds a variable unless the table has it already, and gives its column's name. */
    public String variable(Variable variable) {
        IntFunction<String> cell = row -> variable.levels().get(variable.codes()[row]);
        IntFunction<String> same = columns.get(variable.name());
        if (same != null && IntStream.of(rows).allMatch(row -> same.apply(row).equals(cell.apply(row)))) {
            return variable.name();
        }
        String name = same == null ? variable.name() : variable.name() + "_level";
        text(name, cell);
        return name;
    }

    public void write(Path file) {
        CsvTable<Integer> table = CsvTable.of(IntStream.of(rows).boxed().toList());
        columns.forEach((name, cell) -> table.text(name, cell::apply));
        table.write(file);
    }
}
