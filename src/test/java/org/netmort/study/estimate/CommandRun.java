package org.netmort.study.estimate;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.netmort.cli.Main;
import org.netmort.demography.RowKey;

/** One run of the command line, as a user sees it. */
record CommandRun(int status, String out, String err) {
    static CommandRun run(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.execute(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.of(args).map(String::valueOf).toArray(String[]::new));
        return new CommandRun(status, out.toString(), err.toString());
    }

    static CommandRun succeed(Object... args) {
        CommandRun run = run(args);
        assertThat(run.status()).as(run.err()).isZero();
        return run;
    }

    static List<Map<String, String>> csv(Path file) {
        try (CsvReader<NamedCsvRecord> reader = CsvReader.builder().ofNamedCsvRecord(file)) {
            return reader.stream().map(NamedCsvRecord::getFieldsAsMap).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A table's rows by their key columns. */
    static Map<List<String>, Map<String, String>> keyed(Path file) {
        return csv(file).stream().collect(Collectors.toMap(CommandRun::key, row -> row));
    }

    static List<String> key(Map<String, String> row) {
        return RowKey.COLUMNS.stream()
                .map(column -> row.getOrDefault(column, ""))
                .toList();
    }

    static double number(Map<String, String> row, String column) {
        return row.get(column).isEmpty() ? Double.NaN : Double.parseDouble(row.get(column));
    }
}
