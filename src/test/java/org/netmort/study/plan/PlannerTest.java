package org.netmort.study.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmort.core.InputException;
import org.netmort.core.compute.Workers;
import org.netmort.demography.ByCell;
import org.netmort.demography.Sex;
import org.netmort.spi.Plugins;
import org.netmort.study.scenario.ScenarioFile;
import org.netmort.study.testbed.Simulator;
import org.netmort.study.testbed.Target;
import org.netmort.study.testbed.Testbed;

/** Plans in small simulated worlds. */
@Tag("slow")
@Tag("exhaustive")
class PlannerTest {
    private static final String WORLD = """
population: {size: 30000, village_size: 150, mortality: {scale: 4}}
networks: {meal: {model: mixing, mean_degree: 30}}
survey: {respondents: 400, clusters: 40}
estimators: [network-survival]
age_groups: [15, 40, 60]
replicates: 100
bootstrap: 50
""";
    private static final Workers WORKERS = new Workers(2);
    private static final Planner PLANNER = new Planner(WORKERS, Plugins.load(List.of()), line -> {});

    @AfterAll
    static void stop() {
        WORKERS.close();
    }

    private static Plan plan(String... overrides) {
        return PLANNER.plan(ScenarioFile.parse(WORLD, overrides)).all.get(0);
    }

    /** The keys that the plan prints are put to the ordinary simulator, which draws other surveys by another path. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "survey.design=two-stage",
                "survey.design=simple",
                "survey.design=stratified",
                "survey.design=quota",
                "survey.households=200",
                "networks={s: siblings};estimators=[sibling];survey.sibling_survey=2000;plan.per_cluster=15;plan.recall_months=60",
                "networks={};estimators=[household];survey.household_survey=900;plan.per_cluster=10",
                "networks={home: household};estimators=[household]"
            })
    void theAnswerHoldsInAnOrdinaryRun(String keys) {
        DesignChoice best =
                plan((keys + ";plan.relative_width=0.45").split(";", -1)).best();
        assertThat(best.status()).isEqualTo(SearchResult.Status.CONFIRMED);
        assertThat(best.isAtFloor()).isFalse();
        Testbed testbed = new Simulator(WORKERS, Plugins.load(List.of()), stage -> {})
                .build(best.variant()
                        .with(best.method().source().assignments(best.size()))
                        .scenario());
        Target row = best.evidence().hardest().row();
        SummaryStatistics widths = new SummaryStatistics();
        for (int replicate = 1; replicate <= 100; replicate++) {
            testbed.estimate(replicate).rows().stream()
                    .filter(estimate -> estimate.key().equals(row.key()))
                    .forEach(estimate -> widths.addValue((estimate.upper() - estimate.lower()) / row.estimand()));
        }
        // Four errors of the run's and of the line's, which rests on as many surveys; below, also the allowance and one
        // step.
        double error = widths.getStandardDeviation() / Math.sqrt(widths.getN());
        assertThat(widths.getMean())
                .isBetween(
                        0.45 * (1 - 0.5 / best.answer().step()) - (4 * Math.sqrt(2) + Search.ALLOWANCE) * error,
                        0.45 + 4 * Math.sqrt(2) * error);
    }

    @Test
    void costsChooseTheNetworkAndTheClusterSize() {
        Plan plan = plan(
                "networks.wide={model: mixing, mean_degree: 40}",
                "plan={width: 0.25, per_cluster: [5, 20], min_clusters: 10, costs: {cluster: 1000, interview: 1, by_network: {wide: 900}}}");
        DesignChoice best = plan.best();
        assertThat(plan.choices()).hasSize(4);
        assertThat(best.method().key().network()).isEqualTo("meal");
        assertThat(best.size().perCluster()).isEqualTo(20);
        assertThat(best.cost())
                .isEqualTo(1000.0 * best.size().clusters() + best.size().units());
    }

    @Test
    void aBiasedEstimatorIsPassedOverThoughItsIntervalsAreNarrower() {
        Plan plan = plan(
                "estimators=[dansum, network-survival]",
                "plan={width: 0.008, quantity: death_rate, sex: male, age_from: 15}");
        assertThat(plan.choices().get(0).price()).isLessThan(plan.best().price());
        assertThat(plan.best().method().key().estimator()).isEqualTo("network-survival");
        assertThat(Cautions.of(plan)).contains("One smaller design is passed over because of bias.");
    }

    @Test
    void biasIsNamedAsTheLimit() {
        Plan plan = plan("violations.true_positive_rate=0.6");
        assertThat(new PlanSummary(plan).answer()).startsWith("Bias, not sample size, is the limit: even a census");
        Target row = plan.best().method().rows().get(0);
        Plan hidden = plan(
                "violations.true_positive_rate=0.6",
                "plan.sex=female",
                "plan.threshold=" + (row.truth() + row.estimand()) / 2);
        assertThat(new PlanSummary(hidden).answer()).contains("no size will do", "on the wrong side");
    }

    @Test
    void aTargetBeyondThePopulationIsSaidToBe() {
        assertThat(new PlanSummary(plan("plan.width=0.005")).answer())
                .startsWith("No sample from this population of 30,000 will do");
    }

    @Test
    void mortalityIsScaledToTheExpectedValue() {
        Plan plan = plan(
                "population.mortality={scale: {female: {0: 4, 30: 5}, male: 3}}", "plan={expected: 0.8, sex: female}");
        // About 400 deaths lie behind the truth, which chance moves by 0.016.
        assertThat(plan.best().method().rows().get(0).truth()).isCloseTo(0.8, within(0.065));
        ByCell scale = plan.best().variant().scenario().population().mortality().scale();
        assertThat(scale.at(Sex.FEMALE, 40) / scale.at(Sex.MALE, 40)).isCloseTo(5 / 3.0, within(0.02));
    }

    @Test
    void aLongerRecallNeedsFewerInterviews() {
        Plan plan = plan("period=12", "plan.recall_days=[120, 730]", "plan.relative_width=0.5");
        assertThat(plan.choices())
                .extracting(choice -> choice.recall().label())
                .containsExactly("120 days", "730 days");
        assertThat(plan.best().recall().days()).isEqualTo(730);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
plan={width: 0.1, power: 0.8}          | give one target
plan.width=8                           | Write 8 points as 0.08
plan.threshold=1                       | 45q15, a probability
plan.power=0.8 | Add --threshold
plan.expected=0.3 | Choose one with --sex
plan.network=mael                      | Choose from: meal
plan.costs={interview: 1, by_network: {mael: 2}} | Choose from: meal
plan.quantity=cdr                      | Choose from: death_rate
plan.per_cluster=1                     | less than one household
plan.min_clusters=90000                | not even the smallest design
survey.design=census                   | other than census
survey.design=simple;plan.costs.cluster=9 | has no clusters
frame.sexes=[female];plan.sex=male     | no survey of any size
""")
    void whatCannotBePlannedIsRefusedWithItsRemedy(String keys, String message) {
        assertThatThrownBy(() -> plan(keys.split(";", -1)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aLongSearchIsAnnouncedBeforeItStarts() {
        List<String> said = new ArrayList<>();
        Planner stopped = new Planner(WORKERS, Plugins.none(), line -> {
            if (line.startsWith("Searching:")) {
                throw new IllegalStateException();
            }
            said.add(line);
        });
        ScenarioFile file = ScenarioFile.load("dr-congo-quota", List.of("population.size=60000", "replicates=20000"));
        assertThatThrownBy(() -> stopped.plan(file)).isInstanceOf(IllegalStateException.class);
        assertThat(String.join(" ", said)).contains("13 designs takes roughly", "--network, --weighting");
    }
}
