package org.netmort.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmort.core.compute.RandomDraws;
import org.netmort.core.compute.Rows;
import org.netmort.core.compute.Seed;
import org.netmort.study.testbed.Worlds;
import org.netmort.survey.Design;
import org.netmort.world.population.Frame;
import org.netmort.world.population.People;
import org.netmort.world.population.Population;

/** Means over 400 samples are held to 4.5 of their standard errors, which a sound design misses once in 150,000 checks. */
@Tag("slow")
class DesignsTest {
    private static final int SAMPLES = 400;
    private static final double Z = 4.5;
    private static final Population POPULATION = Worlds.population(
            "{population: {size: 30000, village_size: 300, urban_share: 0.3}, period: {months: 6, first_interview: 2024-10-01}, networks: {kin: kin}}");
    private static final Frame FRAME = Worlds.adults(POPULATION);

    private static Sampler sampler(String survey) {
        SurveySpec spec = Worlds.scenario("{survey: " + survey + "}").survey();
        return spec.sampling()
                .sampler(
                        spec,
                        POPULATION,
                        FRAME,
                        () -> IntStream.range(0, FRAME.size())
                                .map(row -> 20_000 + row % 100)
                                .toArray());
    }

    /** Goes with age, wealth and place, and so with every way in which chances differ. */
    private static double value(int row) {
        int person = FRAME.persons()[row];
        People people = POPULATION.people();
        return people.age(person)
                + 10 * people.wealth()[person]
                + (POPULATION.geography().urban()[people.village()[person]] ? 50 : 0);
    }

    private static void assertMean(Sampler sampler, ToDoubleFunction<Sample> statistic, double expected) {
        SummaryStatistics values = new SummaryStatistics();
        for (int k = 0; k < SAMPLES; k++) {
            values.addValue(statistic.applyAsDouble(sampler.draw(new Seed(k))));
        }
        assertThat(values.getMean())
                .isCloseTo(expected, within(Z * values.getStandardDeviation() / Math.sqrt(SAMPLES) + 1e-9 * expected));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{design: census}",
                "{design: census, response_rate: {male: 0.7}}",
                "{design: simple, response_rate: {15: 0.6, 35: 0.9}}",
                "{design: stratified, allocation: equal, urban_oversampling: 2, response_rate: 0.8}",
                "{clusters: 40, respondents: 1000}",
                "{clusters: 60, allocation: equal, urban_oversampling: 3, response_rate: {15: 0.6, 35: 0.9}}",
                "{clusters: 300, respondents: 12000}",
                "{clusters: 20, respondents: 3000}",
                "{clusters: 60, allocation_cv: 0.5, listed_size_cv: 0.8, take_cv: 0.5}",
                "{clusters: 40, respondents: 5000, listed_size_cv: 1, take_cv: 0.55}"
            })
    void weightedTotalsAreUnbiased(String survey) {
        assertMean(
                sampler(survey),
                sample -> IntStream.range(0, sample.rows().length)
                        .mapToDouble(i -> sample.design().weights()[i] * value(sample.rows()[i]))
                        .sum(),
                IntStream.range(0, FRAME.size()).mapToDouble(DesignsTest::value).sum());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"{design: simple}", "{design: quota, passing: {wealth: 1}}", "{clusters: 300}", "{clusters: 15}"
            })
    void samplesAreAsLargeAsAskedAndHoldNobodyTwice(String survey) {
        Sampler sampler = sampler(survey);
        assertMean(sampler, sample -> sample.rows().length, 2400);
        assertThat(sampler.draw(new Seed(1)).rows()).doesNotHaveDuplicates();
        assertThat(IntStream.range(0, FRAME.size()).mapToDouble(sampler::chance).sum())
                .isCloseTo(2400, within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"simple", "stratified", "two-stage"})
    void thoseWhoDoNotAnswerAreNotReplaced(String design) {
        Sampler half = sampler("{design: " + design + ", response_rate: 0.5}");
        assertThat(IntStream.range(0, FRAME.size()).mapToDouble(half::chance).sum())
                .isCloseTo(1200, within(1e-3));
        assertMean(half, sample -> sample.rows().length, 1200);
        assertThat(sampler("{design: " + design + "}").draw(new Seed(1)).rows())
                .contains(half.draw(new Seed(1)).rows());
    }

    @Test
    void aQuotaSamplesMeanIsWhatItsChancesPredictAndNotTheFrames() {
        Sampler sampler = sampler("{design: quota, respondents: 1000, passing: {wealth: 0.8, age: 0.3}}");
        double expected = IntStream.range(0, FRAME.size())
                        .mapToDouble(row -> sampler.chance(row) * value(row))
                        .sum()
                / 1000;
        assertMean(
                sampler,
                sample -> Arrays.stream(sample.rows())
                        .mapToDouble(DesignsTest::value)
                        .average()
                        .orElseThrow(),
                expected);
        assertThat(expected)
                .isGreaterThan(IntStream.range(0, FRAME.size())
                                .mapToDouble(DesignsTest::value)
                                .average()
                                .orElseThrow()
                        + 5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "design: stratified, allocation_cv",
                "strata: none, clusters: 20, respondents: 100, listed_size_cv"
            })
    void weightsVaryAsMuchAsAsked(String key) {
        Sampler sampler = sampler("{" + key + ": 0.5}");
        double size =
                IntStream.range(0, FRAME.size()).mapToDouble(sampler::chance).sum();
        double squares =
                IntStream.range(0, FRAME.size()).mapToDouble(sampler::weight).sum();
        assertThat(Math.sqrt(size * squares / FRAME.size() / FRAME.size() - 1)).isCloseTo(0.5, within(0.03));
    }

    @Test
    void takesVaryAsMuchAsAsked() {
        int[] cluster = sampler("{clusters: 50, households: 1000, take_cv: 0.4}")
                .households()
                .draw(new Seed(1))
                .design()
                .cluster();
        SummaryStatistics takes = new SummaryStatistics();
        IntStream.range(0, 50)
                .forEach(c -> takes.addValue(
                        (double) Arrays.stream(cluster).filter(own -> own == c).count()));
        assertThat(takes.getStandardDeviation() / takes.getMean()).isCloseTo(0.4, within(0.12));
    }

    @Test
    void noQuotaStratumHasASingleRespondent() {
        Design design =
                sampler("{design: quota, respondents: 50}").draw(new Seed(1)).design();
        assertThat(Arrays.stream(design.stratumOfCluster())
                        .boxed()
                        .collect(Collectors.groupingBy(s -> s, Collectors.counting()))
                        .values())
                .allMatch(count -> count >= 2);
    }

    @Test
    void aClusterLiesInOneVillageAndHoldsEveryAdultOfItsHouseholds() {
        Sample sample = sampler("{}").draw(new Seed(1));
        People people = POPULATION.people();
        int[] persons = Rows.pick(FRAME.persons(), sample.rows());
        Set<Integer> homes =
                Arrays.stream(persons).mapToObj(p -> people.household()[p]).collect(Collectors.toSet());
        assertThat(Arrays.stream(FRAME.persons())
                        .filter(p -> homes.contains(people.household()[p]))
                        .count())
                .isEqualTo(persons.length);
        assertThat(IntStream.range(0, persons.length)
                        .mapToObj(i -> List.of(sample.design().cluster()[i], people.village()[persons[i]]))
                        .distinct())
                .hasSize(130);
    }

    @Test
    void allocationKeepsTheTotalAndGivesEachStratumTwo() {
        assertThat(Strata.allocate(new double[] {1, 100, 100}, 10, "key")).containsExactly(2, 4, 4);
        assertThat(Strata.allocate(new double[] {10, 21, 69}, 30, "key")).containsExactly(3, 6, 21);
    }

    @Test
    void chancesInProportionToSizeStopAtOne() {
        assertThat(RandomDraws.proportional(new double[] {100, 10, 1, 1, 0}, 3)).containsExactly(1, 1, 0.5, 0.5, 0);
    }
}
