package org.netmort.study.testbed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmort.demography.Sex;
import org.netmort.demography.TargetDefinition;
import org.netmort.instrument.household.HouseholdRosters;
import org.netmort.instrument.network.NetworkReports;
import org.netmort.instrument.sibling.SiblingHistories;
import org.netmort.survey.Dataset;
import org.netmort.survey.Survey;
import org.netmort.world.population.People;
import org.netmort.world.population.Population;
import org.netmort.world.truth.Factors;

/** The world comes first, a dial only multiplies it, and the truth is counted from its lives. */
@Tag("slow")
@net.jqwik.api.Tag("slow")
class TrueWorldTest {
    private static final Simulator SIMULATOR = Worlds.simulator();
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String SMALL =
            "{population: {size: 30000, mortality: 3}, networks: {n: {mean_degree: 20}, s: {model: siblings, window_months: 12}}, survey: {design: census}}";
    private static final String OUT_OF_SIGHT = """
            population:
              size: 40000
              village_size: 400
              mortality: 2
              crises: [{first_day: 2024-01-01, last_day: 2024-12-31, multiplier: 5, remotest: 0.3}]
              unreachable: {remotest: 0.3}
            survey: {design: census}
            estimators: [network-survival]
            """;

    private static Census census(String world, String... changes) {
        return SIMULATOR.build(Worlds.scenario(world, changes)).census();
    }

    /** Person by person and day by day. */
    private static double womens45q15(Population population) {
        People people = population.people();
        double[] days = new double[200];
        double[] deaths = new double[200];
        for (int p = 0; p < population.housed(); p++) {
            if (people.sex()[p] == Sex.FEMALE.code()) {
                for (int day = Math.max(people.birth()[p], population.period().start());
                        day < Math.min(0, people.death()[p]);
                        day++) {
                    days[people.ageOn(p, day)]++;
                }
                deaths[people.age(p)] += population.diedInPeriod(p) ? 1 : 0;
            }
        }
        return 1
                - Math.exp(-IntStream.range(15, 60)
                        .mapToDouble(age -> 365 * deaths[age] / days[age])
                        .sum());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "age_groups=[15, 25, 35, 45, 55, 60] | 0.95 | 1.02",
                "age_groups=[15, 30, 50] | 1.1 | 2",
                "nqx=dhs | 0.95 | 1.1"
            })
    void theTrueProbabilityIsOfSingleYearsAndGroupingIsAPartOfTheBias(String change, double least, double most) {
        double truth = womens45q15(Worlds.population(SMALL));
        Census census = census(SMALL, change);
        for (String estimator : List.of("network-survival", "sibling")) {
            Target row =
                    Worlds.targets(census, estimator, TargetDefinition.Q45_15).get(0);
            assertThat(row.truth()).isCloseTo(truth, within(1e-12));
            assertThat(row.parts().grouping()).isBetween(least, most);
            assertThat(row.truth() * row.parts().product()).isCloseTo(row.estimand(), within(1e-12));
        }
    }

    @Test
    void onePeriodHasOneTruth() {
        Census census =
                census(SMALL, "population.crises=[{first_day: 2024-12-01, last_day: 2024-12-31, multiplier: 20}]");
        List<Target> siblings = Worlds.targets(census, "sibling-gakidou-king", TargetDefinition.DEATH_RATE);
        assertThat(siblings.stream().map(Target::truth))
                .containsExactlyElementsOf(
                        Worlds.targets(census, "network-survival", TargetDefinition.DEATH_RATE).stream()
                                .map(Target::truth)
                                .toList());
        // December's deaths are in the histories too, so whole months add little.
        assertThat(siblings.subList(0, 3))
                .allSatisfy(row -> assertThat(row.parts().grouping()).isCloseTo(1, within(0.01)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{model: small-world, mean_degree: 30}",
                "{mean_degree: 30, within: {village: 0.9, region: 0.05}}"
            })
    void deathsOutOfSightStaySoWhateverTheDial(String network) {
        String world = OUT_OF_SIGHT + "networks: {n: " + network + "}";
        double natural = Worlds.mean(census(world), Factors::delta);
        // Two thirds of the dead lived where nobody is interviewed, and nine in ten of their ties were there.
        assertThat(natural).isBetween(0.3, 0.55);
        for (double dial : new double[] {0.5, 0.999, 1.001, 2}) {
            assertThat(Worlds.mean(census(world, "violations.degree_ratio=" + dial), Factors::delta))
                    .isCloseTo(dial * natural, withinPercentage(1));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "illness_withdrawal=0",
                "illness_withdrawal=0.0001",
                "frailty_degree=0.0001",
                "recent_contact={per_year: 1000, within_months: 24}"
            })
    void aMechanismThatDoesNextToNothingChangesNextToNothing(String mechanism) {
        String world = OUT_OF_SIGHT + "networks: {n: {model: small-world, mean_degree: 30}}";
        assertThat(Worlds.mean(census(world, "mechanisms." + mechanism), Factors::delta))
                .isCloseTo(Worlds.mean(census(world), Factors::delta), withinPercentage(0.2));
    }

    @Test
    void overlappingCrisesMultiply() {
        String crisis = "{first_day: 2024-01-01, last_day: 2024-12-31, multiplier: %d}";
        String world = "{population: {size: 5000, crises: [%s]}}";
        assertThat(Worlds.population(world.formatted(crisis.formatted(3) + ", " + crisis.formatted(3)))
                        .people()
                        .death())
                .isEqualTo(Worlds.population(world.formatted(crisis.formatted(9)))
                        .people()
                        .death());
    }

    @Property(tries = 8, seed = "1")
    void noKeyOfTheAnalysisChangesATieOrAnAnswer(@ForAll @IntRange(max = 1_000_000) int seed) throws IOException {
        Random random = new Random(seed);
        Function<String, String> oneOf = choices -> choices.split(";")[random.nextInt(choices.split(";").length)];
        String world = """
                seed: %d
                population: {size: 6000, mortality: 3}
                networks: {n: {model: %s, mean_degree: 20}, k: kin, h: neighbours, s: siblings}
                survey: {design: %s, respondents: 300, clusters: 20, household_survey: {households: 100, clusters: 10}}
                violations: {degree_ratio: %s, precision: 0.7, true_positive_rate: {20: 0.8}, frame_coverage: %s, probe_degree_ratio: %s, probe_reporting_rate: {40: 0.9}, weight_error: {cv: %s}}
                mechanisms: {%s}
                """.formatted(
                        seed,
                        oneOf.apply("mixing;small-world;preferential-attachment"),
                        oneOf.apply("two-stage;simple;quota"),
                        oneOf.apply("1;0.7;{male: {30: 1.4}}"),
                        oneOf.apply("1;0.8"),
                        oneOf.apply("1;0.95"),
                        oneOf.apply("0;{female: 0.3}"),
                        oneOf.apply(
                                "frailty_degree: 0.3;telescoping: 2, age_heaping: 0.3;illness_withdrawal: 0.4, forgetting: 0.2"));
        List<String> analysis = List.of(
                "age_groups=" + oneOf.apply("[15];[15, 30, 50];[0, 5, 15, 20, 40, 60, 80]"),
                "estimators=" + oneOf.apply("[scale-up];[sibling, household]"),
                "weighting=" + oneOf.apply("[none];[design, {method: raked, by: [sex, wealth]}]"),
                "interval=log-t",
                "nqx=dhs",
                "bootstrap=20",
                "confidence=0.8",
                "dansum_children=true",
                "by=[area, month]");
        assertThat(everything(Worlds.testbed(world, analysis.toArray(String[]::new))))
                .isEqualTo(everything(Worlds.testbed(world)));
    }

    private static List<Object> everything(Testbed testbed) throws IOException {
        List<Object> all = new ArrayList<>();
        for (Dataset dataset : testbed.draw(1)) {
            Survey survey = dataset.survey();
            for (Object part : Arrays.asList(
                    survey.design(),
                    survey.respondents().age(),
                    NetworkReports.in(survey),
                    SiblingHistories.in(survey),
                    HouseholdRosters.in(survey))) {
                all.add(JSON.writeValueAsString(part).hashCode());
            }
        }
        Path folder = Files.createTempDirectory("world");
        testbed.writeNetwork(folder);
        for (String name : List.of("people.csv", "ties.csv")) {
            all.add(Arrays.hashCode(Files.readAllBytes(folder.resolve(name))));
            Files.delete(folder.resolve(name));
        }
        Files.delete(folder);
        return all;
    }
}
