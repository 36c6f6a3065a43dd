package org.netmort.core.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netmort.core.InputException;
import org.netmort.demography.ByCell;
import org.netmort.demography.Sex;

class SettingsTest {
    enum Design {
        SIMPLE,
        TWO_STAGE
    }

    record Visit(
            @Key(doc = "Households.", min = 1, shorthand = true)
            int households,

            @Key(doc = "Clusters.", def = "30") int clusters) {
        Visit {
            if (clusters > households) {
                throw InputException.atKey("clusters", "more than the households.");
            }
        }
    }

    record Shared(@Key(doc = "Resamples.", def = "1000") int bootstrap) {}

    record Example(
            @Key(doc = "A name.") @Nullable String name,
            @Key(doc = "A seed.", def = "1") long seed,

            @Key(doc = "A share.", def = "0.5", min = 0, max = 1)
            double share,

            @Key(doc = "A design.", def = "simple") Design design,
            @Key(doc = "A flag.", def = "false") boolean dated,
            @Key(doc = "A day.") @Nullable LocalDate firstDay,
            @Key(doc = "A file.") @Nullable Path rates,

            @Key(doc = "A dial.", def = "1", positive = true)
            ByCell dial,

            @Key(doc = "Ages.", min = 0) List<Integer> ages,
            @Key(doc = "Visits.") Map<String, Visit> visits,
            @Key(doc = "", inline = true) Shared shared) {}

    private static Settings parse(String yaml) {
        return Settings.parse(yaml, "s.yaml", Path.of("base"));
    }

    private static Example bind(String yaml) {
        return parse(yaml).bind(Example.class);
    }

    @Test
    void fillsInWhatIsNotWritten() {
        assertThat(bind("{}"))
                .isEqualTo(new Example(
                        null,
                        1,
                        0.5,
                        Design.SIMPLE,
                        false,
                        null,
                        null,
                        ByCell.of(1),
                        List.of(),
                        Map.of(),
                        new Shared(1000)));
    }

    @Test
    void readsEveryKindOfValue() {
        Example read = bind("""
name: no
seed: 9007199254740993
share: 1e-1
design: Two-Stage
dated: yes
first_day: 2023-01-31
rates: rates.csv
ages: 15
visits: {b: 1_000, a: {households: 50, clusters: 5}}
bootstrap: 0
""");
        assertThat(read)
                .isEqualTo(new Example(
                        "no",
                        9007199254740993L,
                        0.1,
                        Design.TWO_STAGE,
                        true,
                        LocalDate.of(2023, 1, 31),
                        Path.of("base/rates.csv"),
                        ByCell.of(1),
                        List.of(15),
                        Map.of("b", new Visit(1000, 30), "a", new Visit(50, 5)),
                        new Shared(0)));
        assertThat(read.visits().keySet()).containsExactly("b", "a");
    }

    @Test
    void aValueBySexAndAgeHoldsFromItsLowerBound() {
        ByCell dial = bind("dial: {female: {25: 0.9, 55: 0.7}}").dial();
        assertThat(List.of(
                        dial.at(Sex.FEMALE, 24),
                        dial.at(Sex.FEMALE, 25),
                        dial.at(Sex.FEMALE, 80),
                        dial.at(Sex.MALE, 80)))
                .containsExactly(1.0, 0.9, 0.7, 1.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
shar: 1 | Did you mean 'share'?
share: .nan | share: '.nan' is not a finite number
share: NaN | share: 'NaN' is not a finite number
share: 1e999 | not a finite number
share: 0,5 | with no commas
share: 1.5 | at most 1
share: | share: this has no value
share: [1] | needs a single value
seed: 1.5 | not a whole number
bootstrap: 3000000000 | bootstrap: 3000000000 is out of range
design: twostage | Did you mean 'two-stage'?
dated: maybe | neither true nor false
first_day: 2023-02-30 | is not a date
ages: [15, -1] | ages.2:
dial: 0 | above 0
dial: {women: 1} | 'women' is not a sex
visits: {a: {clusters: 3}} | visits.a.households: this key is missing
visits: {a: 10} | visits.a.clusters: more than the households
name: again | duplicate key 'name', first given at s.yaml, line 1
share: *half | no anchor
share: a: b | not valid YAML
""")
    void refusesAFaultWithItsLine(String line, String message) {
        assertThatThrownBy(() -> bind("name: x\n" + line + "\n"))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("s.yaml, line 2: ")
                .hasMessageContaining(message);
    }

    @Test
    void refusesYamlThatWouldGrowWithoutBound() {
        StringBuilder yaml = new StringBuilder("a0: &a0 [x, x]\n");
        for (int i = 1; i < 40; i++) {
            yaml.append("a%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1));
        }
        assertThatThrownBy(() -> parse(yaml.toString())).hasMessageContaining("more than 100,000 values");
        assertThatThrownBy(() -> parse("a: " + "[".repeat(5000))).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> parse("# nothing\n")).hasMessageContaining("no settings here");
        assertThatThrownBy(() -> parse("a: 1\n---\na: 2\n")).hasMessageContaining("second document");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-8, false",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "windows-1252, false"
    })
    void readsFilesAsWindowsSavesThem(String charset, boolean mark, @TempDir Path folder) throws IOException {
        Path file = Files.write(
                folder.resolve("s.yaml"),
                ((mark ? "\uFEFF" : "") + "name: enquête\r\nrates: r.csv\r\n").getBytes(Charset.forName(charset)));
        Example read = Settings.read(file).bind(Example.class);
        assertThat(read.name()).isEqualTo("enquête");
        assertThat(read.rates()).isEqualTo(folder.resolve("r.csv"));
    }

    @Test
    void anOverrideChangesOneKeyAndKeepsItsNeighbours() {
        Example read = parse("ages: [15, 25]\nvisits: {a: {households: 50, clusters: 5}}")
                .override("visits.a.clusters=7")
                .override("ages.2=30")
                .override("rates=r.csv")
                .bind(Example.class);
        assertThat(read.visits()).isEqualTo(Map.of("a", new Visit(50, 7)));
        assertThat(read.ages()).containsExactly(15, 30);
        assertThat(read.rates()).isEqualTo(Path.of("r.csv").toAbsolutePath());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "share|write it as key.path=value",
                "share=2|at most 1",
                "shar=1|Did you mean 'share'",
                "ages.3=1|from 1 to 2",
                "dial.female=0.5|which this would lose"
            })
    void aBadOverrideIsBlamedOnTheCommandLine(String assignment, String message) {
        assertThatThrownBy(() ->
                        parse("ages: [15, 25]\ndial: 0.8").override(assignment).bind(Example.class))
                .hasMessageStartingWith("--set " + assignment)
                .hasMessageContaining(message);
    }

    @Test
    void resolvedSettingsReadBackAsTheyWere() {
        Example read = bind(
                "{name: 'a \"b\"', share: 0.1, design: two-stage, first_day: 2023-01-31, rates: r.csv, dial: {male: {55: 0.7}}, visits: {a: 40}}");
        assertThat(bind(Resolved.tree(read, path -> path.getFileName().toString())
                        .toString()))
                .isEqualTo(read);
    }

    @Test
    void aStrayByteIsNamedAndDoesNotGarbleTheRest(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("s.yaml"), "name: café\n");
        Files.write(file, new byte[] {'#', (byte) 0xE9}, StandardOpenOption.APPEND);
        assertThatThrownBy(() -> Settings.read(file)).hasMessageContainingAll("line 2", "UTF-8");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            seed: 1.000                  | '1.000' is read as 1. For thousands, write 1000
            seed: 12.500                 | write 12500
            ages: [1,000, 2,000]         | write 1.000 or 1000
            ages: [0,05]                 | write 0.05.
            dial: {female: 0,8, male: 1} | '0,8' is read as two values
            share: 0,5                   | with no commas
            """)
    void refusesANumberThatMustHoldAnotherCountrysMarks(String yaml, String message) {
        assertThatThrownBy(() -> bind(yaml)).hasMessageContainingAll("line 1", message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ages: [1,5, 2]      | 1
            ages: [0,5,1]       | 2
            dial: 1.500         | 1
            dial: 1.125         | 0
            dial: 0.500         | 0
            ages: [15,25,35]    | 0
            ages: [1, 5, 2]     | 0
            dial: {15: 1,45: 2} | 0
            name: '1.000'       | 0
            """)
    void warnsOfANumberThatMayHoldThem(String yaml, int warnings) {
        bind(yaml);
        assertThat(parse(yaml).warnings()).hasSize(warnings);
    }
}
