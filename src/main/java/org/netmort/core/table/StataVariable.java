package org.netmort.core.table;

import java.nio.ByteBuffer;
import java.time.LocalDate;

/**
 * One column of a Stata file.
 *
 * @param offset where it starts in a row, in bytes
 * @param unitsPerDay 1 for a %td date, a day's milliseconds for %tc, and 0 for anything else
 * @param labels the name of its set of value labels
 */
record StataVariable(String name, Storage type, int offset, int width, int unitsPerDay, String labels) {
    private static final LocalDate ORIGIN = LocalDate.of(1960, 1, 1);
    private static final double MOST_DAYS = 3e6;

    /** Stata's storage types, with their widths in bytes. Fixed text declares its own. */
    enum Storage {
        BYTE(1),
        INT(2),
        LONG(4),
        FLOAT(4),
        DOUBLE(8),
        LONG_TEXT(8),
        TEXT(0);

        final int width;

        Storage(int width) {
            this.width = width;
        }
    }

    static int unitsPerDay(String format) {
        String kind = format.replace("%-", "%");
        if (kind.startsWith("%td") || kind.startsWith("%d")) return 1;
        return kind.startsWith("%tc") || kind.startsWith("%tC") ? 86_400_000 : 0;
    }

    String text(ByteBuffer row, StataTexts texts) {
        if (type == Storage.TEXT) return BinaryFile.text(row.slice(offset, width));
        if (type == Storage.LONG_TEXT) return texts.longText(row, offset);
        double days = Math.floor(value(row) / unitsPerDay);
        return Math.abs(days) < MOST_DAYS ? ORIGIN.plusDays((long) days).toString() : CellText.plain(value(row));
    }

    /** NaN for text and for the missing values, which take the top of each type's range. */
    double value(ByteBuffer row) {
        return switch (type) {
            case BYTE -> below(row.get(offset), 101);
            case INT -> below(row.getShort(offset), 32_741);
            case LONG -> below(row.getInt(offset), 2_147_483_621);
            case FLOAT -> below(row.getFloat(offset), 0x1p127);
            case DOUBLE -> below(row.getDouble(offset), 0x1p1023);
            case TEXT, LONG_TEXT -> Double.NaN;
        };
    }

    private static double below(double value, double firstMissing) {
        return value < firstMissing && Double.isFinite(value) ? value : Double.NaN;
    }
}
