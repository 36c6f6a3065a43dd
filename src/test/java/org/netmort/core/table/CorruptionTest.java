package org.netmort.core.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmort.core.InputException;

/** A damaged file gives a reading or an InputException, and nothing else. Set -Dnetmort.fuzz=N for N times the trials. */
@Tag("slow")
class CorruptionTest {
    private static final int EFFORT = Integer.getInteger("netmort.fuzz", 1);
    private static final byte[] TELLING = {0, -1, 127, -128, 1, '"', ',', ';', '\n', '9', '-', 'E', '<'};

    private final Random random = new Random(1);

    @TempDir
    Path folder;

    private int read;
    private int refused;

    @ParameterizedTest
    @ValueSource(ints = {113, 115, 117, 118})
    void stata(int format) throws IOException {
        fuzz(Tables.fixture("haven-" + format + ".dta"), 600);
    }

    @ParameterizedTest
    @ValueSource(strings = {"none.sav", "byte.sav", "zsav.sav", "periods.dta"})
    void spssAndStataDates(String name) throws IOException {
        fuzz(Tables.fixture("haven-" + name), 150);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16"})
    void text(String encoding) throws IOException {
        fuzz(
                "Title\nid;age;day;w\n\"a;é\";[25,35);07/08/2019;1,234\nb; \"65+\";7 août 19;0,5\n".getBytes(encoding),
                300);
    }

    @Test
    void workbookBytes() throws IOException {
        fuzz(Files.readAllBytes(WorkbookTest.survey(folder)), 150);
    }

    @Test
    void workbookXml() throws IOException {
        Path whole = WorkbookTest.survey(folder);
        for (int trial = 0; trial < 150 * EFFORT; trial++) {
            attempt(WorkbookTest.edited(
                    whole,
                    xml -> random.nextInt(6) > 0
                            ? xml
                            : new String(corrupt(xml.getBytes(StandardCharsets.UTF_8)), StandardCharsets.UTF_8)));
        }
        assertThat(List.of(read, refused)).doesNotContain(0);
    }

    private void fuzz(byte[] whole, int trials) throws IOException {
        for (int trial = 0; trial < trials * EFFORT; trial++) {
            attempt(Files.write(folder.resolve("damaged"), corrupt(whole)));
        }
        assertThat(List.of(read, refused)).doesNotContain(0);
    }

    private byte[] corrupt(byte[] whole) {
        if (random.nextInt(10) == 0) return Arrays.copyOf(whole, random.nextInt(whole.length));
        byte[] bytes = whole.clone();
        for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
            // Counts and lengths lie near the two ends.
            int at = random.nextInt(random.nextBoolean() ? bytes.length : Math.min(bytes.length, 300));
            bytes[random.nextBoolean() ? at : bytes.length - 1 - at] =
                    random.nextBoolean() ? TELLING[random.nextInt(TELLING.length)] : (byte) random.nextInt();
        }
        return bytes;
    }

    private void attempt(Path file) {
        try (TableReader table = TableReader.open(file, List.of("id", "day"))) {
            while (table.next()) {
                for (int i = 0; i < table.header().size(); i++) {
                    Column column = new Column(i, table.header().get(i));
                    tolerate(() -> table.text(column));
                    tolerate(() -> table.labels(column));
                    tolerate(() -> table.sex(column, ""));
                    tolerate(() -> table.label(column));
                    tolerate(() ->
                            assertThat(Double.isInfinite(table.number(column))).isFalse());
                    tolerate(() -> table.age(column));
                    tolerate(() -> table.date(column, DateOrder.DETECT, "order"));
                }
            }
            read++;
        } catch (InputException e) {
            assertThat(e).hasMessageContaining(file.toString());
            refused++;
        }
    }

    private static void tolerate(Runnable reading) {
        try {
            reading.run();
        } catch (InputException e) {
            assertThat(e.getMessage()).isNotBlank();
        }
    }
}
