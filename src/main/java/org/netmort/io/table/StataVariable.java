package org.netmort.io.table;

import java.nio.ByteBuffer;

/**
 * One column of a Stata file.
 *
 * @param offset where it starts in a row, in bytes
 * @param unitsPerDay 1 for a %td date, a day's milliseconds for %tc, and 0 for anything else
 * @param labels the name of its set of value labels
 */
record StataVariable(String name, Storage type, int offset, int width, int unitsPerDay, String labels) {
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
