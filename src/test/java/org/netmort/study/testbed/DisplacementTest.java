package org.netmort.study.testbed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netmort.core.InputException;
import org.netmort.core.compute.Workers;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Days;
import org.netmort.demography.TargetDefinition;
import org.netmort.world.network.NetworkSpec;
import org.netmort.world.network.TieModel;
import org.netmort.world.population.Move;
import org.netmort.world.population.People;
import org.netmort.world.population.Population;
import org.netmort.world.truth.CrudeTruth;
import org.netmort.world.truth.Exposure;

/** Counts are held to 4.5 standard deviations. */
@Tag("slow")
class DisplacementTest {
    private static final double Z = 4.5;
    private static final String FLIGHT = "population.displacement.";
    private static final String WORLD = """
        population:
          size: 5000
          regions: 2
          village_size: 200
          household_moves: 0.2
          mortality: {scale: 4}
          crises: [{first_day: 2024-01-01, last_day: 2024-12-31, multiplier: 4, regions: [1]}]
          displacement:
            {first_day: 2024-03-01, last_day: 2024-08-31, regions: [1], share: 0.6, split: 0.3, abroad: 0.2, camps: 0.3, hosted: 0.5}
        networks:
          meal: {model: mixing, mean_degree: 20}
        survey: {design: census}
        age_groups: [15, 50]
        bootstrap: 0
        """;
    private static final Population FLED = Worlds.population(WORLD);
    private static final Population STAYED = Worlds.population(WORLD, FLIGHT + "share=0");

    private static long count(Population population, IntPredicate test) {
        return IntStream.range(0, population.remembered()).filter(test).count();
    }

    private static int[] deathsBefore(int day, Population population) {
        return Arrays.stream(population.people().death())
                .filter(death -> death < day)
                .sorted()
                .toArray();
    }

    @Test
    void withNobodyFleeingTheWorldIsAsWithoutTheKey() {
        People plain =
                Worlds.population(WORLD.replaceAll("  displacement:\n.*\n", "")).people();
        assertThat(STAYED.people()).usingRecursiveComparison().isEqualTo(plain);
        assertThat(Worlds.population(WORLD, FLIGHT + "share=0.000001").people().death())
                .isEqualTo(plain.death());
    }

    @Test
    void aFlightChangesNoEarlierDeathAndNoneAtAllBetweenEqualPlaces() {
        int first = -306;
        assertThat(deathsBefore(first, FLED)).isEqualTo(deathsBefore(first, STAYED));
        assertThat(deathsBefore(0, FLED).length).isLessThan(deathsBefore(0, STAYED).length);
        String everywhere = "population.crises.1.regions=[1, 2]";
        assertThat(deathsBefore(0, Worlds.population(WORLD, everywhere, FLIGHT + "abroad=0")))
                .isEqualTo(deathsBefore(0, Worlds.population(WORLD, everywhere, FLIGHT + "share=0")));
    }

    @ParameterizedTest
    @CsvSource({"1, 0.05", "3, 0.15"})
    void thoseWhoFleeDieAtTheRateOfTheirNewPlaceTimesTheirOwn(double mortality, double rate) {
        Population population = Worlds.population("""
            population:
              size: 10000
              regions: 2
              wealth: 0
              frailty: 0
              mortality: {override: [{age_from: 0, rate: 0.05}]}
              crises: [{first_day: 2024-01-01, last_day: 2024-12-31, multiplier: 6, regions: [1]}]
              displacement: {first_day: 2024-03-01, regions: [1], share: 0.9, abroad: 0.5}
            """, FLIGHT + "mortality=" + mortality);
        People people = population.people();
        double expected = rate
                / Days.YEAR
                * IntStream.range(0, population.remembered())
                        .filter(population::isDisplaced)
                        .mapToLong(p -> Days.overlap(people.birth()[p], people.death()[p], population.fledOn(p), 0))
                        .sum();
        assertThat((double) count(population, p -> population.isDisplaced(p) && !people.isAlive(p)))
                .isCloseTo(expected, within(Z * Math.sqrt(expected)));
        assertThat(count(
                        population,
                        p -> people.mother()[p] != People.NOBODY
                                && !people.livesOn(people.mother()[p], people.birth()[p])))
                .as("children of dead mothers")
                .isZero();
    }

    @Test
    void theShareIsKeptWhileTheRichAndTheBereavedFleeMore() {
        Population population = Worlds.population(
                WORLD,
                "population.displacement={first_day: 2024-12-31, share: 0.3, wealth: 1, bereavement: 5}",
                "population.wealth=0");
        IntPredicate fled = home -> population.isDisplaced(population.residents()[home]);
        int[] homes = IntStream.range(0, population.householdCount())
                .filter(population::isOccupied)
                .toArray();
        assertThat((double) Arrays.stream(homes).filter(fled).count() / homes.length)
                .isCloseTo(0.3, within(Z * Math.sqrt(0.21 / homes.length)));
        assertThat(IntStream.range(population.living(), population.housed())
                        .filter(population::diedInPeriod)
                        .mapToDouble(dead -> fled.test(population.people().household()[dead]) ? 1 : 0)
                        .average()
                        .orElseThrow())
                .isGreaterThan(0.42);
        assertThat(IntStream.range(0, population.living())
                        .filter(population::isDisplaced)
                        .mapToDouble(p -> population.people().wealth()[p])
                        .average()
                        .orElseThrow())
                .isGreaterThan(0.2);
    }

    @Test
    void truthIsCountedDayByDayWhereItWasLived() {
        People people = FLED.people();
        double[] days = new double[2];
        double[] deaths = new double[2];
        for (int p = 0; p < people.count(); p++) {
            for (int day = Math.max(people.birth()[p], FLED.period().start());
                    day < 0 && day <= people.death()[p];
                    day++) {
                int village = FLED.villageOn(p, day);
                if (village == People.ABROAD) break;
                (day == people.death()[p] ? deaths : days)[FLED.geography().region()[village]]++;
            }
        }
        assertThat(count(FLED, p -> FLED.isAbroad(p) && !people.isAlive(p))).isPositive();
        for (int region = 0; region < 2; region++) {
            assertThat(new CrudeTruth(FLED).rate(false, "region-" + (region + 1), null))
                    .isCloseTo(Days.CDR_UNIT * deaths[region] / days[region], within(1e-12));
        }
        assertThat(Exposure.of(FLED).rate(null, AgeRange.ALL) / Days.YEAR)
                .isCloseTo((deaths[0] + deaths[1]) / (days[0] + days[1]), within(1e-15));
    }

    @Test
    void rostersHoldEveryDayAndDeathOfTheHouseholdsThatLast() {
        People people = FLED.people();
        Map<Integer, Move> moves = FLED.moves().stream().collect(Collectors.toMap(Move::person, move -> move));
        double days = 0;
        double deaths = 0;
        for (int p = 0; p < FLED.remembered(); p++) {
            Move move = moves.getOrDefault(p, new Move(p, FLED.period().start(), 0));
            if (FLED.isOccupied(move.from())) {
                days += Days.overlap(
                        people.birth()[p], people.death()[p], FLED.period().start(), move.day());
            }
            if (!FLED.isAbroad(p) && FLED.isOccupied(people.household()[p])) {
                days += Days.overlap(people.birth()[p], people.death()[p], move.day(), 0);
                deaths += FLED.diedInPeriod(p) ? 1 : 0;
            }
        }
        assertThat(moves.keySet())
                .as("some join a household and die in it")
                .anyMatch(p -> !FLED.isAbroad(p) && !people.isAlive(p));
        Census census =
                Worlds.testbed(WORLD, "networks={home: {model: household}}").census();
        assertThat(Worlds.targets(census, "household", TargetDefinition.CDR)
                        .get(0)
                        .estimand())
                .isCloseTo(Days.CDR_UNIT * deaths / days, withinPercentage(1e-7));
    }

    @Test
    void tiesAreThoseOfHomeLessThoseToPeopleAbroad() {
        NetworkSpec meal = Worlds.scenario(WORLD).networks().get("meal");
        int[] number = FLED.flight().number();
        int[] ties = new int[FLED.remembered()];
        try (Workers one = new Workers(1)) {
            TieModel.of("meal", meal, FLED.atHome(), 0, one).stream(
                    one,
                    (from, to, count) -> IntStream.range(0, count)
                            .filter(k -> !FLED.isAbroad(number[from[k]]) && !FLED.isAbroad(number[to[k]]))
                            .forEach(k -> ties[number[from[k]]]++));
            assertThat(Arrays.stream(ties).sum()).isPositive();
            TieModel.of("meal", meal, FLED, 0, one).stream(
                    one, (from, to, count) -> Arrays.stream(from, 0, count).forEach(p -> ties[p]--));
        }
        assertThat(ties).containsOnly(0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "mixing | {respondents: 300, clusters: 12, listed_before_flight: true, household_survey: {households: 100, listed_before_flight: true}}",
                "small-world | {design: quota, respondents: 300, passing: {displaced: 1}}"
            })
    void thePartsAndTheIdentityStayExact(String model, String survey) {
        List<Target> rows = Worlds.testbed(
                        WORLD,
                        "survey=" + survey,
                        "by=[area]",
                        "networks={meal: {model: " + model
                                + ", mean_degree: 20}, kin: {model: kin}, next: {model: neighbours}, sibs: {model: siblings}}",
                        "mechanisms={lost_news: {kin: 0.5, neighbours: 0.5, ties: 0.5}, telescoping: 2}")
                .census()
                .targets();
        assertThat(rows.stream().filter(row -> row.estimand() > 0 && row.truth() > 0))
                .anyMatch(row -> row.key().estimator().equals("network-survival"))
                .allSatisfy(row -> {
                    assertThat(row.predicted()).isCloseTo(row.estimand(), withinPercentage(1e-7));
                    assertThat(row.truth() * row.parts().product()).isCloseTo(row.estimand(), withinPercentage(1e-7));
                });
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "population.displacement.first_day=2022-01-01 | only from 2023-01-01",
                "period.first_interview=2024-08-31 | before the interviews start, on 2024-08-31",
                "population.displacement.last_day=2024-01-01 | Swap",
                "population.displacement.regions=[3] | only 2 regions",
                "population.displacement={first_day: 2024-03-01, share: 1, abroad: 1} | population.displacement"
            })
    void whatCannotBeSimulatedIsRefused(String change, String message) {
        assertThatThrownBy(() -> Worlds.testbed(WORLD, change))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "mechanisms.lost_news.ties=0.5",
                "survey.listed_before_flight=true",
                "survey={design: quota, passing: {displaced: 1}}"
            })
    void keysOfFlightNeedOne(String change) {
        assertThatThrownBy(() -> Worlds.scenario("{}", change)).hasMessageContaining("population.displacement");
    }
}
