package org.netmort.study.testbed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;
import org.netmort.core.compute.Groups;
import org.netmort.demography.TargetDefinition;
import org.netmort.instrument.network.KnownCounts;
import org.netmort.instrument.network.NetworkReports;
import org.netmort.survey.estimation.Estimate;
import org.netmort.world.population.People;
import org.netmort.world.population.Population;

/** Each cause of noise makes the spread that it names, and moves no mean. */
class NoiseTest {
    private static final String WORLD = """
        population: {size: 12000, regions: 1, village_size: 200, mortality: {scale: 5}}
        networks: {meal: {mean_degree: 20}}
        known_populations: {groups: [{name: many, size: 2000}, {name: others, size: 1000}]}
        survey: {design: census}
        estimators: [network-survival]
        bootstrap: 0
        """;
    private static final Simulator SIMULATOR = Worlds.simulator();
    private static final Population POPULATION = Worlds.population(WORLD);
    private static final int[] ADULTS = Worlds.adults(POPULATION).persons();
    private static final KnownCounts PLAIN = answers(build());

    private static Testbed build(String... changes) {
        return SIMULATOR.build(Worlds.scenario(WORLD, changes));
    }

    private static KnownCounts answers(Testbed world) {
        return Objects.requireNonNull(
                NetworkReports.probed(world.draw(1).get(0).survey()).get(0).known());
    }

    private static DescriptiveStatistics villageMeans(int count, IntUnaryOperator village, IntToDoubleFunction value) {
        Groups villages = Groups.of(count, POPULATION.geography().villages(), village);
        DescriptiveStatistics means = new DescriptiveStatistics();
        for (int v = 0; v < villages.count(); v++) {
            means.addValue(Arrays.stream(villages.members(v))
                    .mapToDouble(value)
                    .average()
                    .orElseThrow());
        }
        return means;
    }

    private static double villageCv(IntToDoubleFunction ofRow) {
        DescriptiveStatistics means =
                villageMeans(ADULTS.length, row -> POPULATION.people().village()[ADULTS[row]], ofRow);
        return means.getStandardDeviation() / means.getMean();
    }

    private static DescriptiveStatistics totals(KnownCounts known) {
        return new DescriptiveStatistics(
                IntStream.range(0, ADULTS.length).mapToDouble(known::total).toArray());
    }

    @Test
    void villagesDifferInSociability() {
        assertThat(villageCv(PLAIN::total)).isLessThan(0.15);
        assertThat(villageCv(answers(build("networks.meal.village_degree_cv=0.5"))::total))
                .isCloseTo(0.5, within(0.07));
    }

    @Test
    void villagesDifferInMortalityAndTheLevelIsKept() {
        Population uneven = Worlds.population(WORLD, "population.village_mortality_cv=0.8");
        DescriptiveStatistics plain = childDeaths(POPULATION);
        assertThat(childDeaths(uneven).getStandardDeviation()).isGreaterThan(2 * plain.getStandardDeviation());
        // Each mean rests on about 7,000 deaths, so their ratio has an error of about 1.5%.
        assertThat(childDeaths(uneven).getMean()).isCloseTo(plain.getMean(), withinPercentage(4.5));
    }

    /** Each village's share of all ever born who died under 15. */
    private static DescriptiveStatistics childDeaths(Population population) {
        People people = population.people();
        return villageMeans(
                people.count(), p -> people.village()[p], p -> !people.isAlive(p) && people.age(p) < 15 ? 1 : 0);
    }

    @Test
    void oneGroupClustersAndTheOtherIsAsItWas() {
        KnownCounts known = answers(build("known_populations.groups.1.clustering=1"));
        assertThat(villageCv(row -> known.answer(row, 0))).isGreaterThan(2 * villageCv(row -> PLAIN.answer(row, 0)));
        assertThat(IntStream.range(0, ADULTS.length)).allMatch(row -> known.answer(row, 1) == PLAIN.answer(row, 1));
    }

    @Test
    void heapedAnswersAreRoundAndRightOnAverage() {
        KnownCounts heaped = answers(build("mechanisms.known_heaping=1"));
        assertThat(IntStream.range(0, ADULTS.length))
                .allMatch(row -> PLAIN.answer(row, 0) > 5
                        ? heaped.answer(row, 0) % 5 == 0
                        : heaped.answer(row, 0) == PLAIN.answer(row, 0));
        assertThat(totals(heaped).getMean()).isCloseTo(totals(PLAIN).getMean(), withinPercentage(1));
    }

    @Test
    void miscountsSpreadTheAnswersAndKeepTheirMean() {
        DescriptiveStatistics miscounted = totals(answers(build("mechanisms.known_count_cv=0.5")));
        assertThat(miscounted.getMean()).isCloseTo(totals(PLAIN).getMean(), withinPercentage(3));
        // A factor of mean 1 multiplies the mean square by 1 + cv², and rounding each tie adds a little.
        assertThat(miscounted.getSumsq() / totals(PLAIN).getSumsq()).isBetween(1.15, 1.4);
    }

    private static Testbed withAll(double size) {
        return build(
                "population.village_mortality_cv=" + size,
                "networks.meal.village_degree_cv=" + size,
                "mechanisms={known_count_cv: " + size + ", known_heaping: " + size + "}",
                "survey={respondents: 600, clusters: 20, allocation_cv: %1$s, listed_size_cv: %1$s, take_cv: %1$s}"
                        .replace("%1$s", String.valueOf(size)));
    }

    @Test
    void theIdentityStaysExact() {
        assertThat(Worlds.targets(withAll(0.5).census(), "network-survival", TargetDefinition.DEATH_RATE))
                .allSatisfy(row -> assertThat(row.predicted()).isCloseTo(row.estimand(), withinPercentage(1e-7)));
    }

    @Test
    void causesThatAreAlmostNothingChangeAlmostNothing() {
        assertThat(withAll(1e-12).estimate(1).rows().stream()
                        .mapToDouble(Estimate::estimate)
                        .toArray())
                .containsExactly(
                        withAll(0).estimate(1).rows().stream()
                                .mapToDouble(Estimate::estimate)
                                .toArray(),
                        within(1e-6));
    }
}
