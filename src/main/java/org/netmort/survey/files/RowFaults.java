package org.netmort.survey.files;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.netmort.core.InputException;
import org.netmort.core.Numbers;
import org.netmort.core.table.Column;
import org.netmort.core.table.TableReader;

/**
 * The faults in a survey's rows, gathered by table and kind so that one run names them all. Reading goes on without
 * the rows at fault; at its end the run stops or, under 'incomplete: drop', counts what was left out.
 */
public final class RowFaults {
    /**
     * @param kind completes "rows with", as "an age that cannot be read"
     * @param column empty if the fault is the whole row's
     * @param cell the text that could not be read, if that is the fault
     * @param message gives the place, the cause and the remedy
     */
    record Fault(String table, int line, String column, String cell, String kind, String message) {}

    private record Group(String table, String kind) {}

    private record Dropped(String units, String kind) {}

    private static final class Tally {
        final List<Fault> first = new ArrayList<>();
        final Map<String, BitSet> lines = new HashMap<>();
        final Map<String, Integer> cells = new HashMap<>();
        int count;
    }

    static final String INTERVIEWS = "interviews";

    private static final int MOST_SHOWN = 8;
    /** A text that fills this many cells, and a tenth of the rows, is a code to declare and not a slip to drop. */
    private static final int FEWEST_FOR_A_CODE = 20;

    private final Map<Group, Tally> found = new LinkedHashMap<>();
    private final Map<Dropped, Integer> dropped = new LinkedHashMap<>();
    private final Map<String, Integer> rowsOfTable = new HashMap<>();

    /** False if it is known already, as when a table is read twice. */
    boolean add(Fault fault) {
        Tally tally = found.computeIfAbsent(new Group(fault.table(), fault.kind()), group -> new Tally());
        BitSet lines = tally.lines.computeIfAbsent(fault.column(), column -> new BitSet());
        if (lines.get(fault.line())) return false;
        lines.set(fault.line());
        if (tally.count++ < MOST_SHOWN) tally.first.add(fault);
        if (!fault.cell().isEmpty()) tally.cells.merge(fault.cell(), 1, Integer::sum);
        return true;
    }

    /** Adds a fault in the current row of a table that is no survey's. */
    public void add(String kind, TableReader table, Column column, InputException fault) {
        add(new Fault(table.name(), table.line(), column.name(), "", kind, fault.problem()));
    }

    public void stopIfAny() {
        if (!found.isEmpty()) throw new InputException(listing());
    }

    /** Counts one person, death or interview as left out, under the first of its faults. */
    void drop(String units, String kind) {
        dropped.merge(new Dropped(units, kind), 1, Integer::sum);
    }

    void counted(String table, int rows) {
        rowsOfTable.put(table, rows);
    }

    /** Stops at the faults so far, unless they are to be dropped. */
    public void stopUnlessDropped(SurveyContext context) {
        if (found.isEmpty()) return;
        String key = "'" + context.prefix() + "incomplete: drop'";
        boolean codes = found.entrySet().stream().anyMatch(entry -> holdsCode(entry.getKey(), entry.getValue()));
        if (context.keys().incomplete() == SurveyKeys.Incomplete.STOP) {
            throw new InputException(
                    listing() + (codes ? "" : "\nOr add " + key + " to leave such rows out and count them."));
        }
        if (codes) {
            throw new InputException(
                    listing() + "\nOne text fills so many cells that it must be a code, so " + key + " cannot help.");
        }
    }

    private boolean holdsCode(Group group, Tally tally) {
        int least = Math.max(FEWEST_FOR_A_CODE, rowsOfTable.getOrDefault(group.table(), 0) / 10);
        return tally.cells.values().stream().anyMatch(count -> count >= least);
    }

    /** Ends the reading: stops, or says what was dropped. */
    public void settle(SurveyContext context) {
        stopUnlessDropped(context);
        dropped.forEach((what, count) -> context.exclude(
                what.units() + " with " + what.kind(),
                count,
                what.units().equals(INTERVIEWS)
                        ? "dropped with all that they report; their clusters stay in the design"
                        : "dropped"));
        found.forEach((group, tally) -> context.warn("Dropped for " + described(group, tally)));
    }

    String kinds() {
        return found.keySet().stream().map(Group::kind).distinct().collect(Collectors.joining(", "));
    }

    private String listing() {
        int total = found.values().stream().mapToInt(tally -> tally.count).sum();
        if (total == 1) return found.values().iterator().next().first.get(0).message();
        return found.entrySet().stream()
                .map(entry -> "\n- Rows with " + described(entry.getKey(), entry.getValue()))
                .collect(Collectors.joining(
                        "",
                        "there are " + Numbers.count(total) + " faults, of "
                                + (found.size() == 1 ? "one kind." : found.size() + " kinds."),
                        ""));
    }

    private static String described(Group group, Tally tally) {
        String others = tally.first.stream()
                .skip(1)
                .map(fault -> fault.line() + (fault.cell().isEmpty() ? "" : " (" + Labels.quoted(fault.cell()) + ")"))
                .distinct()
                .collect(Collectors.joining(", "));
        return group.kind() + " (" + Numbers.count(tally.count) + "): "
                + tally.first.get(0).message()
                + (others.isEmpty() ? "" : (tally.count == 2 ? " Also at line " : " Also at lines ") + others)
                + (tally.count > MOST_SHOWN ? " and " + Numbers.count(tally.count - MOST_SHOWN) + " more" : "")
                + (others.isEmpty() ? "" : ".");
    }
}
