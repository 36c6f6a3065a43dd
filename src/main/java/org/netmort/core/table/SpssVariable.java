package org.netmort.core.table;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** One column of an SPSS file, which several records of the dictionary fill in. Its texts are not yet decoded. */
final class SpssVariable {
    /** A string is stored in pieces of at most 255 bytes, each padded to 256. */
    static final int PIECE = 255;

    /** Where it starts in a row, counted in slots of 8 bytes. */
    final int slot;

    final DateDisplay display;
    final List<ByteBuffer> missingValues = new ArrayList<>();
    /** Variables share their sets of labels. */
    final List<List<ValueLabel>> labelSets = new ArrayList<>();

    ByteBuffer name;
    ByteBuffer label = ByteBuffer.allocate(0);
    /** A string's length in bytes; 0 for a number. */
    int width;

    double missingFrom = Double.NaN;
    double missingTo = Double.NaN;

    record ValueLabel(ByteBuffer value, ByteBuffer label) {}

    SpssVariable(ByteBuffer name, int slot, int width, int printFormat) {
        this.name = name;
        this.slot = slot;
        this.width = width;
        this.display = switch (printFormat >> 16) {
            // DATE, DATETIME, ADATE, JDATE, EDATE, SDATE and YMDHMS; then MOYR, QYR and WKYR.
            case 20, 22, 23, 24, 38, 39, 41 -> DateDisplay.DAY;
            case 28 -> DateDisplay.MONTH;
            case 29 -> DateDisplay.QUARTER;
            case 30 -> DateDisplay.WEEK;
            default -> DateDisplay.NOT_A_DATE;
        };
    }

    int slots() {
        return width == 0 ? 1 : (width + (width - 1) / PIECE + 7) / 8;
    }

    boolean declaresMissing(double number) {
        for (ByteBuffer value : missingValues) {
            if (value.getDouble(0) == number) return true;
        }
        return number >= missingFrom && number <= missingTo;
    }
}
