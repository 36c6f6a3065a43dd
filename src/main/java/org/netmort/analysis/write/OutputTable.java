package org.netmort.analysis.write;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.netmort.demography.Days;
import org.netmort.demography.Sex;
import org.netmort.io.InputException;
import org.netmort.io.Numbers;
import org.netmort.io.table.CsvOut;
import org.netmort.survey.Design;
import org.netmort.survey.SiblingHistories;
import org.netmort.survey.Variable;

/** A table to be written, declared column by column. */
final class OutputTable {
    private final Map<String, IntFunction<String>> columns = new LinkedHashMap<>();
    private final int[] rows;

    OutputTable(int size) {
        this(IntStream.range(0, size).toArray());
    }

    /** A table of only these rows. */
    OutputTable(int[] rows) {
        this.rows = rows;
    }

    /** The respondent of each entry of a roster. */
    static int[] owners(int[] start) {
        int[] owners = new int[start[start.length - 1]];
        for (int row = 0; row + 1 < start.length; row++) {
            Arrays.fill(owners, start[row], start[row + 1], row);
        }
        return owners;
    }

    static String sex(int code) {
        return code < 0 ? "" : Sex.of(code).label();
    }

    static String count(int value) {
        return value < 0 ? "" : Integer.toString(value);
    }

    static String date(int day) {
        return day == Days.UNKNOWN ? "" : LocalDate.ofEpochDay(day).toString();
    }

    static String month(int month) {
        return month == SiblingHistories.UNKNOWN || month == SiblingHistories.ALIVE ? "" : Integer.toString(month);
    }

    static String yesNo(boolean value) {
        return value ? "yes" : "no";
    }

    OutputTable text(String name, IntFunction<String> cell) {
        if (columns.put(name, cell) != null) {
            throw new InputException(
                    "Two columns of the sample would be named '" + name + "'. Rename a network or a known population.");
        }
        return this;
    }

    OutputTable number(String name, IntToDoubleFunction cell) {
        return text(name, row -> Numbers.full(cell.applyAsDouble(row)));
    }

    /** A column that is left out if all its cells are empty. */
    OutputTable optional(String name, IntFunction<String> cell) {
        return IntStream.of(rows).allMatch(row -> cell.apply(row).isEmpty()) ? this : text(name, cell);
    }

    OutputTable design(Design design) {
        return number("id", row -> row + 1)
                .number("stratum", row -> design.stratumOfCluster()[design.cluster()[row]] + 1)
                .number("cluster", row -> design.cluster()[row] + 1)
                .number("weight", row -> design.weights()[row]);
    }

    /** Adds a variable unless the table has it already, and gives its column's name. */
    String variable(Variable variable) {
        IntFunction<String> cell = row -> variable.levels().get(variable.codes()[row]);
        IntFunction<String> same = columns.get(variable.name());
        if (same != null && IntStream.of(rows).allMatch(row -> same.apply(row).equals(cell.apply(row)))) {
            return variable.name();
        }
        String name = same == null ? variable.name() : variable.name() + "_level";
        text(name, cell);
        return name;
    }

    void write(Path file) {
        try (CsvOut out = CsvOut.to(file, List.copyOf(columns.keySet()))) {
            for (int row : rows) {
                for (IntFunction<String> cell : columns.values()) {
                    out.text(cell.apply(row));
                }
                out.endRow();
            }
        }
    }
}
