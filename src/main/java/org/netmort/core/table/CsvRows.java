package org.netmort.core.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;

/** The records of a delimited text file. */
final class CsvRows implements RowSource {
    private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=([,;\t|])\"?[,;\t ]*+[\r\n]");
    private static final Pattern PADDED_QUOTE = Pattern.compile("[,;\t|] ++\"|\" ++[,;\t|\r\n]");
    private static final Pattern UNCLOSED = Pattern.compile("Unclosed quoted field.*? line (\\d+)");
    private static final int SAMPLE = 1 << 16;

    private final Path file;
    private final Charset charset;
    private final Delimiter delimiter;
    private final boolean declared;
    private final CsvReader<CsvRecord> csv;
    private final Iterator<CsvRecord> records;
    private int lastLine;

    private record Fields(int number, CsvRecord cells) implements RawRow {
        @Override
        public int width() {
            return cells.getFieldCount();
        }

        @Override
        public String text(int column) {
            return column < width() ? CellText.unguard(CellText.trim(cells.getField(column))) : "";
        }
    }

    private CsvRows(Path file, Charset charset, Delimiter delimiter, String sample) throws IOException {
        this.file = file;
        this.charset = charset;
        this.delimiter = delimiter;
        this.declared = DECLARATION.matcher(sample).lookingAt();
        this.csv = CsvReader.builder()
                .fieldSeparator(delimiter.symbol)
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowUnclosedQuote(false)
                .trimWhitespacesAroundQuotes(PADDED_QUOTE.matcher(sample).find())
                .ofCsvRecord(Encodings.open(file, charset));
        this.records = csv.iterator();
    }

    static CsvRows open(Path file, Collection<String> expected) throws IOException {
        Charset charset = Encodings.of(file);
        String sample;
        try (Reader reader = Encodings.open(file, charset)) {
            char[] start = new char[SAMPLE];
            sample = new String(start, 0, Math.max(0, reader.read(start)));
        }
        Matcher declaration = DECLARATION.matcher(sample);
        boolean declared = declaration.lookingAt();
        Delimiter best = Delimiter.COMMA;
        long bestFit = -1;
        for (Delimiter delimiter : Delimiter.values()) {
            if (declared && declaration.group(1).charAt(0) != delimiter.symbol) continue;
            try (CsvRows trial = new CsvRows(file, charset, delimiter, sample)) {
                long fit = trial.fit(expected);
                if (fit > bestFit) {
                    best = delimiter;
                    bestFit = fit;
                }
            }
        }
        return new CsvRows(file, charset, best, sample);
    }

    /** Ranks a delimiter by the expected names found, then the rows as wide as the header, then that width. */
    private long fit(Collection<String> expected) {
        List<RawRow> first = HeaderSearch.firstLines(this::readUntilFault);
        if (first.isEmpty()) return 0;
        HeaderSearch header = HeaderSearch.in(first, expected);
        int width = first.get(header.index()).width();
        long even = width == 1
                ? 0
                : first.stream().filter(line -> line.width() == width).count();
        return ((long) header.found() << 40) + (even << 20) + width;
    }

    private @Nullable RawRow readUntilFault() {
        try {
            return read();
        } catch (InputException e) {
            // The lines before the fault still count, and the real reading reports it.
            return null;
        }
    }

    @Override
    public @Nullable RawRow read() {
        try {
            if (!records.hasNext()) return null;
            CsvRecord record = records.next();
            lastLine = (int) record.getStartingLineNumber();
            return declared && lastLine == 1 ? read() : new Fields(lastLine, record);
        } catch (CsvParseException e) {
            Matcher unclosed = UNCLOSED.matcher(e + " " + e.getCause());
            if (unclosed.find()) {
                throw new InputException(place(Integer.parseInt(unclosed.group(1)))
                        + ": a double quote opens here and never closes. Close it or remove it.");
            }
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
    public Optional<Delimiter> delimiter() {
        return Optional.of(delimiter);
    }

    @Override
    public String description() {
        return charset.name() + " text with " + delimiter.plural;
    }

    @Override
    public void close() throws IOException {
        csv.close();
    }
}
