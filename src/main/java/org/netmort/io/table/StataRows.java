package org.netmort.io.table;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.netmort.io.InputException;

/** Streams a Stata file's observations, holding the bytes of one at a time. */
final class StataRows implements Rows {
    private static final LocalDate ORIGIN = LocalDate.of(1960, 1, 1);
    private static final double MOST_DAYS = 3e6;

    private final Path file;
    private final StataInput data;
    private final StataInput tail;
    private final StataLayout layout;
    private final StataTexts texts;
    private final List<String> header;
    private ByteBuffer row = ByteBuffer.allocate(0);
    private int line;
    private int blankRows;

    private StataRows(Path file, StataInput data, StataInput tail) {
        this.file = file;
        this.data = data;
        this.tail = tail;
        layout = new StataLayout(data);
        tail.order(data.read(0).order());
        tail.seek(data.position() + (long) layout.rows() * layout.rowWidth());
        texts = new StataTexts(tail, layout);
        header = layout.variables().stream().map(StataVariable::name).toList();
    }

    /** Opens the file twice, so that looking up a label leaves the current row's buffer alone. */
    static StataRows open(Path file) throws IOException {
        StataInput data = new StataInput(file);
        StataInput tail = null;
        try {
            tail = new StataInput(file);
            return new StataRows(file, data, tail);
        } catch (IOException | InputException e) {
            Formats.release(data);
            if (tail != null) Formats.release(tail);
            throw e;
        }
    }

    @Override
    public List<String> header() {
        return header;
    }

    @Override
    public boolean next() {
        while (line < layout.rows()) {
            row = data.read(layout.rowWidth());
            line++;
            for (int i = 0; i < header.size(); i++) {
                if (!text(i).isEmpty()) return true;
            }
            blankRows++;
        }
        return false;
    }

    @Override
    public String text(int column) {
        StataVariable variable = layout.variables().get(column);
        if (variable.type() == StataVariable.Storage.TEXT) {
            return StataInput.text(row, variable.offset(), variable.width());
        }
        if (variable.type() == StataVariable.Storage.LONG_TEXT) return texts.longText(row, variable.offset());
        double value = variable.value(row);
        if (variable.unitsPerDay() == 0 || !(Math.abs(value / variable.unitsPerDay()) < MOST_DAYS)) {
            return Cells.plain(value);
        }
        return ORIGIN.plusDays((long) Math.floor(value / variable.unitsPerDay()))
                .toString();
    }

    @Override
    public double stored(int column) {
        StataVariable variable = layout.variables().get(column);
        return variable.unitsPerDay() == 0 ? variable.value(row) : Double.NaN;
    }

    @Override
    public Optional<String> label(int column) {
        return texts.label(layout.variables().get(column).labels(), stored(column));
    }

    @Override
    public int line() {
        return line;
    }

    @Override
    public String name() {
        return file.toString();
    }

    @Override
    public String place(int observation) {
        return file + ", row " + observation;
    }

    @Override
    public List<String> notes() {
        String format = "read as Stata format " + layout.format();
        return blankRows == 0 ? List.of(format) : List.of(format, "skipped " + Rows.counted(blankRows, "blank"));
    }

    @Override
    public void close() {
        Formats.release(data);
        Formats.release(tail);
    }
}
