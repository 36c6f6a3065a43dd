package org.netmort.study.country;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmort.Reference;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Days;
import org.netmort.demography.Sex;
import org.netmort.spi.Plugins;
import org.netmort.study.run.Preflight;
import org.netmort.study.scenario.ScenarioFile;
import org.netmort.study.testbed.Worlds;
import org.netmort.world.population.Demography;
import org.netmort.world.population.DemographySource;
import org.netmort.world.population.People;
import org.netmort.world.population.Population;
import org.netmort.world.truth.Exposure;

/** The UN's figures for every country. Simulated figures are held to 4.5 standard errors. */
@Tag("slow")
@Tag("exhaustive")
class EveryCountryTest {
    private static final double Z = 4.5;
    private static final int SIZE = 100_000;

    @TempDir
    static Path folder;

    private static List<Country> countries = List.of();

    @BeforeAll
    static void writeAll() throws IOException {
        Prospects prospects =
                new Prospects(new WppSource(Reference.folder("wpp").toString(), folder, note -> {}));
        countries = prospects.countries();
        List<CountryHistory> histories = prospects.histories(countries);
        for (int k = 0; k < countries.size(); k++) {
            histories
                    .get(k)
                    .write(Files.createDirectory(folder.resolve(countries.get(k).code())));
        }
    }

    private static Path rates(String code) {
        return folder.resolve(code).resolve(code + ".csv");
    }

    @Test
    void eachGivesAScenarioThatCheckAccepts() {
        assertThat(countries).hasSize(236).allSatisfy(country -> {
            Path scenario = folder.resolve(country.code()).resolve(CountryHistory.SCENARIO);
            assertThat(Preflight.of(ScenarioFile.load(scenario.toString(), List.of()), Plugins.none())
                            .populations())
                    .isPositive();
        });
    }

    @Test
    void theBundledHistoriesAreWhatTheCommandWrites() {
        assertThat(List.of("RWA", "COD", "BRA").stream()
                        .map(code -> DemographySource.load(rates(code)).years()))
                .containsExactlyElementsOf(List.of("rwanda", "dr-congo", "brazil").stream()
                        .map(name -> DemographySource.load(Path.of(name + "-history"))
                                .years())
                        .toList());
    }

    /** High and low mortality and fertility, HIV, war, immigration and emigration. */
    @ParameterizedTest
    @ValueSource(strings = {"NER", "JPN", "LSO", "SYR", "QAT", "MDA"})
    void aSpreadOfThemHasTheUnsRatesAndAgeStructure(String code) throws IOException {
        Population population = Worlds.population("{population: {size: " + SIZE + ", demography: '" + rates(code)
                + "'}, period: {last_interview: 2021-01-01}}");
        Exposure truth = Exposure.of(population);
        List<String> lines = Files.readAllLines(Reference.folder("wpp").resolve("expected.csv"));
        for (Sex sex : Sex.values()) {
            String[] expected = lines.stream()
                    .filter(line -> line.startsWith(code + ",2020," + sex.label()))
                    .findFirst()
                    .orElseThrow()
                    .split(",", -1);
            assertChance(truth, sex, new AgeRange(0, 5), Double.parseDouble(expected[4]));
            assertChance(truth, sex, new AgeRange(15, 60), Double.parseDouble(expected[5]));
            if (sex == Sex.FEMALE) assertFertility(population, truth, Double.parseDouble(expected[6]));
        }
        assertAges(code);
    }

    private static void assertChance(Exposure truth, Sex sex, AgeRange ages, double expected) {
        double hazard = -Math.log1p(-expected);
        // The expected hazard is put at the age with the fewest people, which can only overstate the error.
        double fewest = IntStream.range(ages.from(), ages.to())
                .mapToDouble(age -> truth.personYears(sex, new AgeRange(age, age + 1)))
                .min()
                .orElseThrow();
        assertThat(-Math.log1p(-truth.probability(sex, ages)))
                .as(sex + " " + ages)
                .isCloseTo(hazard, within(Z * Math.sqrt(hazard / fewest)));
    }

    private static void assertFertility(Population population, Exposure truth, double expected) {
        People people = population.people();
        double total = 0;
        double variance = 0;
        for (int p = 0; p < people.count(); p++) {
            if (people.birth()[p] < -Days.YEAR || people.mother()[p] == People.NOBODY) continue;
            int age = people.ageOn(people.mother()[p], people.birth()[p]);
            double part = 1 / truth.personYears(Sex.FEMALE, new AgeRange(age, age + 1));
            total += part;
            variance += part * part;
        }
        assertThat(total).as("total fertility").isCloseTo(expected, within(Z * Math.sqrt(variance)));
    }

    private static void assertAges(String code) {
        Population population = Worlds.population("population: {size: 30000, demography: '" + rates(code) + "'}");
        People people = population.people();
        List<Demography.Row> rows = DemographySource.load(rates(code)).years().get(2025).rows().stream()
                .filter(row -> row.thousands() != null)
                .toList();
        double all = rows.stream().mapToDouble(Demography.Row::thousands).sum();
        for (Demography.Row row : rows.subList(0, 14)) {
            for (Sex sex : Sex.values()) {
                double expected = 30_000 / all * (sex == Sex.FEMALE ? row.women() : row.thousands() - row.women());
                long found = IntStream.range(0, population.living())
                        .filter(p -> people.sex()[p] == sex.code() && people.age(p) / 5 == row.age() / 5)
                        .count();
                assertThat((double) found)
                        .as(sex + " " + row.age())
                        .isCloseTo(expected, within(Z * Math.sqrt(expected)));
            }
        }
    }
}
