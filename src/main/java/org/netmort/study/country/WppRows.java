package org.netmort.study.country;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.netmort.core.InputException;
import org.netmort.core.compute.Ints;
import org.netmort.core.folder.Disk;
import org.netmort.core.table.Column;
import org.netmort.core.table.TableReader;

/** Some countries' rows of one of the UN's files. It has millions, so the wanted lines are sifted out before any is parsed. */
final class WppRows {
    static final String CODE = "ISO3_code";
    private static final String REMEDY = "Fetch the file again, and leave it as the UN gives it.";

    private final Path file;
    private final TableReader table;
    private final Ints lines;
    private final Map<String, Column> columns = new HashMap<>();

    private WppRows(Path file, TableReader table, Ints lines) {
        this.file = file;
        this.table = table;
        this.lines = lines;
    }

    /** Hands over each row whose country's code passes. Regions have no code, and are left out. */
    static void read(Path file, Predicate<String> wanted, Consumer<WppRows> reader) {
        try {
            Path sifted = Files.createTempFile("netmort-wpp", ".csv");
            try {
                Ints lines = sift(file, wanted, sifted);
                try (TableReader table = TableReader.open(sifted, List.of(CODE))) {
                    WppRows rows = new WppRows(file, table, lines);
                    while (table.next()) reader.accept(rows);
                }
            } catch (InputException e) {
                throw new InputException(e.problem().replace(sifted.toString(), "an extract of " + file));
            } finally {
                Files.delete(sifted);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Ints sift(Path file, Predicate<String> wanted, Path sifted) {
        Ints kept = new Ints();
        try (InputStream raw = new BufferedInputStream(Files.newInputStream(file));
                BufferedReader in = new BufferedReader(new InputStreamReader(unpacked(raw), StandardCharsets.UTF_8));
                Writer out = Files.newBufferedWriter(sifted)) {
            String header = String.valueOf(in.readLine()).replace("\ufeff", "");
            int column = IntStream.range(0, 100)
                    .filter(index -> field(header, index).equals(CODE))
                    .findFirst()
                    .orElseThrow(() -> new InputException(file + " has no column " + CODE + ". " + REMEDY));
            out.write(header + "\n");
            int number = 1;
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                number++;
                String code = field(line, column);
                if (!code.isEmpty() && wanted.test(code)) {
                    out.write(line + "\n");
                    kept.add(number);
                }
            }
        } catch (IOException e) {
            throw new InputException(file + " cannot be read to its end (" + Disk.reason(e) + "). " + REMEDY);
        }
        return kept;
    }

    private static InputStream unpacked(InputStream raw) throws IOException {
        raw.mark(2);
        boolean packed = (raw.read() | raw.read() << 8) == GZIPInputStream.GZIP_MAGIC;
        raw.reset();
        return packed ? new GZIPInputStream(raw, 1 << 16) : raw;
    }

    private static String field(String line, int index) {
        int start = 0;
        int left = index;
        boolean quoted = false;
        for (int at = 0; at <= line.length(); at++) {
            char next = at < line.length() ? line.charAt(at) : ',';
            quoted ^= next == '"';
            if (next != ',' || quoted) continue;
            if (left-- == 0) return line.substring(start, at).replace("\"", "");
            start = at + 1;
        }
        return "";
    }

    String text(String column) {
        return table.text(columns.computeIfAbsent(
                column,
                name -> table.find(name)
                        .orElseThrow(() -> new InputException(file + " has no column " + name + ". " + REMEDY))));
    }

    /** A number of 0 or more. */
    double number(String column) {
        String text = text(column);
        try {
            double number = Double.parseDouble(text);
            if (number >= 0 && Double.isFinite(number)) return number;
        } catch (NumberFormatException e) {
            // Refused below, as a negative number is.
        }
        throw fault(column + " is not a number of 0 or more");
    }

    InputException fault(String problem) {
        return new InputException(file + ", line " + lines.get(table.line() - 2) + ": " + problem + ". " + REMEDY);
    }
}
