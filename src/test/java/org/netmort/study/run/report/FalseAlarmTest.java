package org.netmort.study.run.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.netmort.core.compute.Seed;
import org.netmort.core.compute.Workers;
import org.netmort.demography.AgeRange;
import org.netmort.demography.RowKey;
import org.netmort.demography.Sex;
import org.netmort.demography.TargetDefinition;
import org.netmort.spi.Plugins;
import org.netmort.study.run.report.Made.Row;
import org.netmort.study.scenario.Scenario;
import org.netmort.study.scenario.ScenarioFile;
import org.netmort.study.testbed.Simulator;
import org.netmort.survey.Diagnostics;

/** Each finding is rare where nothing is wrong, and common where its fault is set. */
@Tag("slow")
class FalseAlarmTest {
    private final Random random = new Random(1);

    /** Fails a finding that keeps to its rate one time in a thousand. */
    private static <T> void assertRare(List<T> trials, Predicate<T> alarm, double rate) {
        int most = new BinomialDistribution(null, trials.size(), rate).inverseCumulativeProbability(0.999);
        assertThat(trials.stream().filter(alarm).count()).isLessThanOrEqualTo(most);
    }

    private static <T> void assertCommon(List<T> trials, Predicate<T> alarm) {
        assertThat(trials.stream().filter(alarm).count()).isGreaterThan(trials.size() / 2);
    }

    /** 1,000 deaths, each reported 1 to 6 times. Within a five-year group they fall by 4% a year, as cohorts shrink. */
    private HeapingFinding ages(double rounded) {
        int[] counts = new int[71];
        for (int deaths = 0; deaths < 1000; ) {
            int age = 20 + random.nextInt(50);
            if (random.nextDouble() < 1 - 0.04 * (age % 5)) {
                counts[random.nextDouble() < rounded ? (age + 2) / 5 * 5 : age] += 1 + random.nextInt(6);
                deaths++;
            }
        }
        double round = IntStream.rangeClosed(5, 12).map(i -> counts[5 * i]).sum();
        double all = IntStream.rangeClosed(23, 62).map(age -> counts[age]).sum();
        return HeapingFinding.of(
                new Diagnostics.Heaping(IntStream.of(counts).boxed().toList(), 500 * round / all));
    }

    @Test
    void heapingAllowsForRepeatedReportsAndTheSlopeOfDeaths() {
        assertRare(Stream.generate(() -> ages(0)).limit(1000).toList(), HeapingFinding::isHeaped, 0.025);
        assertCommon(Stream.generate(() -> ages(0.2)).limit(100).toList(), HeapingFinding::isHeaped);
        assertThat(ages(1).sentence()).contains("index is 500", "Ages are heaped");
    }

    @Test
    void oneDeathThatEverybodyKnowsIsNoHeap() {
        List<Integer> counts =
                IntStream.range(0, 70).mapToObj(age -> age == 40 ? 200 : 5).toList();
        assertThat(HeapingFinding.of(new Diagnostics.Heaping(counts, 500 * 235.0 / 395))
                        .sentence())
                .contains("neither shown nor ruled out");
    }

    private static List<Diagnostics.Network> surveys(int worlds, String mechanisms) {
        List<Diagnostics.Network> checks = new ArrayList<>();
        try (Workers workers = new Workers(1)) {
            for (int seed = 1; seed <= worlds; seed++) {
                Scenario scenario = ScenarioFile.parse("""
                        population: {size: 10000, regions: 2, mortality: {scale: 5}}
                        networks: {meal: {model: mixing, mean_degree: 30}}
                        survey: {respondents: 600, clusters: 12}
                        """ + mechanisms, "seed=" + seed)
                        .conditions()
                        .get(0)
                        .scenario();
                var draw = new Simulator(workers, Plugins.none(), stage -> {}).surveys(scenario);
                for (int survey = 0; survey < 3; survey++) {
                    checks.addAll(Diagnostics.of(
                                    draw.apply(new Seed(seed).at(survey)).get(0).survey(), scenario.methods())
                            .networks());
                }
            }
        }
        return checks;
    }

    @Test
    void theChecksOnAnswersAreQuietInACleanWorld() {
        Predicate<Diagnostics.Network> heaped =
                network -> HeapingFinding.of(network.heaping()).isHeaped();
        Predicate<Diagnostics.Network> farOff =
                network -> HoldOutFinding.of(network.holdOuts()).contains("wrong size");
        List<Diagnostics.Network> clean = surveys(8, "");
        assertRare(clean, heaped, 0.025);
        assertRare(clean, farOff, 0.05);
        List<Diagnostics.Network> faulty = surveys(2, "mechanisms: {age_heaping: 0.5, known_size_exponent: 0.8}");
        assertCommon(faulty, heaped);
        assertCommon(faulty, farOff);
    }

    /** Runs of 100 surveys with four equal methods and 12 other rows; in the first method, the mean is off by some standard errors. */
    private List<String> runs(int count, double errors) {
        List<String> findings = new ArrayList<>();
        for (int run = 0; run < count; run++) {
            Made made = new Made("");
            for (int method = 0; method < 4; method++) {
                RowKey key = Made.q45("network-survival", "network" + method, Sex.FEMALE);
                made.add(new Row(key, 0.2, 0.2, 0.02)
                        .mean(0.2 + (method == 0 ? errors * 0.02 : 0))
                        .surveys(100)
                        .drawn(random));
                for (int age = 15; age < 60; age += 15) {
                    RowKey cell = new RowKey(
                            key.estimator(),
                            key.network(),
                            key.weighting(),
                            TargetDefinition.DEATH_RATE,
                            Sex.FEMALE,
                            new AgeRange(age, age + 15),
                            null,
                            null);
                    made.add(new Row(cell, 0.01, 0.01, 0.001).surveys(100).drawn(random));
                }
            }
            findings.add(made.finding());
        }
        return findings;
    }

    @Test
    void aRunsVerdictsAllowForTheNumberOfEstimates() {
        List<Predicate<String>> alarms = List.of(
                text -> text.contains("too high") || text.contains("too low"),
                text -> text.contains("Sampling adds a bias"),
                text -> text.contains("do not hold") || text.contains("a little short"),
                text -> text.contains("To match it") || text.contains("Bias alone keeps"));
        List<String> clean = runs(200, 0);
        List<String> biased = runs(10, 1);
        for (Predicate<String> alarm : alarms) {
            assertRare(clean, alarm, 0.05);
            assertCommon(biased, alarm);
        }
    }
}
