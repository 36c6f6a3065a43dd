package org.netmort.core.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmort.Reference;
import org.netmort.core.InputException;

class StataTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {113, 114, 115, 117, 118})
    void readsWhatHavenWrites(int format) throws IOException {
        Path file = Files.write(folder.resolve("t.dta"), Tables.fixture("haven-" + format + ".dta"));
        assertThat(Tables.rows(file))
                .containsExactly(
                        "id|sex|weight|born|seen|remark",
                        "a1|1|1.234|1959-12-31|2019-08-07|a longer remark",
                        "Zoé|2||2019-08-07||",
                        "||-10000000000||1959-12-31|another longer remark");
        assertThat(Tables.column(file, "weight", TableReader::number)).containsExactly(1.234, Double.NaN, -1e10);
        assertThat(Tables.column(file, "sex", (table, sex) -> table.label(sex).orElse("")))
                .containsExactly("homme", "féminin", "");
        assertThat(Tables.column(file, "sex", (table, sex) -> table.sex(sex, "")))
                .containsExactly(Optional.of(SexWord.MALE), Optional.of(SexWord.FEMALE), Optional.empty());
    }

    /** Format 113, with 5,000 variables that cycle through the numeric types, and Latin-1 labels that repeat. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void readsWideFilesInBothByteOrders(boolean bigEndian) throws IOException {
        int count = 5000;
        ByteBuffer out = ByteBuffer.allocate(1 << 20).order(bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        out.put(new byte[] {113, (byte) (bigEndian ? 1 : 2), 1, 0})
                .putShort((short) count)
                .putInt(2)
                .put(new byte[99]);
        for (int i = 0; i < count; i++) {
            out.put((byte) (251 + i % 5));
        }
        for (int i = 0; i < count; i++) {
            out.put(padded("v" + i, 33));
        }
        out.put(new byte[2 * (count + 1) + 12 * count]);
        for (int i = 0; i < count; i++) {
            out.put(padded("set", 33));
        }
        out.put(new byte[81 * count]).put((byte) 1).putInt(3).put(new byte[3 + 5]);
        for (int i = 0; i < count; i += 5) {
            out.put((byte) 100)
                    .putShort((short) 32740)
                    .putInt(2147483620)
                    .putFloat(-1.5f)
                    .putDouble(0.1);
        }
        for (int i = 0; i < count; i += 5) {
            out.put((byte) 101)
                    .putShort((short) 32741)
                    .putInt(2147483621)
                    .putFloat(0x1p127f)
                    .putDouble(i == 0 ? 1 : 0x1p1023);
        }
        out.putInt(8 + 16 + 12)
                .put(padded("set", 36))
                .putInt(2)
                .putInt(12)
                .putInt(0)
                .putInt(6)
                .putInt(100)
                .putInt(32740)
                .put(padded("décès\0décès", 12));
        Path file = Files.write(folder.resolve("wide.dta"), Arrays.copyOf(out.array(), out.position()));

        List<String> rows = Tables.rows(file);
        assertThat(rows.get(1))
                .isEqualTo(String.join("|", Collections.nCopies(count / 5, "100|32740|2147483620|-1.5|0.1")));
        assertThat(rows.get(2)).isEqualTo("||||1" + "|".repeat(count - 5));
        for (String name : List.of("V4995", "v4996")) {
            assertThat(Tables.column(file, name, TableReader::label))
                    .containsExactly(Optional.of("décès"), Optional.empty());
        }
    }

    @Test
    void readsPeriodsAndLabelledMissingValues() throws IOException {
        Path file = Files.write(folder.resolve("t.dta"), Tables.fixture("haven-periods.dta"));
        assertThat(Tables.rows(file)).last().isEqualTo("2019-08|2019w32|2019q3|2019h2|2019|2019-08-07|");
        try (TableReader table = TableReader.open(file, List.of())) {
            Column age = table.require("age", "");
            assertThat(table.labels(age))
                    .isEqualTo(new ColumnLabels("Age in years", Map.of(".a", "refused", "98", "don't know")));
            assertThat(table.next() && table.isMissing(age)).isTrue();
            assertThat(table.missingCode(age)).contains(".a");
            assertThat(table.label(age)).contains("refused");
            assertThat(table.reportedDate(table.require("month", ""), DateOrder.DETECT, ""))
                    .contains(ReportedDate.of(YearMonth.of(2019, 8)));
            assertThatThrownBy(() -> table.date(table.require("quarter", ""), DateOrder.EXCEL, ""))
                    .hasMessageContaining("'2019q3' is not a date");
        }
    }

    private static byte[] padded(String text, int width) {
        return Arrays.copyOf(text.getBytes(StandardCharsets.ISO_8859_1), width);
    }

    @Test
    void aCutFileIsRefused() throws IOException {
        Path file = Files.write(folder.resolve("t.dta"), Arrays.copyOf(Tables.fixture("haven-115.dta"), 1400));
        assertThatThrownBy(() -> Tables.rows(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("incomplete");
    }

    @Test
    void theDhsModelFileEqualsItsCsv() {
        Path dhs = Reference.folder("dhs-model");
        assertThat(Tables.rows(dhs.resolve("women-first-600.dta")))
                .isEqualTo(Tables.rows(dhs.resolve("women.csv")).subList(0, 601));
    }
}
