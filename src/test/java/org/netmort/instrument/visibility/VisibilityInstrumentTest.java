package org.netmort.instrument.visibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.netmort.demography.TargetDefinition;
import org.netmort.instrument.SimulationSpec;
import org.netmort.instrument.StageCache;
import org.netmort.instrument.World;
import org.netmort.instrument.network.NetworkCensus;
import org.netmort.study.testbed.Target;
import org.netmort.study.testbed.Testbed;
import org.netmort.study.testbed.Worlds;
import org.netmort.survey.estimation.Estimate;
import org.netmort.world.network.TiedNetwork;

class VisibilityInstrumentTest {
    private static final String WORLD = """
            population: {size: 60000, village_size: 200, mortality: 8}
            networks: {meal: {mean_degree: 40}}
            survey: {respondents: 1200, clusters: 60, visibility_sample: 300}
            mechanisms: {illness_withdrawal: 0.3}
            violations: {true_positive_rate: 0.75}
            estimators: [network-survival, generalized-survival]
            age_groups: [15, 35, 50]
            bootstrap: 100
            """;

    @Test
    void thoseSaidToKnowOfADeathAreTheVeryOnesWhoReportIt() {
        SimulationSpec spec = Worlds.scenario(WORLD, "population.size=5000", "survey.visibility_sample={ties_known: 1}")
                .simulation();
        World world = new World(spec, new StageCache(), Worlds.WORKERS, stage -> {});
        TiedNetwork meal = world.tied("meal", spec.networks().get("meal"));
        NetworkCensus main = NetworkCensus.probed("meal", meal.tally(), meal.deadTies(), world.main, Worlds.WORKERS);
        int[] reporters = new int[world.population.housed()];
        int[] start = main.reports().deaths().start();
        for (int row = 0; row < world.main.frame().size(); row++) {
            int groups = Integer.bitCount(
                    meal.tally().known().memberships()[world.main.frame().persons()[row]]);
            for (int d = start[row]; d < start[row + 1]; d++) reporters[main.source()[d]] += groups;
        }
        VisibilityQuestion question = new VisibilityQuestion(
                spec.keys(VisibilityInstrument.ScenarioKeys.class).visibilitySample(), world.main);
        VisibilityReports said = question.ask("meal", meal);
        assertThat(said.dead().count())
                .isEqualTo(Arrays.stream(question.deaths())
                        .map(dead -> reporters[dead])
                        .toArray());
        assertThat(IntStream.of(said.dead().count()).sum())
                .isBetween(100, IntStream.of(said.deadTies()).sum() - 30);
    }

    @Test
    void aSampleThatCannotBeHadIsRefused() {
        assertThatThrownBy(() -> Worlds.testbed(WORLD, "survey.visibility_sample=9000"))
                .hasMessageContainingAll("survey.visibility_sample.deaths", "raise population.size");
        assertThatThrownBy(() -> Worlds.scenario("{networks: {kin: kin}, survey: {visibility_sample: 300}}"))
                .hasMessageContaining("mixing or graph network");
        assertThatThrownBy(() -> Worlds.testbed(WORLD, "plan.costs={interview: 1, by_survey: {visibility: 3}}"))
                .hasMessageContainingAll("plan.costs.by_survey", "visibility-sample");
    }

    @Test
    @Tag("slow")
    void threeHundredInterviewsMendALargeBiasWithSoundIntervals() {
        Testbed testbed = Worlds.testbed(WORLD);
        Target plain = first(testbed, "network-survival");
        Target mended = first(testbed, "generalized-survival");
        assertThat(plain.estimand() / plain.truth()).isLessThan(0.6);
        int surveys = 200;
        List<Estimate> rows = IntStream.rangeClosed(1, surveys)
                .mapToObj(testbed::estimate)
                .flatMap(all -> all.rows().stream().filter(row -> row.key().equals(mended.key())))
                .toList();
        assertThat(rows.stream().mapToDouble(Estimate::estimate).average().orElseThrow() / mended.truth())
                .isCloseTo(1, within(0.1));
        long held = rows.stream()
                .filter(row -> row.lower() < mended.estimand() && mended.estimand() < row.upper())
                .count();
        assertThat(held / (double) surveys).isGreaterThan(0.95 - 3 * Math.sqrt(0.95 * 0.05 / surveys));
    }

    /** With 40% of the dead at a fifth of their ties, the others overstate visibility by about 1 / 0.68. */
    @Test
    @Tag("slow")
    void theDeadWhoLeftNoHouseholdAreTheSelectionPartOfTheBias() {
        Target row = first(
                Worlds.testbed(WORLD, "population.household_dissolution=0.4", "mechanisms.isolated_dead=0.8"),
                "generalized-survival");
        assertThat(row.parts().selection()).isCloseTo(0.68, within(0.1));
        assertThat(row.truth() * row.parts().product()).isCloseTo(row.estimand(), within(1e-12));
    }

    private static Target first(Testbed testbed, String estimator) {
        return Worlds.targets(testbed.census(), estimator, TargetDefinition.DEATH_RATE)
                .get(0);
    }
}
