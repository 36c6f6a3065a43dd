package org.netmort.world.population;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netmort.core.compute.Groups;
import org.netmort.demography.Days;
import org.netmort.study.scenario.Scenario;
import org.netmort.study.testbed.Worlds;

/** Counts are held to 4.5 standard deviations. */
@Tag("slow")
class HistoryTest {
    private static final double Z = 4.5;

    @TempDir
    Path folder;

    private static ExpectedPopulation outlook(String yaml) {
        Scenario scenario = Worlds.scenario(yaml);
        return new ExpectedPopulation(scenario.population(), scenario.period());
    }

    private static long count(People people, IntPredicate test) {
        return IntStream.range(0, people.count()).filter(test).count();
    }

    private static void assertCount(long found, double expected) {
        assertThat((double) found).isCloseTo(expected, within(Z * Math.sqrt(expected)));
    }

    @Test
    void aLifeLineChangesRateOnNewYearsDay() {
        double[] before =
                IntStream.rangeClosed(0, Schedule.AGES).asDoubleStream().toArray();
        double[] after = Arrays.stream(before).map(hazard -> 3 * hazard).toArray();
        // Born on 1 October: a quarter of each year of age at 1, and then three quarters at 3.
        LifeLine line = new LifeLine(before, after, 0.75);
        assertThat(line.hazardBy(2.25)).isEqualTo(5.25);
        assertThat(line.hazardBy(2.5)).isEqualTo(6);
        assertThat(line.ageAt(5.125)).isEqualTo(2.125);
        assertThat(line.ageAt(6)).isEqualTo(2.5);
    }

    @Test
    void birthsAndDeathsFollowEachCalendarYearsRates() throws IOException {
        StringBuilder csv = new StringBuilder("year,age_from,death_rate_female,death_rate_male,fertility_rate\n");
        double[][] years = {{2000, 0.02, 0.2}, {2015, 0.1, 0.1}, {2016, 0.01, 0.25}};
        for (double[] year : years) {
            String deaths = "," + year[1] + "," + year[1] + ",";
            csv.append((int) year[0] + ",0" + deaths + "\n" + (int) year[0] + ",15" + deaths + year[2] + "\n");
            csv.append((int) year[0] + ",45" + deaths + "\n");
        }
        Path file = Files.writeString(folder.resolve("rates.csv"), csv);
        People people = Worlds.population(
                        "{population: {size: 40000, wealth: 0, frailty: {effect: 0.5, village_share: 0}}, period: {last_interview: 2018-01-01}}",
                        "population.demography='" + file + "'")
                .people();
        for (int k = 0; k < years.length; k++) {
            int from = (int) ((2014 + k - 2018) * Days.YEAR);
            int to = from + Days.YEAR;
            double lived = 0;
            double fertile = 0;
            for (int p = 0; p < people.count(); p++) {
                int birth = people.birth()[p];
                lived += Days.overlap(birth, people.death()[p], from, to);
                int end = Math.min(people.death()[p], birth + 45 * Days.YEAR);
                fertile += people.sex()[p] == 0 ? Days.overlap(birth + 15 * Days.YEAR, end, from, to) : 0;
            }
            assertCount(
                    count(people, p -> people.death()[p] >= from && people.death()[p] < to),
                    years[k][1] * lived / Days.YEAR);
            assertCount(
                    count(people, p -> people.birth()[p] >= from && people.birth()[p] < to),
                    years[k][2] * fertile / Days.YEAR);
        }
    }

    @Test
    void aHistoryIsBentExactlyToItsIndicatorsEachOfWhichHoldsUntilNextGiven() {
        RateHistory history = outlook("""
                    population:
                      history:
                        1990: {tfr: 6.9, q5_0: 0.15, q45_15: {female: 0.3, male: 0.37}}
                        2010: {q5_0: 0.05}
                    """).history;
        for (int year : new int[] {1900, 2009, 2010, 2030}) {
            Schedule rates = history.in(year);
            assertThat(rates.totalFertility()).isCloseTo(6.9, within(1e-9));
            assertThat(1 - rates.survival(1, 5)).isCloseTo(year < 2010 ? 0.15 : 0.05, within(1e-9));
            assertThat(1 - rates.survival(0, 60) / rates.survival(0, 15)).isCloseTo(0.3, within(1e-9));
            assertThat(1 - rates.survival(1, 60) / rates.survival(1, 15)).isCloseTo(0.37, within(1e-9));
        }
        Schedule adults =
                outlook("population: {history: {2000: {q45_15: 0.4}}}").history.in(2000);
        assertThat(1 - adults.survival(0, 60) / adults.survival(0, 15)).isCloseTo(0.4, within(1e-9));
        assertThatThrownBy(() -> outlook("population: {history: {90: {tfr: 3}}}"))
                .hasMessageContainingAll("population.history.90", "not a year");
    }

    @Test
    void aHistoryHasTheCountedPeopleOfEachSexAndAge() {
        ExpectedPopulation outlook =
                outlook("{population: {demography: rwanda-history}, period: {last_interview: 2000-01-01}}");
        Demography counted = RateHistory.inForce(
                DemographySource.load(Path.of("rwanda-history")).years(), 2000);
        double all =
                counted.counted().stream().mapToDouble(Demography.Row::people).sum();
        for (Demography.Row row : counted.counted().subList(0, 14)) {
            double women = outlook.living((sex, age) -> sex.code() == 0 && age / 5 == row.age() / 5 ? 1 : 0);
            assertThat(row.women()).isCloseTo(women * all / 1e6, withinPercentage(1e-6));
        }
    }

    @Test
    void aCrisisInAHistoryDentsTheCohortsThatItStruck() {
        String calm = "population: {size: 40000, demography: brazil-history, wealth: 0, frailty: 0}";
        ExpectedPopulation outlook = outlook(calm);
        People people = Worlds.population(
                        calm,
                        "population.crises=[{first_day: 2020-01-01, last_day: 2020-12-31, multiplier: 100, age_from: 50}]")
                .people();
        // Those now 55 to 59 were 50 or over throughout, and those now 40 to 49 were spared.
        double spared = outlook.living((sex, age) -> age / 10 == 4 ? 1 : 0);
        double left = outlook.living((sex, age) -> age / 5 == 11
                ? Math.exp(-99 * outlook.history.in(2020).mortality(sex.code(), age - 5) / 2
                        - 99 * outlook.history.in(2020).mortality(sex.code(), age - 4) / 2)
                : 0);
        assertThat(left).isLessThan(0.7 * outlook.living((sex, age) -> age / 5 == 11 ? 1 : 0));
        assertCount(
                count(people, p -> people.isAlive(p) && people.age(p) / 5 == 11),
                left / spared * count(people, p -> people.isAlive(p) && people.age(p) / 10 == 4));
        assertThat(count(people, people::isAlive)).isEqualTo(40_000);
    }

    @Test
    void aWiderSpreadOfFertilityGivesPeopleMoreSiblings() {
        double[] siblings = Arrays.stream(new double[] {0.1, 0.6})
                .map(cv -> {
                    Population population = Worlds.population("population: {size: 10000, fertility_cv: " + cv + "}");
                    int[] mothers = population.people().mother();
                    Groups sibships = population.sibships();
                    return IntStream.range(0, population.living())
                            .filter(p -> mothers[p] != People.NOBODY)
                            .map(p -> sibships.size(mothers[p]) - 1)
                            .average()
                            .orElseThrow();
                })
                .toArray();
        // In proportion to 1 + cv², but for the spacing of births.
        assertThat(siblings[1] / siblings[0]).isCloseTo(1.36 / 1.01, withinPercentage(10));
    }
}
