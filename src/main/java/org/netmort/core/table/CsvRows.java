package org.netmort.core.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;

/** The records of a delimited text file. */
final class CsvRows implements RowSource {
    private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=([,;\t|])\"?[,;\t ]*+[\r\n]");
    private static final Pattern PADDED_QUOTE = Pattern.compile("[,;\t|] ++\"|\" ++[,;\t|\r\n]");
    private static final Pattern UNCLOSED = Pattern.compile("Unclosed quoted field.*? line (\\d+)");
    private static final int SAMPLE = 1 << 16;
    private static final Pattern QUOTED_NAMES_WITH_SPACES = Pattern.compile("\"[^\"\r\n]*+\" \"");
    /** A delimiter's fit holds the number of expected names that it finds from this bit up. */
    private static final int FOUND = 40;

    private final Path file;
    private final Charset charset;
    private final Delimiter delimiter;
    private final boolean declared;
    private final boolean inMemory;
    private final int linesBefore;
    private final CsvReader<RawRow> csv;
    private final Iterator<RawRow> records;
    private int lastLine;

    private CsvRows(TableSource table, Charset charset, Delimiter delimiter, String sample) throws IOException {
        this.file = table.file();
        this.charset = charset;
        this.delimiter = delimiter;
        this.declared = DECLARATION.matcher(sample).lookingAt();
        this.linesBefore = table.section() == null ? 0 : table.section().firstLine() - 1;
        this.lastLine = linesBefore;
        this.inMemory = table.section() != null;
        this.csv = CsvReader.builder()
                .fieldSeparator(delimiter.symbol)
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowUnclosedQuote(false)
                .trimWhitespacesAroundQuotes(delimiter != Delimiter.SPACE
                        && PADDED_QUOTE.matcher(sample).find())
                .build(new CsvCells(linesBefore), text(table, charset));
        this.records = csv.iterator();
    }

    static CsvRows open(TableSource table, Collection<String> expected) throws IOException {
        Charset charset = table.section() == null ? Encodings.of(table.file()) : StandardCharsets.UTF_8;
        String sample;
        try (Reader reader = text(table, charset)) {
            char[] start = new char[SAMPLE];
            sample = new String(start, 0, IOUtils.read(reader, start));
        }
        Matcher declaration = DECLARATION.matcher(sample);
        boolean declared = declaration.lookingAt();
        Delimiter best = Delimiter.COMMA;
        long bestFit = -1;
        for (Delimiter delimiter : Delimiter.values()) {
            if (declared && declaration.group(1).charAt(0) != delimiter.symbol) continue;
            // Spaces are R's default, but any text has them: they need R's quotes, or more names than all the rest
            // find.
            boolean doubtful = delimiter == Delimiter.SPACE
                    && !QUOTED_NAMES_WITH_SPACES.matcher(sample).lookingAt();
            try (CsvRows trial = new CsvRows(table, charset, delimiter, sample)) {
                long fit = trial.fit(expected);
                if (doubtful ? fit >> FOUND > Math.max(1, bestFit >> FOUND) : fit > bestFit) {
                    best = delimiter;
                    bestFit = fit;
                }
            }
        }
        return new CsvRows(table, charset, best, sample);
    }

    private static Reader text(TableSource table, Charset charset) throws IOException {
        return table.section() == null
                ? Encodings.open(table.file(), charset)
                : new StringReader(table.section().text());
    }

    /** Ranks a delimiter by the expected names found, then the rows as wide as the header, then that width. */
    private long fit(Collection<String> expected) {
        List<RawRow> first = HeaderSearch.firstLines(this::readUntilFault);
        if (first.isEmpty()) return 0;
        HeaderSearch header = HeaderSearch.in(first, expected);
        RawRow names = first.get(header.index());
        int width = names.width();
        // R writes no title, and columns that are lined up with runs of spaces would shift.
        if (delimiter == Delimiter.SPACE && (names.filled() < width - 1 || header.index() > 0)) return 0;
        long even = width == 1
                ? 0
                : first.stream().filter(line -> line.width() == width).count();
        return ((long) header.found() << FOUND) + (even << 20) + width;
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
            RawRow row = records.next();
            lastLine = row.number();
            return declared && lastLine == linesBefore + 1 ? read() : row;
        } catch (CsvParseException e) {
            Matcher unclosed = UNCLOSED.matcher(e + " " + e.getCause());
            if (unclosed.find()) {
                throw new InputException(place(linesBefore + Integer.parseInt(unclosed.group(1)))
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
        return (inMemory ? "" : charset.name() + " ") + "text with " + delimiter.plural;
    }

    @Override
    public void close() throws IOException {
        csv.close();
    }
}
