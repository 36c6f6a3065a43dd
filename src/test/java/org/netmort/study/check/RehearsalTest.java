package org.netmort.study.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netmort.core.InputException;
import org.netmort.core.compute.Seed;
import org.netmort.core.compute.Workers;
import org.netmort.spi.Plugins;
import org.netmort.study.run.Preflight;
import org.netmort.study.run.Progress;
import org.netmort.study.run.Runner;
import org.netmort.study.scenario.BundledScenarios;
import org.netmort.study.scenario.ScenarioFile;
import org.netmort.study.testbed.Simulator;
import org.netmort.study.testbed.Workload;
import org.netmort.survey.Dataset;

/** What {@code check} refuses, against what {@code run} does. */
@Tag("slow")
@Tag("exhaustive")
class RehearsalTest {
    private static final Workers WORKERS = new Workers(1);

    @TempDir
    Path folder;

    @AfterAll
    static void stop() {
        WORKERS.close();
    }

    private static List<String> faultyKeys(Runnable work) {
        try {
            work.run();
            return List.of();
        } catch (InputException e) {
            return e.faults().stream().map(InputException::key).toList();
        }
    }

    private List<String> check(String yaml) throws IOException {
        Path file = Files.writeString(folder.resolve("scenario.yaml"), yaml);
        return faultyKeys(() -> Rehearsal.of(file.toString(), List.of(), Plugins.of(), WORKERS));
    }

    private static List<String> run(String yaml) {
        return faultyKeys(() -> new Runner(WORKERS, Plugins.of(), Progress.NONE)
                .run(Preflight.of(ScenarioFile.parse(yaml, "replicates=1", "bootstrap=0"), Plugins.of())
                        .requireMemory()
                        .file()));
    }

    @ParameterizedTest
    @CsvSource({"3000, 100, 60", "50000, 150, 100", "3000, 140, 60", "50000000, 150, 100"})
    void aSampleTooThinForItsClustersIsRefusedByBoth(int size, int respondents, int clusters) throws IOException {
        String yaml = "{population: {size: " + size + "}, networks: {s: {model: siblings}}, survey: {respondents: "
                + respondents + ", clusters: " + clusters + "}}";
        assertThat(check(yaml)).contains("survey.respondents");
        assertThat(run(yaml)).containsExactly("survey.respondents");
    }

    @Test
    void aSmallSampleGetsClustersThatFitItAndALargeOneTheUsual() throws IOException {
        String world = "{population: {size: 20000}, networks: {m: {mean_degree: 10}, s: {model: siblings}}, survey: ";
        String small = world + "{respondents: 200, sibling_survey: 100, household_survey: 12}}";
        assertThat(check(small)).isEmpty();
        List<Integer> fitted = clusters(small);
        // A household holds about 2.6 adults, and 1.1 women of 15 to 49.
        assertThat(fitted.get(0)).isBetween(70, 85);
        assertThat(fitted.get(1)).isBetween(80, 100);
        assertThat(fitted.get(2)).isEqualTo(12);
        assertThat(clusters(world + "{respondents: 600, sibling_survey: 900, household_survey: 90}}"))
                .containsExactly(130, 492, 30);
    }

    private static List<Integer> clusters(String yaml) {
        List<Dataset> surveys = new Simulator(WORKERS, Plugins.of(), stage -> {})
                .surveys(ScenarioFile.parse(yaml).first())
                .apply(new Seed(1));
        return surveys.stream()
                .map(each -> each.survey().design().stratumOfCluster().length)
                .toList();
    }

    @Test
    void everyKindOfFaultIsListedAtOnce() throws IOException {
        assertThat(check("""
                replicats: 10
                population.size: 5
                confidence: 2
                age_groups: [15, old, older]
                population: {size: 3000, regions: 0}
                networks: {meal: {mean_degree: 2900}}
                mechanisms: {sibling_omission: 0.1, unknown_kin_deaths: 0.1}
                survey: {respondents: 140, clusters: 60, household_survey: 5000, experiment: [meal]}
                sweep: {violations.precision: [1, 7]}
                expect: [{sex: both, bias: [1]}]
                """))
                .containsExactlyInAnyOrder(
                        "replicats",
                        "population.size",
                        "confidence",
                        "age_groups.2",
                        "age_groups.3",
                        "population.regions",
                        "violations.precision",
                        "survey.experiment",
                        "mechanisms.sibling_omission",
                        "mechanisms.unknown_kin_deaths",
                        "networks.meal.mean_degree",
                        "survey.respondents",
                        "survey.household_survey.households",
                        "expect.1.bias",
                        "expect.1.sex");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "violations.degree_ratio=3",
                "violations.precision=0.3",
                "population.mortality.scale=3",
                "population.crises=[{first_day: 2024-01-01, last_day: 2024-12-31, multiplier: 3}]"
            })
    void memoryFollowsTheDeadsReports(String change) {
        // Only the reports grow with the degree, so the difference between two degrees is theirs.
        assertThat(bytesOfReports(change) / bytesOfReports("seed=1")).isBetween(2.2, 3.5);
    }

    private static double bytesOfReports(String change) {
        return bytes(change, 200) - bytes(change, 100);
    }

    private static double bytes(String change, int degree) {
        return Workload.of(
                        ScenarioFile.parse("networks: {meal: {mean_degree: " + degree + "}}", change)
                                .first(),
                        Plugins.of())
                .bytes();
    }

    @Test
    void aLargeWorldsFaultsAreFoundFromItsRates() throws IOException {
        assertThat(check("""
                population: {size: 20000000}
                networks: {meal: {mean_degree: 1000}}
                violations: {degree_ratio: 3, precision: 0.1}
                known_populations: {groups: [{name: elders, size: 900000, age_from: 80}, {name: b, size: 50}]}
                survey: {strata: region, urban_oversampling: 2}
                """)).contains("networks.meal", "known_populations", "survey.urban_oversampling");
    }

    @Test
    void noBundledScenarioMakesCheckBuildALargePopulation() {
        for (String name : BundledScenarios.names()) {
            assertThat(Preflight.of(ScenarioFile.load(name, List.of()), Plugins.of())
                            .workloads())
                    .as(name)
                    .noneMatch(workload -> workload.nearLimit() && workload.populationSeconds() > 1);
        }
    }

    private static String any(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static String design(Random random) {
        return "survey: {respondents: " + any(random, "6", "30", "100", "300", "700") + ", "
                + any(random, "", "", "clusters: 4, ", "clusters: 40, ", "design: quota, ", "design: stratified, ")
                + any(random, "", "", "strata: region-urban, ", "allocation: equal, ", "urban_oversampling: 8, ")
                + any(random, "", "", "", "household_survey: 10", "household_survey: {households: 300, clusters: 2}")
                + "}\n";
    }

    @Test
    void checkAndRunAgreeOnRandomSmallScenarios() throws IOException {
        Random random = new Random(1);
        int refused = 0;
        int trials = 40;
        for (int trial = 0; trial < trials; trial++) {
            String yaml = "population: {size: " + any(random, "1500", "3000")
                    + any(random, "", "", "", ", unreachable: {remotest: 0.7}") + "}\n"
                    + "networks: {meal: {mean_degree: " + any(random, "8", "8", "30") + "}}\n"
                    + any(
                            random,
                            "",
                            "",
                            "",
                            "violations: {probe_degree_ratio: 2.5}\n",
                            "violations: {weight_error: {cv: 0.5, correlation: 0.9}}\n")
                    + design(random);
            List<String> ofRun = run(yaml);
            List<String> ofCheck = check(yaml);
            assertThat(ofCheck).as(yaml).containsAll(ofRun);
            assertThat(ofCheck.isEmpty()).as(yaml).isEqualTo(ofRun.isEmpty());
            refused += ofRun.isEmpty() ? 0 : 1;
        }
        assertThat(refused).isBetween(trials / 5, 4 * trials / 5);
    }

    /** In a world too large to build whole, {@code check} tries only the samples that the rates put near a limit. */
    @Test
    void theRatesSuspectEverySampleThatAPopulationRefuses() {
        Random random = new Random(2);
        Simulator simulator = new Simulator(WORKERS, Plugins.of(), stage -> {});
        int refused = 0;
        for (int trial = 0; trial < 200; trial++) {
            String yaml =
                    "population: {size: 30000, village_size: 200}\nnetworks: {s: {model: siblings}}\n" + design(random);
            ScenarioFile file = ScenarioFile.parse(yaml);
            if (!faultyKeys(() -> simulator.checkDesigns(file.first())).isEmpty()) {
                refused++;
                assertThat(!faultyKeys(() -> Workload.of(file.first(), Plugins.of()))
                                        .isEmpty()
                                || Workload.of(file.first(), Plugins.of()).nearLimit())
                        .as(yaml)
                        .isTrue();
            }
        }
        assertThat(refused).isGreaterThan(20);
    }
}
