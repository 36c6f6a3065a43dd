package org.netmort.world.population;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netmort.core.InputException;
import org.netmort.core.compute.Seed;
import org.netmort.core.compute.Workers;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Days;
import org.netmort.demography.Sex;
import org.netmort.study.scenario.Scenario;
import org.netmort.study.testbed.Worlds;
import org.netmort.world.truth.CrudeTruth;
import org.netmort.world.truth.Exposure;

/** Counts are held to 4.5 standard deviations, which a sound simulation misses about once in 150,000 checks. */
@Tag("slow")
class PopulationTest {
    private static final double Z = 4.5;
    private static final String UNEQUAL =
            "{population: {size: 200000, wealth: 0.6, frailty: 0.8, sibship_mortality: 1.5}, period: 60}";
    private static final Population PEOPLE = Worlds.population(UNEQUAL);

    private static void assertRate(Exposure truth, Sex sex, AgeRange ages, double rate) {
        double expected = rate * truth.personYears(sex, ages);
        assertThat((double) truth.deaths(sex, ages))
                .as(sex + " " + ages)
                .isCloseTo(expected, within(Z * Math.sqrt(expected)));
    }

    @Test
    void strongTraitsLeaveTheLevelOfMortalityAsTheDemographyHasIt() {
        // Traits that villages share would add variance beyond Poisson's.
        Exposure truth = Exposure.of(Worlds.population(
                UNEQUAL,
                "population.wealth={effect: 0.6, village_share: 0}",
                "population.frailty={effect: 0.8, village_share: 0}"));
        Demography rates = Demography.load(Path.of("rwanda"));
        for (int age = 5; age < 80; age += 5) {
            assertRate(
                    truth, Sex.FEMALE, new AgeRange(age, age + 5), rates.at(age).female());
            assertRate(
                    truth, Sex.MALE, new AgeRange(age, age + 5), rates.at(age).male());
        }
    }

    @Test
    void aCrisisLeavesTheHouseholdsThatBearItSmaller() {
        Population struck = Worlds.population("""
            population:
              size: 20000
              crises: [{first_day: 2024-01-01, last_day: 2024-12-31, multiplier: 20}]
              crisis_household_share: 0.2
            """);
        int[] living = new int[struck.householdCount()];
        int[] deaths = new int[living.length];
        for (int p = 0; p < struck.housed(); p++) {
            living[struck.people().household()[p]] += p < struck.living() ? 1 : 0;
            deaths[struck.people().household()[p]] += struck.diedInPeriod(p) ? 1 : 0;
        }
        double[] meanSize = IntStream.of(0, 1)
                .mapToDouble(bereaved -> IntStream.range(0, living.length)
                        .filter(home -> Math.min(1, deaths[home]) == bereaved)
                        .map(home -> living[home])
                        .average()
                        .orElseThrow())
                .toArray();
        // At nearly a hundred times the usual hazard, a household loses more than one member on average.
        assertThat(meanSize[1]).isLessThan(meanSize[0] - 0.5);
        assertThat((double) struck.living() / living.length).isCloseTo(4.5, withinPercentage(5));
    }

    @Test
    void theFrailAndThePoorDieYounger() {
        People people = PEOPLE.people();
        int[] dead = IntStream.range(PEOPLE.living(), PEOPLE.housed())
                .filter(p -> people.age(p) < 40)
                .toArray();
        assertThat(Arrays.stream(dead)
                        .mapToDouble(p -> people.frailty()[p])
                        .average()
                        .orElseThrow())
                .isGreaterThan(0.4);
        assertThat(Arrays.stream(dead)
                        .mapToDouble(p -> people.wealth()[p])
                        .average()
                        .orElseThrow())
                .isLessThan(-0.3);
    }

    @Test
    void ratesAreOverriddenAndThenScaled() {
        Exposure truth = Exposure.of(
                Worlds.population(
                        "{population: {size: 100000, wealth: 0, frailty: 0, mortality: {scale: 2, override: [{sex: male, age_from: 20, age_to: 30, rate: 0.02}]}}, period: 36}"));
        assertRate(truth, Sex.MALE, new AgeRange(20, 30), 0.04);
        assertRate(
                truth,
                Sex.FEMALE,
                new AgeRange(20, 25),
                2 * Demography.load(Path.of("rwanda")).at(20).female());
    }

    @Test
    void aUsersFileGivesTheRates(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("rates.csv"),
                "age_from,death_rate_female,death_rate_male,fertility_rate\n0,0.01,0.02,\n15,0.01,0.02,0.15\n45,0.05,0.06,0\n");
        Exposure truth = Exposure.of(Worlds.population(
                "{population: {size: 50000, wealth: 0, frailty: 0}}", "population.demography='" + file + "'"));
        assertRate(truth, Sex.FEMALE, new AgeRange(0, 45), 0.01);
        assertRate(truth, Sex.MALE, new AgeRange(45, 100), 0.06);
        Files.writeString(file, "age_from,death_rate_female,death_rate_male,fertility_rate\n0,12,0.02,\n");
        assertThatThrownBy(() -> Demography.load(file))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("line 2", "death_rate_female", "per 1,000");
    }

    @Test
    void parentsWereAliveAndOfAgeAtEachBirth() {
        People people = PEOPLE.people();
        assertThat(IntStream.range(0, people.count()).filter(p -> {
                    int mother = people.mother()[p];
                    int father = people.father()[p];
                    int day = people.birth()[p];
                    return (mother != People.NOBODY
                                    && (people.sex()[mother] != Sex.FEMALE.code()
                                            || !people.livesOn(mother, day)
                                            || !new AgeRange(14, 51).contains(people.ageOn(mother, day))))
                            || (father != People.NOBODY
                                    && (people.sex()[father] != Sex.MALE.code() || people.ageOn(father, day) < 14));
                }))
                .isEmpty();
        assertThat(IntStream.range(0, PEOPLE.living())
                        .filter(p -> people.mother()[p] == People.NOBODY)
                        .count())
                .isLessThan(PEOPLE.living() / 200);
    }

    @Test
    void theLivingAreAsManyAsAskedAndOrderedByVillageAndHousehold() {
        People people = PEOPLE.people();
        assertThat(IntStream.range(0, people.count()).filter(people::isAlive).count())
                .isEqualTo(200_000)
                .isEqualTo(PEOPLE.living());
        assertThat(Arrays.copyOf(people.household(), PEOPLE.living())).isSorted();
        assertThat(IntStream.range(0, PEOPLE.housed())
                        .filter(p -> PEOPLE.villageOf(people.household()[p]) != people.village()[p]))
                .isEmpty();
        assertThat((double) PEOPLE.living() / PEOPLE.householdCount()).isCloseTo(4.5, withinPercentage(2));
    }

    @Test
    void personYearsAreTheDaysThatEachPersonLivedInThePeriod() {
        People people = PEOPLE.people();
        long days = IntStream.range(0, people.count())
                .mapToLong(p -> Days.overlap(
                        people.birth()[p], people.death()[p], PEOPLE.period().start(), 0))
                .sum();
        assertThat(Exposure.of(PEOPLE).personYears(null, AgeRange.ALL) * Days.YEAR)
                .isCloseTo(days, within(1e-3));
    }

    @Test
    void aCrisisRaisesDeathsInItsMonthAndRegionAlone() {
        CrudeTruth truth = new CrudeTruth(
                Worlds.population(
                        "{population: {size: 200000, regions: 2, crises: [{first_day: 2024-06-01, last_day: 2024-06-30, multiplier: 8, regions: [1]}]}}"));
        double usual = truth.rate(false, "region-2", null);
        double deaths = usual * 100_000 * 30 / Days.CDR_UNIT;
        assertThat(truth.rate(false, "region-1", YearMonth.of(2024, 6)) / usual)
                .isCloseTo(8, within(8 * Z * Math.sqrt(1 / (8 * deaths) + 1 / (12 * deaths))));
        assertThat(truth.rate(false, "region-1", YearMonth.of(2024, 5)) / usual)
                .isCloseTo(1, within(Z / Math.sqrt(deaths)));
        assertThat(truth.rate(false, "region-2", YearMonth.of(2024, 6)) / usual)
                .isCloseTo(1, within(Z / Math.sqrt(deaths)));
    }

    @Test
    void threadsDoNotChangeThePeople() {
        Scenario scenario = Worlds.scenario(UNEQUAL);
        try (Workers one = new Workers(1)) {
            People again = Population.simulate(scenario.population(), scenario.period(), new Seed(1), one)
                    .people();
            assertThat(Arrays.equals(again.death(), PEOPLE.people().death())).isTrue();
            assertThat(Arrays.equals(again.household(), PEOPLE.people().household()))
                    .isTrue();
        }
    }
}
