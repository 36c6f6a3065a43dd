package org.netmort.survey.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.netmort.core.table.Column;

/** Names the households of a table in which each row is one, though its number may repeat and its cluster be blank. */
final class HouseholdNumbers {
    /** The cluster of households that have none. They are resampled together, which keeps them in the estimate. */
    static final String NO_CLUSTER = "(not recorded)";

    private final RoleTable sheet;
    private final Map<String, Integer> times = new HashMap<>();
    private final Set<String> seen = new HashSet<>();
    private final List<Integer> copies = new ArrayList<>();
    private int unnumbered;
    private int repeated;
    private int unclustered;
    private int rows;

    HouseholdNumbers(RoleTable sheet) {
        this.sheet = sheet;
    }

    /** The current row's cluster; empty if there is no such column. */
    String cluster(List<Column> columns) {
        rows++;
        if (!isBlank(columns)) return sheet.label(columns);
        unclustered++;
        return NO_CLUSTER;
    }

    /** An id that no earlier row has. */
    String id(DesignReader.Unit unit, List<Column> columns) {
        boolean blank = isBlank(columns);
        String number = blank ? "" : sheet.label(columns);
        String id = (unit.stratum() + " " + unit.cluster()).strip() + " / " + number;
        int time = times.merge(id, 1, Integer::sum);
        if (blank) unnumbered++;
        if (time > 1 && !number.isEmpty()) repeated++;
        if (!number.isEmpty() && !seen.add(wholeRow())) copies.add(sheet.table.line());
        return time == 1 ? id : id + " (row " + time + " of that name)";
    }

    private String wholeRow() {
        List<String> header = sheet.table.header();
        return IntStream.range(0, header.size())
                .mapToObj(i -> sheet.table.text(new Column(i, header.get(i))))
                .collect(Collectors.joining("\t"));
    }

    private boolean isBlank(List<Column> columns) {
        return columns.stream().anyMatch(sheet.table::isMissing);
    }

    void report(SurveyContext context) {
        context.exclude("households with no number", unnumbered, "kept, since each row is a household");
        context.exclude(
                "households with the number of another in their cluster",
                repeated,
                "kept apart, since each row is a household");
        context.exclude("households whose whole row is a copy of another", copies.size(), "kept, and so counted twice");
        if (!copies.isEmpty()) {
            context.warn(
                    "The row at " + sheet.table.place(copies.get(0)) + " is the same as an earlier one, number and all"
                            + (copies.size() > 1 ? ", as are " + (copies.size() - 1) + " more" : "")
                            + ". Each row counts as a household: remove any that was entered twice.");
        }
        if (unclustered == 0 || unclustered == rows) return;
        context.exclude("households with no cluster", unclustered, "kept, as one more cluster");
        context.warn(
                "No cluster is recorded for " + unclustered + " of the " + rows + " households in " + sheet.table.name()
                        + ". The rates do not depend on it, but their intervals do: fill it in if you can.");
    }
}
