package org.netmort.core.table;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.netmort.core.InputException;

/** Finds the order of day and month in a column from all of its dates. */
final class DateColumns {
    private final Supplier<RowCursor> again;
    private final Map<Column, Set<DateOrder>> fitting = new HashMap<>();

    DateColumns(Supplier<RowCursor> again) {
        this.again = again;
    }

    /** The orders that fit every date of the column; never empty. */
    Set<DateOrder> orders(Column column, String key) {
        return fitting.computeIfAbsent(column, c -> survey(c, key));
    }

    private Set<DateOrder> survey(Column column, String key) {
        Set<DateOrder> orders = EnumSet.of(DateOrder.DMY, DateOrder.MDY, DateOrder.YMD);
        String witness = "";
        try (RowCursor all = again.get()) {
            while (all.next()) {
                String text = all.row().text(column.index());
                Set<DateOrder> fits = Dates.readings(text).keySet();
                if (fits.isEmpty() || !orders.retainAll(fits)) continue;
                if (orders.isEmpty()) {
                    throw new InputException(all.source().place(all.line()) + ", column '" + column.name() + "': "
                            + CellText.quoted(text)
                            + " has day and month in another order than " + witness
                            + ". Write every date the same way, and declare it with '"
                            + key + ": dmy' or '" + key + ": mdy'.");
                }
                witness = CellText.quoted(text) + " (" + all.source().place(all.line()) + ")";
            }
        }
        return orders;
    }
}
