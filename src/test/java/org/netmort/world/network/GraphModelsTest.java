package org.netmort.world.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmort.core.compute.Groups;
import org.netmort.study.testbed.Worlds;
import org.netmort.world.Mechanisms;
import org.netmort.world.Violations;
import org.netmort.world.population.Population;

@Tag("slow")
class GraphModelsTest {
    private static final Population POPULATION = Worlds.population("{population: {size: 3000}}");

    @TempDir
    Path folder;

    private static int[] wholeDegrees(TieModel wiring) {
        Ties ties = Ties.of(wiring, Worlds.WORKERS);
        ties.assertSimple();
        int[] degrees = ties.degrees(POPULATION.living());
        Groups kept = DeadTies.draw(
                "test",
                wiring,
                Worlds.adults(POPULATION),
                POPULATION,
                Violations.none(),
                Mechanisms.none(),
                Worlds.WORKERS);
        IntStream.range(POPULATION.living(), POPULATION.housed())
                .filter(POPULATION::diedInPeriod)
                .flatMap(dead -> Arrays.stream(kept.members(dead - POPULATION.living())))
                .filter(p -> p < POPULATION.living())
                .forEach(p -> degrees[p]++);
        return degrees;
    }

    @Test
    void everybodyInARegularGraphHasOneDegree() {
        assertThat(wholeDegrees(Ties.wiring(POPULATION, "{model: regular, mean_degree: 12}")))
                .containsOnly(12);
    }

    @Test
    void anUnrewiredSmallWorldIsARingWithItsKnownClustering() {
        TieModel ring = Ties.wiring(POPULATION, "{model: small-world, mean_degree: 10, rewiring: 0}");
        assertThat(wholeDegrees(ring)).containsOnly(10);
        // 3(k - 2) / 4(k - 1), but for the few places next to the dead .
        assertThat(NetworkReplay.describe("ring", ring, new TieModel.Reach(1, 0, 0), POPULATION, Worlds.WORKERS)
                        .clustering())
                .isCloseTo(2.0 / 3, within(0.02));
    }

    @ParameterizedTest
    @ValueSource(strings = {"small-world", "preferential-attachment"})
    void meanDegreeIsWithinTwoPercent(String model) {
        int[] degrees = wholeDegrees(Ties.wiring(POPULATION, "{model: " + model + ", mean_degree: 20}"));
        assertThat(Arrays.stream(degrees).average().orElseThrow()).isCloseTo(20, withinPercentage(2));
        assertThat(Arrays.stream(degrees).max().orElseThrow() > 100).isEqualTo(model.startsWith("pref"));
    }

    /** Here, unlike in the mixing model, the dead can be tied to one another. */
    @Test
    void aGraphWithManyDeadCanBeSurveyed() {
        assertThat(Worlds.testbed("""
                        population: {size: 8000, mortality: {scale: 5}}
                        networks: {meal: {model: regular, mean_degree: 20}}
                        survey: {design: simple, respondents: 200}
                        """).census().targets()).anyMatch(row -> row.estimand() > 0);
    }

    @Test
    void aSmallGraphIsRepeatedOverThePopulation() throws IOException {
        Path file = Files.writeString(folder.resolve("triangle.csv"), "1,2\n2,3\n3,1\n");
        assertThat(Arrays.stream(wholeDegrees(Ties.wiring(POPULATION, "{model: file, file: '" + file + "'}")))
                        .filter(degree -> degree != 2)
                        .count())
                .isLessThan(3);
    }
}
