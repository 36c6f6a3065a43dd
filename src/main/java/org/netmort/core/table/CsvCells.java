package org.netmort.core.table;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import java.util.Arrays;

/** Keeps each record of a text file as one run of characters, since few of a wide file's cells are ever asked for. */
final class CsvCells extends AbstractBaseCsvCallbackHandler<RawRow> {
    private static final int MOST_CELLS = 1 << 14;
    private static final int MOST_CHARACTERS = 1 << 24;

    private final int linesBefore;
    /** Where each cell starts, and then where the last ends. */
    private final int[] bounds = new int[MOST_CELLS + 1];

    private char[] characters = new char[256];
    private boolean startsQuoted;

    private record Fields(int number, char[] characters, int[] bounds, boolean startsQuoted) implements RawRow {
        @Override
        public int width() {
            return bounds.length - 1;
        }

        @Override
        public String text(int column) {
            if (column >= width() || bounds[column] == bounds[column + 1]) return "";
            String cell = new String(characters, bounds[column], bounds[column + 1] - bounds[column]);
            return CellText.unguard(CellText.trim(cell));
        }
    }

    CsvCells(int linesBefore) {
        this.linesBefore = linesBefore;
    }

    @Override
    protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
        int end = bounds[index] + length;
        if (index == MOST_CELLS || end > MOST_CHARACTERS) throw new CsvParseException("over the limit");
        if (end > characters.length) characters = Arrays.copyOf(characters, 2 * end);
        for (int i = 0; i < length; i++) characters[end - length + i] = buffer[offset + i];
        if (index == 0) startsQuoted = quoted;
        bounds[index + 1] = end;
    }

    @Override
    protected void handleEmpty() {
        bounds[1] = 0;
    }

    @Override
    protected RawRow buildRecord() {
        return new Fields(
                linesBefore + (int) getStartingLineNumber(),
                Arrays.copyOf(characters, bounds[getFieldCount()]),
                Arrays.copyOf(bounds, getFieldCount() + 1),
                startsQuoted);
    }
}
