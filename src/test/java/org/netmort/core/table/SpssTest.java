package org.netmort.core.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpssTest {
    @TempDir
    Path folder;

    private Path file(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("t.sav"), bytes);
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "byte", "zsav"})
    void readsWhatHavenWrites(String compression) throws IOException {
        Path file = file(Tables.fixture("haven-" + compression + ".sav"));
        assertThat(Tables.rows(file))
                .containsExactly(
                        "id|sex|age_at_the_interview|weight|born|seen|answer|region|remark|last",
                        "a1|1|37|1.234|1959-12-31|2019-08-07|Y|north-east|" + "é".repeat(300) + " end|1",
                        "Zoé|2|||2019-08-07|||||2",
                        "|||-10000000000||1959-12-31|N|south|short|3");
        assertThat(Tables.column(file, "weight", TableReader::number)).containsExactly(1.234, Double.NaN, -1e10);
        assertThat(codesAndLabels(file, "age_at_the_interview")).containsExactly("=", "98=ne sait pas", "-1=");
        assertThat(codesAndLabels(file, "answer")).containsExactly("=Oui", "?=", "=Non");
        assertThat(codesAndLabels(file, "region")).containsExactly("=Nord", "unknown=", "=");
        try (TableReader table = TableReader.open(file, List.of())) {
            Column sex = table.require("sex", "");
            assertThat(table.labels(sex))
                    .isEqualTo(new ColumnLabels("Sexe de l'enquêté", Map.of("1", "hombre", "2", "féminin")));
            table.next();
            assertThat(table.sex(sex, "")).contains(SexWord.MALE);
            assertThat(table.next() && table.isMissing(table.require("weight", "")))
                    .isTrue();
            assertThat(table.notes()).last().asString().contains("took as missing", "'weight'");
        }
    }

    private static List<String> codesAndLabels(Path file, String name) {
        return Tables.column(
                file,
                name,
                (table, column) -> table.missingCode(column).orElse("") + "="
                        + table.label(column).orElse(""));
    }

    /** What haven never writes: big-endian, a code page, a month's format, and byte codes that run across rows. */
    private static byte[] oldFile(int declaredRows) {
        Charset cyrillic = Charset.forName("windows-1251");
        ByteBuffer out = ByteBuffer.allocate(1000).put(Arrays.copyOf("$FL2".getBytes(cyrillic), 64));
        out.putInt(2)
                .putInt(3)
                .putInt(1)
                .putInt(0)
                .putInt(declaredRows)
                .putDouble(100)
                .put(new byte[84]);
        out.putInt(2).putInt(0).putInt(0).putInt(0).putLong(5L << 48).put("N       ".getBytes(cyrillic));
        out.putInt(2).putInt(8).putInt(0).putInt(0).putLong(1L << 48).put("NAME    ".getBytes(cyrillic));
        out.putInt(2).putInt(0).putInt(0).putInt(0).putLong(28L << 48).put("MONTH   ".getBytes(cyrillic));
        out.putInt(7)
                .putInt(3)
                .putInt(4)
                .putInt(8)
                .put(new byte[28])
                .putInt(1251)
                .putInt(999)
                .putInt(0);
        out.put(new byte[] {101, -3, -1, 99, -2, -1, -3, -2})
                .put("Зоя     ".getBytes(cyrillic))
                .putDouble(0.5);
        // 1 August 2019, in seconds.
        out.put(new byte[] {-3, -4, 0, 0, 0, 0, 0, 0}).putDouble(13_783_996_800.0);
        return Arrays.copyOf(out.array(), out.position());
    }

    @ParameterizedTest
    @ValueSource(ints = {3, -1})
    void readsOldFiles(int declaredRows) throws IOException {
        assertThat(Tables.rows(file(oldFile(declaredRows))))
                .containsExactly("N|NAME|MONTH", "1|Зоя|", "-1||", "0.5||2019-08");
    }

    @Test
    void theRowsMustBeThoseDeclared() {
        assertThatThrownBy(() -> Tables.rows(file(oldFile(4)))).hasMessageContaining("ends too soon, at row 4");
        assertThatThrownBy(() -> Tables.rows(file(oldFile(2)))).hasMessageContaining("more rows than the 2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "byte", "zsav"})
    void aCutFileIsRefused(String compression) throws IOException {
        byte[] whole = Tables.fixture("haven-" + compression + ".sav");
        for (int length = 4; length < whole.length - 16; length += 97) {
            Path file = file(Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> Tables.rows(file)).hasMessageContaining("damaged or incomplete SPSS file");
        }
    }
}
