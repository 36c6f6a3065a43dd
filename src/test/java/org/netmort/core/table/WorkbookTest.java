package org.netmort.core.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookTest {
    @TempDir
    Path folder;

    /** A cover sheet, respondents under a title, and deaths. */
    static Path survey(Path folder) throws IOException {
        Path file = folder.resolve("survey.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                var book = new org.dhatim.fastexcel.Workbook(out, "test", "1.0")) {
            book.newWorksheet("About").value(0, 0, "Mortality survey");
            Worksheet people = book.newWorksheet("People");
            people.value(0, 0, "Respondents");
            List<String> names = List.of("id", "hh/weight", "day", "ok");
            for (int i = 0; i < names.size(); i++) people.value(2, i, names.get(i));
            people.value(3, 0, 12.0);
            people.value(3, 1, 1.234);
            people.style(3, 1).format("0.0 \"days\";[Red]0").set();
            people.value(3, 2, 43684.75);
            people.style(3, 2).format("dd/mm/yyyy").set();
            people.value(3, 3, true);
            people.value(5, 0, " b ");
            people.value(5, 1, "0,5");
            people.value(5, 2, 43678);
            people.style(5, 2).format("mmm-yy").set();
            people.value(5, 3, 77);
            Worksheet deaths = book.newWorksheet("Décès");
            deaths.value(0, 0, "age");
            deaths.value(1, 0, 64);
        }
        return file;
    }

    static Path edited(Path file, UnaryOperator<String> edit) throws IOException {
        Path copy = file.resolveSibling("edited.xlsx");
        try (ZipFile in = new ZipFile(file.toFile());
                ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(copy))) {
            for (ZipEntry part : Collections.list(in.entries())) {
                out.putNextEntry(new ZipEntry(part.getName()));
                String xml = new String(in.getInputStream(part).readAllBytes(), StandardCharsets.UTF_8);
                out.write(edit.apply(xml).getBytes(StandardCharsets.UTF_8));
            }
        }
        return copy;
    }

    @Test
    void readsCellsAsTheyAreMeant() throws IOException {
        Path file = survey(folder);
        assertThat(Tables.rows(file, "id", "day"))
                .containsExactly("id|hh/weight|day|ok", "12|1.234|2019-08-07|TRUE", "b|0,5|2019-08|77");
        assertThat(Tables.column(file, "weight", TableReader::number)).containsExactly(1.234, 0.5);
        assertThat(Tables.column(file, "id", (table, id) -> table.place()))
                .last()
                .isEqualTo(file + ", sheet 'People', row 6");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            ><f>A1</f>                   # false # never calculated
            ><f>A1</f><v></v>            # false # never calculated
            ><f>A1</f><v>0</v>           # true  # never calculated
            t="str"><f>A1</f><v></v>     # true  # never calculated
            t="str"><f>A1</f><v></v>     # false # ''
            ><f>A1</f><v>0</v>           # false # 0
            ><f>A1</f><v>3</v>           # true  # 3
            t="d"><v>2019-08-07T10:00:00</v> # false # 2019-08-07T10:00:00
            """)
    void aFormulaNeedsARealValue(String cell, boolean calculateOnLoad, String expected) throws IOException {
        Path file = edited(
                survey(folder),
                xml -> xml.replaceAll("<c r=\"D6\".*?</c>", "<c r=\"D6\" " + cell + "</c>")
                        .replace("</workbook>", "<calcPr fullCalcOnLoad=\"" + calculateOnLoad + "\"/></workbook>"));
        assertThat(Tables.column(file, "id", TableReader::text)).containsExactly("12", "b");
        if (expected.equals("never calculated")) {
            assertThatThrownBy(() -> Tables.column(file, "ok", TableReader::isMissing))
                    .hasMessageContainingAll("row 6, column 'ok'", "'=A1'", expected);
        } else {
            assertThat(Tables.column(file, "ok", TableReader::text)).last().isEqualTo(expected);
        }
    }

    @Test
    void isoDatesFollowTheirFormats() throws IOException {
        Path file = edited(
                survey(folder),
                xml -> xml.replaceAll("t=\"n\"><v>43684.75", "t=\"d\"><v>2019-08-01T18:00:00Z")
                        .replaceAll("t=\"n\"><v>43678[.0]*", "t=\"d\"><v>2019-07-01"));
        assertThat(Tables.column(file, "day", TableReader::text)).containsExactly("2019-08-01", "2019-07");
    }

    @Test
    void choosesSheetsByName() throws IOException {
        Path file = survey(folder);
        assertThat(TableReader.sheets(file)).containsExactly("About", "People", "Décès");
        assertThat(Tables.rows(new TableSource(file, "deces"))).containsExactly("age", "64");
        assertThatThrownBy(() -> Tables.rows(new TableSource(file, "Poeple")))
                .hasMessageContaining("Did you mean 'People'?");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "true"})
    void honoursThe1904System(String flag) throws IOException {
        Path file = edited(survey(folder), xml -> xml.replace("date1904=\"false\"", "date1904=\"" + flag + "\""));
        assertThat(Tables.column(file, "day", TableReader::text)).first().isEqualTo("2023-08-08");
    }

    @Test
    void refusesWhatWouldExhaustMemory() throws IOException {
        Path far = edited(survey(folder), xml -> xml.replace("r=\"A1\"", "r=\"FXSHRXW1\""));
        assertThatThrownBy(() -> Tables.rows(far)).hasMessageContaining("damaged");
        Path swollen = edited(survey(folder), xml -> xml.replace("Respondents", "x".repeat(17 << 20)));
        assertThatThrownBy(() -> Tables.rows(swollen)).hasMessageContaining("unpacks to");
    }

    @Test
    void refusesOtherArchives() throws IOException {
        Path file = folder.resolve("RWIR61DT.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
            out.putNextEntry(new ZipEntry("RWIR61FL.DTA"));
        }
        assertThatThrownBy(() -> Tables.rows(file)).hasMessageContaining("Unpack it");
    }
}
