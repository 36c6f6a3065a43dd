package org.netmort.core.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.netmort.core.Numbers;

/**
 * Writes a CSV file cell by cell, in UTF-8 with LF line ends. Text that a spreadsheet would run as a formula gets a
 * leading apostrophe, which {@link TableReader} removes. A failure to write is an {@link UncheckedIOException}.
 */
public final class CsvOut implements AutoCloseable {
    private static final int BUFFER = 1 << 16;

    private final CsvWriter csv;
    private final boolean ownsWriter;
    private final String[] row;
    private int filled;

    private CsvOut(Writer writer, List<String> header, boolean ownsWriter) {
        this.csv = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .bufferSize(BUFFER)
                .build(writer);
        this.ownsWriter = ownsWriter;
        this.row = new String[header.size()];
        header.forEach(this::text);
        endRow();
    }

    /** Creates or replaces the file. */
    public static CsvOut to(Path file, List<String> header) {
        try {
            return new CsvOut(
                    new OutputStreamWriter(Files.newOutputStream(file), StandardCharsets.UTF_8), header, true);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write " + file, e);
        }
    }

    /** Writes to a writer, which {@link #close} flushes and leaves open. */
    public static CsvOut to(Writer writer, List<String> header) {
        return new CsvOut(writer, header, false);
    }

    /** The cells as {@link #text} writes them, with no line end. */
    public static String line(List<String> cells) {
        StringWriter text = new StringWriter();
        to(text, cells).close();
        return text.toString().substring(0, text.getBuffer().length() - 1);
    }

    public CsvOut text(String value) {
        return cell(CellText.guard(value));
    }

    /** At full precision; empty for NaN and the infinities. */
    public CsvOut number(double value) {
        return cell(Numbers.full(value));
    }

    public CsvOut number(long value) {
        return cell(Long.toString(value));
    }

    private CsvOut cell(String value) {
        if (filled == row.length) {
            throw new IllegalStateException("More cells than the header's " + row.length);
        }
        row[filled++] = value;
        return this;
    }

    public void endRow() {
        if (filled != row.length) {
            throw new IllegalStateException(filled + " cells under a header of " + row.length);
        }
        csv.writeRecord(row);
        filled = 0;
    }

    @Override
    public void close() {
        try {
            if (ownsWriter) {
                csv.close();
            } else {
                csv.flush();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
