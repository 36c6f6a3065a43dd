package org.netmort.io.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.netmort.io.InputException;

/** The records of a delimited text file. */
final class CsvLines implements Lines {
    /** Added as a last line: FastCSV lets an open quote run to the end of the file, and then it swallows this. */
    private static final String END = "\0end\0end";

    private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=([,;\t|])\"?[,;\t ]*+[\r\n]");
    private static final Pattern PADDED_QUOTE = Pattern.compile("[,;\t|] ++\"|\" ++[,;\t|\r\n]");
    private static final int SAMPLE = 1 << 16;

    private final Path file;
    private final Charset charset;
    private final Delimiter delimiter;
    private final boolean declared;
    private final CsvReader<CsvRecord> csv;
    private final Iterator<CsvRecord> records;
    private @Nullable CsvRecord waiting;
    private int lastLine;
    private boolean ended;

    private record Fields(int number, CsvRecord cells) implements Line {
        @Override
        public int width() {
            return cells.getFieldCount();
        }

        @Override
        public String text(int column) {
            return column < width() ? Cells.unguard(Cells.trim(cells.getField(column))) : "";
        }
    }

    private CsvLines(Path file, Charset charset, Delimiter delimiter, String sample) throws IOException {
        this.file = file;
        this.charset = charset;
        this.delimiter = delimiter;
        this.declared = DECLARATION.matcher(sample).lookingAt();
        this.csv = CsvReader.builder()
                .fieldSeparator(delimiter.symbol())
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(PADDED_QUOTE.matcher(sample).find())
                .ofCsvRecord(text(file, charset));
        this.records = csv.iterator();
    }

    static CsvLines open(Path file, byte[] head, Collection<String> expected) throws IOException {
        Charset charset = Encodings.of(file, head);
        String sample;
        try (Reader reader = text(file, charset)) {
            char[] start = new char[SAMPLE];
            sample = new String(start, 0, Math.max(0, reader.read(start)));
        }
        Matcher declaration = DECLARATION.matcher(sample);
        boolean declared = declaration.lookingAt();
        Delimiter best = Delimiter.COMMA;
        long bestFit = -1;
        for (Delimiter delimiter : Delimiter.values()) {
            if (declared && declaration.group(1).charAt(0) != delimiter.symbol()) continue;
            try (CsvLines trial = new CsvLines(file, charset, delimiter, sample)) {
                long fit = trial.fit(expected);
                if (fit > bestFit) {
                    best = delimiter;
                    bestFit = fit;
                }
            }
        }
        return new CsvLines(file, charset, best, sample);
    }

    private static Reader text(Path file, Charset charset) throws IOException {
        InputStream end = new ByteArrayInputStream(("\n" + END).getBytes(charset));
        Reader reader = new BufferedReader(
                new InputStreamReader(new SequenceInputStream(Files.newInputStream(file), end), charset));
        reader.mark(1);
        if (reader.read() != 0xFEFF) reader.reset();
        return reader;
    }

    /** Ranks a delimiter by the expected names found, then the rows as wide as the header, then that width. */
    private long fit(Collection<String> expected) {
        List<Line> first = HeaderSearch.firstLines(this::readUntilFault);
        if (first.isEmpty()) return 0;
        HeaderSearch header = HeaderSearch.in(first, expected);
        int width = first.get(header.index()).width();
        long even = width == 1
                ? 0
                : first.stream().filter(line -> line.width() == width).count();
        return ((long) header.found() << 40) + (even << 20) + width;
    }

    private @Nullable Line readUntilFault() {
        try {
            return read();
        } catch (InputException e) {
            // The lines before the fault still count, and the real reading reports it.
            return null;
        }
    }

    @Override
    public @Nullable Line read() {
        CsvRecord record = ended ? null : nextRecord();
        if (record == null) return null;
        lastLine = (int) record.getStartingLineNumber();
        String last = record.getField(record.getFieldCount() - 1);
        if (last.endsWith(END)) {
            if (last.equals(END) && record.getFieldCount() == 1) return null;
            throw new InputException(
                    place(lastLine) + ": a double quote opens here and never closes. Close it or remove it.");
        }
        if (declared && lastLine == 1) return read();
        // A file's last line break, followed by the added one, is not a blank row.
        if (last.isEmpty() && record.getFieldCount() == 1 && endsNext()) return null;
        return new Fields(lastLine, record);
    }

    private boolean endsNext() {
        waiting = nextRecord();
        ended = waiting != null && waiting.getField(0).equals(END);
        return ended;
    }

    private @Nullable CsvRecord nextRecord() {
        CsvRecord record = waiting;
        waiting = null;
        try {
            return record != null || !records.hasNext() ? record : records.next();
        } catch (CsvParseException e) {
            throw new InputException(place(lastLine + 1) + ": the row that starts here cannot be split into cells."
                    + " Look for a stray double quote; inside a quoted cell, write it twice (\"\")."
                    + " A row may have at most 16,384 cells and 16 million characters.");
        } catch (UncheckedIOException e) {
            throw Formats.unreadable(file, e);
        }
    }

    @Override
    public String name() {
        return file.toString();
    }

    @Override
    public String place(int line) {
        return file + ", line " + line;
    }

    @Override
    public Optional<Delimiter> delimiter() {
        return Optional.of(delimiter);
    }

    @Override
    public String description() {
        return charset.name() + " text with " + delimiter.plural();
    }

    @Override
    public void close() {
        Formats.release(csv);
    }
}
