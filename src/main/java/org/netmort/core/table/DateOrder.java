package org.netmort.core.table;

import org.netmort.core.InputException;

/** How to read a date written only in numbers, such as 07/08/2019. */
public enum DateOrder {
    /** The one order that fits every date in the column; an error if several do. */
    DETECT,
    DMY,
    MDY,
    YMD,
    /** Excel's count of days, such as 43684, left in a file without its date format. */
    EXCEL;

    /** Reads a declared order such as dmy, d/m/y or dd-mm-yyyy; a fault names the key. */
    public static DateOrder parse(String text, String key) {
        String word = CellText.fold(text)
                .replaceAll("[^a-z]", "")
                .replace("day", "d")
                .replace("month", "m")
                .replace("year", "y")
                .replaceAll("(.)\\1+", "$1");
        for (DateOrder order : values()) {
            if (order.name().equalsIgnoreCase(word)) return order;
        }
        throw InputException.atKey(
                key, CellText.quoted(text) + " is not an order of dates. Write dmy, mdy, ymd, excel or detect.");
    }
}
