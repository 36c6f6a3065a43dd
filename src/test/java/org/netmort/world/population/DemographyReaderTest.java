package org.netmort.world.population;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemographyReaderTest {
    private static final String HEADER = "age_from,death_rate_female,death_rate_male,fertility_rate";

    @TempDir
    Path folder;

    private DemographySource read(String... lines) throws IOException {
        return DemographySource.load(Files.writeString(folder.resolve("rates.csv"), String.join("\n", lines)));
    }

    @Test
    void ageLabelsMeanTheirYoungestAge() throws IOException {
        DemographySource source =
                read(HEADER, "<1,0.04,0.05,", "1 to 14,0.002,0.002,", "15-50,0.003,0.004,0.1", "50+,0.03,0.04,");
        assertThat(source.latest().rows()).extracting(Demography.Row::age).containsExactly(0, 1, 15, 50);
        assertThat(source.warnings()).isEmpty();
        assertThatThrownBy(() -> read(HEADER, "0-4,0.01,0.01,", "15-49,0.003,0.004,0.1"))
                .hasMessageContainingAll("line 3", "where the one before it ends");
    }

    @Test
    void yearsMayComeInAnyOrderAndAsPeriods() throws IOException {
        DemographySource source = read(
                "Year," + HEADER,
                "2000-2005,0,0.01,0.01,",
                "1990,0,0.02,0.02,",
                "2000-2005,15,0.01,0.01,0.1",
                "1990,15,0.02,0.02,0.2");
        assertThat(source.years()).containsOnlyKeys(1990, 2000);
        assertThat(source.latest().at(20).fertility()).isEqualTo(0.1);
        assertThat(source.description())
                .startsWith("rates.csv: 4 rows, 2 years from 1990 to 2000; columns Year, age_from");
    }

    @Test
    void chancesOfDyingAreNotTakenForRates() throws IOException {
        assertThatThrownBy(() -> read(HEADER, "0,0.08,0.09,", "15,0.03,0.03,0.1", "80,1,1,"))
                .hasMessageContainingAll("rates.csv", "nqx");
        assertThat(read(HEADER, "0,0.08,0.09,", "15,0.03,0.03,0.1", "80,0.5,0.6,")
                        .warnings())
                .singleElement()
                .asString()
                .contains("life expectancy", "nqx");
    }

    @Test
    void columnsThatMayMatterAreUsedOrNamed() throws IOException {
        DemographySource source =
                read(HEADER + ",population_female,population_male,period,source", "0,0.01,0.01,,4,5,1990,census");
        assertThat(source.latest().at(0).thousands()).isEqualTo(9);
        assertThat(source.warnings()).singleElement().asString().contains("not used: period.");
    }

    @Test
    void allFaultsAreNamedAtOnceByKind() {
        assertThatThrownBy(() -> read(HEADER, "0,40,0.05,", "five,3,0.01,", "15,4,0.01,140", "10,0.01,,"))
                .hasMessageContainingAll(
                        "per 1,000",
                        "Likewise in 2 more: 3, 4.",
                        "'five'",
                        "fertility_rate",
                        "rise",
                        "death_rate_male");
    }
}
