package org.netmort.core.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmort.core.InputException;

class TextTableTest {
    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("t.csv"), text);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,false",
        "UTF-16LE,true",
        "UTF-16BE,false",
        "UTF-16BE,true",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void readsEveryEncodingDelimiterAndLineEnd(String encoding, boolean mark) throws IOException {
        for (String delimiter : List.of(",", ";", "\t", "|")) {
            for (String end : List.of("\n", "\r\n", "\r")) {
                String text = "id~âge~note\n1~30~\"Zoé, sœur; \"\"aînée\"\"\"\n2~~x"
                        .replace("~", delimiter)
                        .replace("\n", end);
                Path file = Files.writeString(
                        folder.resolve("t"), (mark ? "\ufeff" : "") + text, Charset.forName(encoding));
                assertThat(Tables.rows(file)).containsExactly("id|âge|note", "1|30|Zoé, sœur; \"aînée\"", "2||x");
            }
        }
    }

    @Test
    void findsTheOnlyAccentAtTheEndOfALongFile() throws IOException {
        Path file = Files.writeString(
                folder.resolve("t"), "a,b\n" + "1,2\n".repeat(30_000) + "1,é\n", Encodings.WINDOWS_1252);
        assertThat(Tables.rows(file)).last().isEqualTo("1|é");
    }

    @Test
    void refusesMixedEncodings() throws IOException {
        Path file = Files.write(file("a,b\n1,é\n2,"), new byte[] {(byte) 0xE9}, StandardOpenOption.APPEND);
        assertThatThrownBy(() -> Tables.rows(file)).hasMessageContaining("line 3: a character here is not UTF-8");
        assertThat(Tables.rows(file("a,b\né,\ufffd"))).last().isEqualTo("é|\ufffd");
    }

    @Test
    void totalMayBeACategory() throws IOException {
        assertThat(Tables.rows(file("a,b\nx,1\ny,2\ntotal,3\nz,4\ntotal,5\n")))
                .hasSize(6)
                .endsWith("total|3", "z|4", "total|5");
    }

    @Test
    void skipsAndCountsTitlesAndBlankRows() throws IOException {
        Path file = file("sep=;\nDeaths, Kigali, 2019\n\n ID ;Age;x\n1;30;a\n;;\n2;40\n");
        try (TableReader table = TableReader.open(file, List.of("id", "age"))) {
            Column age = table.require("AGE", "");
            assertThat(table.next() && table.next()).isTrue();
            assertThat(table.fault(age, "too old.")).hasMessage(file + ", line 7, column 'Age': too old.");
            assertThat(table.next() || table.next()).isFalse();
            assertThat(String.join(" ", table.notes()))
                    .contains("UTF-8 text with semicolons", "1 title row ", "2 blank rows", "1 short row ");
        }
        assertThat(Tables.rows(file)).first().isEqualTo("ID|Age|x");
    }

    @Test
    void decimalCommasDoNotPassForDelimiters() throws IOException {
        assertThat(Tables.rows(file("a;b\n1,5;2,5\n"))).containsExactly("a|b", "1,5|2,5");
        // With one column, nothing shows whether the comma is decimal or a name is missing.
        assertThatThrownBy(() -> Tables.rows(file("a\n1,5\n2\n"), "a")).hasMessageContaining("line 2");
    }

    @Test
    void allowsSpacesAroundQuotesAndADelimiterEndingEveryRow() throws IOException {
        assertThat(Tables.rows(file("a, b, c\n1, \"x, y\" , 5\" tall\n")))
                .last()
                .isEqualTo("1|x, y|5\" tall");
        assertThat(Tables.rows(file("a\tb\tc\n\t\t \"x\"\n"))).last().isEqualTo("||x");
        assertThat(Tables.rows(file("a,b\n1,2,\n3,4,\n"))).containsExactly("a|b", "1|2", "3|4");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            a,b/1,2/1,2,3/          # line 3: this row has 3 cells
            a,b/1,2/1,5,/           # line 3: this row has 3 cells
            a,b/1,2/3,"x/4,5/       # line 3: a double quote opens
            a,b/1,2/3,"x/4,"y"/     # line 3: the row that starts here
            a,b/1, "x"/3,"x/4,5/    # line 3: a double quote opens
            a,b/x,1/y,2/Total,3/    # line 4: this looks like a row of totals
            a,b,c/1,2,3/Source: x/  # line 3: 'Source: x' is alone
            //                      # is empty
            """)
    void namesTheLineOfABrokenRow(String text, String message) throws IOException {
        Path file = file(text.replace('/', '\n'));
        assertThatThrownBy(() -> Tables.rows(file, "a", "b"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'a' 'b'/'1' 5 'x y'/'3' 6 'z'",
                "'a','b'/'p',5,'x y'/'q',6,'z'",
                "a\tb/1\t5\tx y/2\t6\tz",
                "a b/1 5 'x y'/2 6 z"
            })
    void readsWhatWriteTableWrites(String text) throws IOException {
        Path file = file(text.replace('/', '\n').replace('\'', '"'));
        assertThat(Tables.rows(file, "a", "b"))
                .map(row -> row.substring(row.indexOf('|')))
                .containsExactly("|a|b", "|5|x y", "|6|z");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            a,b/1,2,5/2,3,5          # this row has 3 cells
            a;b/7;2;5/9;3;5          # this row has 3 cells
            "a","b"/"1",2,/"2",3,    # row name or ends with an empty cell
            """)
    void aCellTooManyIsNoProofOfRowNames(String text, String message) throws IOException {
        Path file = file(text.replace('/', '\n'));
        assertThatThrownBy(() -> Tables.rows(file, "a", "b")).hasMessageContaining(message);
    }

    @Test
    void aSectionKeepsItsLineNumbers() {
        Path file = Path.of("survey.as");
        assertThat(Tables.rows(TableSource.lines(file, 40, List.of("a\tb\tc", "1,5\t2", "\t\t")), "a", "b"))
                .containsExactly("a|b|c", "1,5|2|");
        assertThatThrownBy(() -> Tables.rows(TableSource.lines(file, 40, List.of("a,b", "", "1,\"2"))))
                .hasMessageStartingWith("survey.as, line 42: a double quote");
    }

    @Test
    void readsColumnsByPosition() throws IOException {
        List<String> names = List.of("household", "members", "under five");
        TableSource bare = TableSource.lines(Path.of("survey.as"), 3, List.of("1\t7\t2\t", "2\t5\t\t"));
        TableSource headed = TableSource.of(file("HH,HH members,\n,total,< 5\n1,7,2\n2,5,\n"));
        for (TableSource source : List.of(bare, headed)) {
            try (TableReader table = TableReader.openByPosition(source, names, source.equals(bare) ? 0 : 2)) {
                List<String> read = new ArrayList<>();
                while (table.next()) read.add(table.line() + ":" + table.text(table.require("members", "")));
                assertThat(read).containsExactly("3:7", "4:5");
            }
        }
        try (TableReader table = TableReader.openByPosition(TableSource.lines(folder, 1, List.of()), names, 0)) {
            assertThat(table.next()).isFalse();
        }
    }

    @ParameterizedTest
    @CsvSource({"M/F,MALE", "H/F,MALE", "M/M,MALE", "H/mujer,MALE", "M/h,", "H/M,", "M/F/Hombre,", "H/varón,"})
    void aLetterForSexIsReadWithItsColumn(String cells, @Nullable SexWord first) throws IOException {
        Path file = file("risk,sex\nH," + cells.replace("/", "\nM,"));
        Supplier<SexWord> read = () -> Tables.column(file, "sex", (table, sex) -> table.sex(sex, ""))
                .get(0)
                .orElseThrow();
        if (first == null) {
            assertThatThrownBy(read::get).hasMessageContainingAll("line 2", "either sex");
        } else {
            assertThat(read.get()).isEqualTo(first);
        }
    }

    @Test
    void aMonthStandsForItsMiddleAndIsNoted() throws IOException {
        assertThat(dates("2023-02\nMar-23\n27/08/2019", DateOrder.DETECT))
                .containsExactly("2023-02-15", "2023-03-16", "2019-08-27");
        try (TableReader table = TableReader.open(file("day\n2023-02"), List.of())) {
            table.next();
            table.date(table.require("day", ""), DateOrder.DETECT, "");
            assertThat(table.notes()).last().asString().contains("middle of the month", "'day'");
        }
    }

    @Test
    void refusesARowOverTheLimit() throws IOException {
        Path file = file("a,b\n1,2\n" + ",".repeat(16_384));
        assertThatThrownBy(() -> Tables.rows(file, "a", "b")).hasMessageContainingAll("line 3", "16,384 cells");
    }

    @Test
    void matchesNamesLooselyButNeverAmbiguously() throws IOException {
        try (TableReader table = TableReader.open(file("hh/Âge,a/sex,b/sex,x,X,id,g/id,weight\n"), List.of())) {
            assertThat(table.find("age")).contains(new Column(0, "hh/Âge"));
            assertThat(table.find("b/sex")).contains(new Column(2, "b/sex"));
            assertThat(table.find("id")).contains(new Column(5, "id"));
            assertThatThrownBy(() -> table.find("sex")).hasMessageContaining("'a/sex' (column 2) and 'b/sex'");
            assertThatThrownBy(() -> table.find("x")).hasMessageContaining("column 5");
            assertThatThrownBy(() -> table.require("wieght", "Map it."))
                    .hasMessageEndingWith("Did you mean 'weight'? Map it.");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            a;b/1,234;0/0,5;0       # 1.234
            a;b/1,234;0,5           # 1.234
            a;b/1.234;0,5           # 1234
            a;b/1.234;0/0.5;0       # 1.234
            a,b/1.234,0             # 1.234
            a,b/"1,234",0/"1,234,567",0 # 1234
            a;b/1 234,5;0           # 1234.5
            a;b/1.234,5;0           # 1234.5
            a,b/"1,234.5",0         # 1234.5
            a,b/−1.5E-3,0           # -0.0015
            a,b/NA,0                # NaN
            a,b/---,0               # NaN
            a,b/.a,0                # NaN
            """)
    void readsNumbers(String text, double first) throws IOException {
        assertThat(Tables.column(file(text.replace('/', '\n')), "a", TableReader::number))
                .first()
                .isEqualTo(first);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            a,b/"1,234",0           # could be 1.234 or 1234
            a,b/"1,234","1,2"       # could be 1.234 or 1234
            a;b/1,234;0             # could be 1.234 or 1234
            a;b/1.234;0             # could be 1.234 or 1234
            a;b/1.5;0/2,5;0         # not written like
            a,b/NaN,0               # not a number
            a,b/Infinity,0          # not a number
            a,b/1e999,0             # not a number
            a,b/0x10,0              # not a number
            a,b/1d,0                # not a number
            a,b/1 2,0               # not a number
            """)
    void refusesDoubtfulNumbers(String text, String message) throws IOException {
        Path file = file(text.replace('/', '\n'));
        assertThatThrownBy(() -> Tables.column(file, "a", TableReader::number))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void theWholeColumnSettlesTheOrderOfDates() throws IOException {
        assertThat(dates("07/08/2019\n27/08/2019\nNA", DateOrder.DETECT))
                .containsExactly("2019-08-07", "2019-08-27", "");
        assertThat(dates("07/08/2019\n8/27/2019", DateOrder.DETECT)).containsExactly("2019-07-08", "2019-08-27");
        assertThat(dates("07/08/2019", DateOrder.MDY)).containsExactly("2019-07-08");
        assertThatThrownBy(() -> dates("01/01/2019\n07/08/2019", DateOrder.DETECT))
                .hasMessageContainingAll(
                        "line 3", "'date_order: dmy' for 2019-08-07", "'date_order: mdy' for 2019-07-08");
        assertThatThrownBy(() -> dates("27/08/2019\n08/27/2019", DateOrder.DETECT))
                .hasMessageContainingAll("line 2", "line 3", "another order");
        assertThatThrownBy(() -> dates("27/08/2019", DateOrder.MDY)).hasMessageContaining("under 'date_order: mdy'");
        assertThatThrownBy(() -> dates("43684", DateOrder.DETECT)).hasMessageContaining("'date_order: excel'");
    }

    private List<String> dates(String cells, DateOrder order) throws IOException {
        return Tables.column(
                file("day\n" + cells),
                "day",
                (table, day) -> table.date(day, order, "date_order")
                        .map(LocalDate::toString)
                        .orElse(""));
    }

    @Test
    void refusesOtherFilesWithARemedy() throws IOException {
        Map<String, String> starts = Map.of(
                "\u00d0\u00cf\u0011\u00e0",
                ".xls",
                "\u001c\0\0\0\0\0\0\0ENCRYPTEDSAV",
                "password",
                "\u001f\u008b",
                "compressed",
                "\u0089PNG\r\n\0",
                "not a table",
                "n\2\1\0",
                "format 110");
        for (Map.Entry<String, String> start : starts.entrySet()) {
            Path file = Files.writeString(folder.resolve("t.csv"), start.getKey(), StandardCharsets.ISO_8859_1);
            assertThatThrownBy(() -> Tables.rows(file))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(start.getValue());
        }
        assertThatThrownBy(() -> Tables.rows(folder)).hasMessageContaining("is a folder");
        assertThatThrownBy(() -> Tables.rows(folder.resolve("absent"))).hasMessageContaining("does not exist");
        assertThatThrownBy(() -> Tables.rows(new TableSource(file("a\n"), "deaths")))
                .hasMessageContaining("no sheet");
    }
}
