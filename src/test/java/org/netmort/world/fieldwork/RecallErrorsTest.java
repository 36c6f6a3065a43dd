package org.netmort.world.fieldwork;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netmort.demography.AgeRange;
import org.netmort.demography.TargetDefinition;
import org.netmort.instrument.household.HouseholdRosters;
import org.netmort.instrument.network.NetworkReports;
import org.netmort.instrument.sibling.SiblingHistories;
import org.netmort.study.testbed.Census;
import org.netmort.study.testbed.Simulator;
import org.netmort.study.testbed.Target;
import org.netmort.study.testbed.Worlds;
import org.netmort.survey.Dataset;

/** Censuses of one world with all four instruments. Rosters, the least precise, list about 1,300 deaths. */
@Tag("slow")
class RecallErrorsTest {
    private static final Simulator SIMULATOR = Worlds.simulator();
    private static final String WORLD = """
population: {size: 30000, mortality: 8, village_size: 150}
known_populations: {groups: [{name: teachers, size: 3000}]}
networks: {n: {mean_degree: 10}, h: {model: household}, s: {model: siblings, window_months: 24}}
survey: {design: census}
estimators: [scale-up, network-cdr, sibling, household]
age_groups: [15]
bootstrap: 0
""";
    private static final List<String> ESTIMATORS = List.of("scale-up", "network-cdr", "sibling", "household");

    private static Census census(String mechanisms) {
        return SIMULATOR
                .build(Worlds.scenario(WORLD, "mechanisms={" + mechanisms + "}"))
                .census();
    }

    private static List<Dataset> answers(String mechanisms) {
        return SIMULATOR
                .build(Worlds.scenario(
                        WORLD,
                        "mechanisms={" + mechanisms + "}",
                        "violations={true_positive_rate: 0.9, precision: 0.9}"))
                .draw(1);
    }

    /** Real over perfect answers, in an estimator's first row. */
    private static double effect(Census census, String estimator) {
        return census.targets().stream()
                .filter(row -> row.key().estimator().equals(estimator))
                .findFirst()
                .orElseThrow()
                .parts()
                .reporting();
    }

    /** Forgetting keeps (1 - exp(-fT)) / fT, and a shift of s gives (T + s) / T. Siblings' T is two years, and the others' one. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "forgetting: 1 | 0.632 | 0.432",
                "telescoping: 6 | 1.5 | 1.25",
                "telescoping: {sd_months: 4} | 1 | 1",
                "interviewers: {missed_deaths: 0.3} | 0.7 | 0.7"
            })
    void anErrorActsOnEveryInstrument(String mechanism, double overAYear, double overTwo) {
        Census census = census(mechanism);
        // A lost sibling takes exposure along, and the population grew: with chance, these come to under 8%.
        for (String estimator : ESTIMATORS) {
            assertThat(effect(census, estimator))
                    .as(estimator)
                    .isCloseTo(estimator.equals("sibling") ? overTwo : overAYear, withinPercentage(8));
        }
    }

    @ParameterizedTest
    @CsvSource({"probed_networks,scale-up", "counted_networks,network-cdr", "siblings,sibling", "rosters,household"})
    void anInstrumentsOwnSizesReplaceTheCommonOnesForItAlone(String instrument, String estimator) {
        String errors =
                "forgetting: 0.5, telescoping: 2, age_heaping: 0.3, age_overstatement: 2, missing_age: 0.1, missing_sex: 0.1";
        Census common = census(errors + ", interviewers: {missed_deaths: 0.2}");
        Census own = census("by_instrument: {" + instrument + ": {" + errors + ", missed_deaths: 0.2}}");
        for (String other : ESTIMATORS) {
            assertThat(effect(own, other)).as(other).isEqualTo(other.equals(estimator) ? effect(common, other) : 1);
        }
    }

    @Test
    void anErrorOfAgeLeavesTheRatesOfAllAgesAlone() {
        Census census = census("age_heaping: 0.5, age_overstatement: {years: 2, age_from: 0}, missing_age: 0.2");
        assertThat(List.of(effect(census, "network-cdr"), effect(census, "household")))
                .containsOnly(1.0);
    }

    @Test
    void childrenHeapedOutOfTheUnderFivesLeaveItsExposureToo() {
        // Ages 3 and 4 hold about two fifths of the children and few of their deaths.
        Census census = census("age_heaping: 1");
        assertThat(underFive(census, "network-cdr")).isBetween(1.2, 5.0 / 3);
        assertThat(underFive(census, "household")).isBetween(1.2, 5.0 / 3);
        assertThat(underFive(census("missing_age: 0.3"), "network-cdr")).isCloseTo(1, within(0.08));
    }

    private static double underFive(Census census, String estimator) {
        return Worlds.targets(census, estimator, TargetDefinition.CDR).stream()
                .filter(row -> row.key().ages().equals(AgeRange.UNDER_FIVE))
                .findFirst()
                .orElseThrow()
                .parts()
                .reporting();
    }

    @Test
    void errorsNextToNothingChangeNothing() {
        Census census = census("""
forgetting: 1e-12, telescoping: {shift_months: 1e-12, sd_months: 1e-12}, age_heaping: 1e-12, age_overstatement: 1e-12,
missing_age: 1e-12, missing_sex: 1e-12, interviewers: {size_sd: 1e-12, missed_deaths: 1e-12}, miscount: {sd: 1e-12}""");
        assertThat(census.targets().stream().mapToDouble(Target::estimand).toArray())
                .containsExactly(census("").targets().stream()
                        .mapToDouble(Target::estimand)
                        .toArray());
    }

    @Test
    void oneErrorLeavesTheDrawsOfTheOthersAlone() {
        String others =
                "forgetting: 0.5, telescoping: {sd_months: 2}, missing_sex: 0.2, miscount: {sd: 0.3}, sibling_omission: {dead: 0.2}, household_reports: {invented: 0.2}";
        List<Dataset> before = answers(others);
        List<Dataset> after = answers(others + ", age_heaping: 0.5, missing_age: 0.1");
        assertThat(ageless(after)).isEqualTo(ageless(before));
        assertThat(rosters(after).age()).isNotEqualTo(rosters(before).age());
    }

    /** A fingerprint of each answer that is not about an age. */
    private static List<Integer> ageless(List<Dataset> surveys) {
        NetworkReports probed = NetworkReports.in(surveys.get(0).survey()).get(0);
        NetworkReports counted = NetworkReports.in(surveys.get(0).survey()).get(1);
        return List.of(
                Arrays.hashCode(probed.deaths().day()),
                Arrays.hashCode(probed.deaths().sex()),
                Arrays.hashCode(counted.deaths().day()),
                Arrays.hashCode(counted.sizes().all()),
                Arrays.hashCode(
                        SiblingHistories.in(surveys.get(0).survey()).get(0).death()),
                Arrays.hashCode(rosters(surveys).sex()),
                Arrays.hashCode(rosters(surveys).endDay()));
    }

    private static HouseholdRosters rosters(List<Dataset> surveys) {
        return HouseholdRosters.in(surveys.get(1).survey());
    }

    @Test
    void rostersCanLackAgesAndSexes() {
        HouseholdRosters rosters = rosters(answers("missing_age: 0.3, missing_sex: 0.2"));
        int[] older = IntStream.range(0, rosters.age().length)
                .filter(line -> !rosters.has(line, HouseholdRosters.BORN))
                .toArray();
        assertThat(Arrays.stream(older).filter(line -> rosters.age()[line] < 0).count() / (double) older.length)
                .isCloseTo(0.3, within(0.012));
        assertThat(Arrays.stream(older).filter(line -> rosters.sex()[line] < 0).count() / (double) older.length)
                .isCloseTo(0.2, within(0.012));
    }

    @Test
    void rostersAloneTakeErrorsOfRecallButNotThoseOfOtherInstruments() {
        String smart = "{networks: {}, survey: {household_survey: 500}}";
        assertThat(Worlds.scenario(smart, "mechanisms.forgetting=0.5")
                        .mechanisms()
                        .forgetting())
                .isEqualTo(0.5);
        for (String key : List.of("by_instrument.siblings.forgetting", "interviewers.size_sd")) {
            assertThatThrownBy(() -> Worlds.scenario(smart, "mechanisms." + key + "=0.5"))
                    .hasMessageContaining("the scenario has none");
        }
    }
}
