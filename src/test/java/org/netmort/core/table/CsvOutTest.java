package org.netmort.core.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CsvOutTest {
    @Test
    void writesPlainCsv() {
        StringWriter text = new StringWriter();
        try (CsvOut out = CsvOut.to(text, List.of("a", "b", "c"))) {
            out.text("x,\"y\"").number(0.1 + 0.2).number(Long.MAX_VALUE).endRow();
            out.text("=1+1").number(Double.NaN).text("-0.5").endRow();
        }
        assertThat(text).hasToString("a,b,c\n\"x,\"\"y\"\"\",0.30000000000000004,9223372036854775807\n'=1+1,,-0.5\n");
    }

    @Test
    void formulasStayTextAndReadBack(@TempDir Path folder) throws IOException {
        List<String> texts = List.of("=A1", "+A1", "-1+2", "@SUM(1)", "'=A1", "''-x", "'tis", "-", "é\nè", "65+");
        Path file = folder.resolve("t.csv");
        try (CsvOut out = CsvOut.to(file, List.of("=name", "n"))) {
            texts.forEach(text -> out.text(text).number(1).endRow());
        }
        assertThat(Files.readAllLines(file)).noneMatch(line -> line.matches("\"?[-+=@].*"));
        assertThat(Tables.column(file, "=name", TableReader::text)).isEqualTo(texts);
    }

    @Test
    void aFailedWriteSurfaces() throws IOException {
        Writer broken = Writer.nullWriter();
        CsvOut out = CsvOut.to(broken, List.of("a"));
        broken.close();
        assertThatThrownBy(out::close).isInstanceOf(UncheckedIOException.class);
    }

    @Test
    void aRowMustFillTheHeader() {
        try (CsvOut out = CsvOut.to(Writer.nullWriter(), List.of("a", "b"))) {
            assertThatThrownBy(() -> out.number(1).endRow()).isInstanceOf(IllegalStateException.class);
        }
    }
}
