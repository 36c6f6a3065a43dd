package org.netmort.core.table;

import java.nio.ByteBuffer;

/**
 * One column of a Stata file.
 *
 * @param offset where it starts in a row, in bytes
 * @param label its variable label
 * @param labelSet the name of its set of value labels
 */
record StataVariable(
        String name, Storage type, int offset, int width, StataDates dates, String label, String labelSet) {
    /** The long that stands for ".". The next 26 stand for ".a" to ".z". */
    static final int FIRST_MISSING = 2_147_483_621;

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

    /** NaN for text and for the missing values, which take the top of each type's range. */
    double value(ByteBuffer row) {
        return switch (type) {
            case BYTE -> below(row.get(offset), 101);
            case INT -> below(row.getShort(offset), 32_741);
            case LONG -> below(row.getInt(offset), FIRST_MISSING);
            case FLOAT -> below(row.getFloat(offset), 0x1p127);
            case DOUBLE -> below(row.getDouble(offset), 0x1p1023);
            case TEXT, LONG_TEXT -> Double.NaN;
        };
    }

    /** ".a" to ".z", or empty for any other value. */
    String missingCode(ByteBuffer row) {
        return missingCode(
                switch (type) {
                    case BYTE -> row.get(offset) - 101L;
                    case INT -> row.getShort(offset) - 32_741L;
                    case LONG -> (long) row.getInt(offset) - FIRST_MISSING;
                    case FLOAT -> (row.getInt(offset) >> 11) - (0x7f000000L >> 11);
                    case DOUBLE -> (row.getLong(offset) >> 40) - 0x7fe000;
                    case TEXT, LONG_TEXT -> 0;
                });
    }

    static String missingCode(long rank) {
        return rank >= 1 && rank <= 26 ? "." + (char) ('a' + rank - 1) : "";
    }

    private static double below(double value, double firstMissing) {
        return value < firstMissing && Double.isFinite(value) ? value : Double.NaN;
    }
}
