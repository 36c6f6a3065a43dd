package org.netmort.world.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netmort.core.compute.Workers;
import org.netmort.demography.ByCell;
import org.netmort.study.scenario.Scenario;
import org.netmort.study.testbed.Worlds;
import org.netmort.world.population.Frame;
import org.netmort.world.population.People;
import org.netmort.world.population.Population;

@Tag("slow")
class MixingModelTest {
    /** Two regions of two districts each, so that every kind of block is drawn. */
    private static final Population POPULATION = Worlds.population("{population: {size: 60000, regions: 2}}");

    private static final People PEOPLE = POPULATION.people();
    private static final TieModel WIRING =
            Ties.wiring(POPULATION, "{mean_degree: 40, within: {village: 0.5, region: 0.3}}");
    private static final Ties TIES = Ties.of(WIRING, Worlds.WORKERS);

    @Test
    void tiesHaveNoLoopsOrRepeatsAndAreTheSameOnOneThread() {
        TIES.assertSimple();
        try (Workers one = new Workers(1)) {
            assertThat(Arrays.equals(Ties.of(WIRING, one).sorted(), TIES.sorted()))
                    .isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource({"500,108,0.6", "3000,251,0.6", "20000,251,1.2", "20000,2,0"})
    void meanDegreeIsWithinTwoPercentEvenInCrowdedPlaces(int size, int degree, double cv) {
        Ties ties = Ties.of(
                Ties.wiring(
                        Worlds.population("{population: {size: " + size + "}}"),
                        "{mean_degree: " + degree + ", degree_cv: " + cv + "}"),
                Worlds.WORKERS);
        ties.assertSimple();
        assertThat(2.0 * ties.sorted().length / size).isCloseTo(degree, withinPercentage(2));
    }

    @Test
    void theDeadAreAsSociableAsTheirVillage() {
        TieModel uneven = Ties.wiring(POPULATION, "{mean_degree: 40, village_degree_cv: 0.5}");
        int[] degrees = Ties.of(uneven, Worlds.WORKERS).degrees(POPULATION.living());
        SimpleRegression line = new SimpleRegression();
        for (int dead = POPULATION.living(); dead < POPULATION.housed(); dead++) {
            int village = PEOPLE.village()[dead];
            line.addData(
                    Arrays.stream(degrees, POPULATION.firstOf(village), POPULATION.firstOf(village + 1))
                                    .average()
                                    .orElseThrow()
                            / 40,
                    uneven.usualTies(dead) / WIRING.usualTies(dead));
        }
        assertThat(line.getSlope()).isCloseTo(1, within(0.05));
    }

    @Test
    void tiesReachAsFarAsAsked() {
        double village = TIES.share((a, b) -> PEOPLE.village()[a] == PEOPLE.village()[b]);
        assertThat(village)
                .isCloseTo(0.5, within(0.001))
                .isEqualTo((double) TIES.reach().village() / TIES.reach().ties());
        assertThat(TIES.share((a, b) -> POPULATION.region(a) != POPULATION.region(b)))
                .isCloseTo(0.2, within(0.001));
    }

    @Test
    void peoplePreferTheirOwnSexAndAge() {
        Ties blind = Ties.of(
                Ties.wiring(POPULATION, "{mean_degree: 10, age_preference: 0, sex_preference: 0}"), Worlds.WORKERS);
        BiPredicate<Integer, Integer> sameSex = (a, b) -> PEOPLE.sex()[a] == PEOPLE.sex()[b];
        BiPredicate<Integer, Integer> likeAge = (a, b) -> Math.abs(PEOPLE.age(a) - PEOPLE.age(b)) <= 5;
        assertThat(blind.share(sameSex)).isCloseTo(0.5, within(0.01));
        assertThat(TIES.share(sameSex)).isCloseTo(0.3 + 0.7 * 0.5, within(0.02));
        assertThat(TIES.share(likeAge)).isGreaterThan(2 * blind.share(likeAge));
    }

    @Test
    void degreesAreSkewedAndFollowSexAndAge() {
        int[] degrees = Ties.of(
                        Ties.wiring(
                                POPULATION, "{mean_degree: 20, sex_preference: 0, degree_by: {female: {0: 1, 30: 2}}}"),
                        Worlds.WORKERS)
                .degrees(POPULATION.living());
        Map<Boolean, Double> means = IntStream.range(0, degrees.length)
                .boxed()
                .collect(Collectors.partitioningBy(
                        p -> PEOPLE.sex()[p] == 0 && PEOPLE.age(p) >= 30, Collectors.averagingDouble(p -> degrees[p])));
        assertThat(means.get(true) / means.get(false)).isCloseTo(2, withinPercentage(5));
        assertThat(Arrays.stream(degrees).sorted().toArray()[degrees.length / 2])
                .isLessThan(19);
    }

    @Test
    void theTallyIsWhatTheTiesAddUpTo() {
        Frame frame = Worlds.adults(POPULATION);
        Scenario usual = Worlds.scenario("{}");
        KnownPopulations known = KnownPopulations.draw(
                usual.knownPopulations(), ByCell.of(1), usual.worldCells(), WIRING, POPULATION, frame, Worlds.WORKERS);
        TieCounts tally = new TieCounts(WIRING, frame, known, Worlds.WORKERS);
        int groups = known.groups().size();
        int[] toFrame = new int[POPULATION.living()];
        short[] counts = new short[frame.size() * groups];
        for (long tie : TIES.sorted()) {
            for (int[] ends : new int[][] {{(int) tie, (int) (tie >> 32)}, {(int) (tie >> 32), (int) tie}}) {
                if (!frame.includes(ends[0])) {
                    continue;
                }
                toFrame[ends[1]]++;
                for (int g = 0; g < groups; g++) {
                    counts[frame.rows()[ends[0]] * groups + g] += (short) (known.memberships()[ends[1]] >> g & 1);
                }
            }
        }
        assertThat(IntStream.range(0, toFrame.length).filter(p -> tally.toFrame(p) != toFrame[p]))
                .isEmpty();
        assertThat(Arrays.equals(tally.knownCounts(), counts)).isTrue();
        assertThat(groups).isEqualTo(22);
        assertThat(known.totalSize())
                .isEqualTo(Arrays.stream(known.memberships())
                        .map(Integer::bitCount)
                        .sum())
                .isCloseTo(1_186_543 * 60_000.0 / 10_718_378, within(11.0));
    }
}
