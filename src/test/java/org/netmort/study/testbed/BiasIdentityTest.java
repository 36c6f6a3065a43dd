package org.netmort.study.testbed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netmort.core.Numbers;
import org.netmort.world.truth.Factors;

/** In every cell, the truth times the measured factors is what the estimator gives on a census. */
@Tag("slow")
@net.jqwik.api.Tag("slow")
class BiasIdentityTest {
    private static final Simulator SIMULATOR = Worlds.simulator();
    private static final String WORLD =
            "{population: {size: 8000, mortality: 3}, period: 24, survey: {respondents: 300, clusters: 20}, estimators: [network-survival]}";
    private static final List<String> MODELS =
            List.of("mixing", "small-world", "preferential-attachment", "regular", "file");
    private static final List<String> MECHANISMS = List.of(
            "illness_withdrawal=0.4",
            "frailty_degree=-0.3",
            "recent_contact={per_year: 4, within_months: 24}",
            "forgetting=0.5",
            "telescoping={shift_months: 2, sd_months: 3}",
            "age_heaping=0.5",
            "age_overstatement=3",
            "missing_age=0.1",
            "missing_sex=0.1",
            "known_size_exponent=0.3",
            "top_code=2",
            "max_deaths=1",
            "interviewers={size_sd: 0.3, missed_deaths: 0.2}");
    private static final List<String> OTHERS = List.of(
            "survey.frame_size=from-weights",
            "survey.design=quota",
            "known_populations.clustering={place: 1, age: 0.5, sex: 0.5}",
            "known_populations.drawn_from=everyone",
            "frame.female_age_to=50",
            "population.unreachable={remotest: 0.2}");

    private static String dial(Random random, double low, double high) {
        Supplier<String> value = () -> Numbers.full(random.nextDouble(low, high));
        return random.nextBoolean()
                ? value.get()
                : "{female: " + value.get() + ", male: {15: " + value.get() + ", 45: " + value.get() + "}}";
    }

    @Property(tries = 60, seed = "1", shrinking = ShrinkingMode.OFF)
    void predictedEqualsTheEstimand(@ForAll Random random) throws IOException {
        String model = MODELS.get(random.nextInt(MODELS.size()));
        Path file = Files.createTempFile("graph", ".csv");
        try {
            Files.write(
                    file,
                    IntStream.range(0, 5000)
                            .mapToObj(k -> k % 400 + "," + (k % 400 + 1 + random.nextInt(399)) % 400)
                            .toList());
            List<String> changes = new ArrayList<>(List.of(
                    "networks.n={model: " + model
                            + (model.equals("file") ? ", file: '" + file + "'}" : ", mean_degree: 24}"),
                    "violations.degree_ratio=" + dial(random, 0.3, 2),
                    "violations.true_positive_rate=" + dial(random, 0.4, 1),
                    "violations.precision=" + dial(random, 0.4, 1),
                    "violations.known_size_ratio=" + dial(random, 0.5, 2),
                    "violations.probe_reporting_rate=" + dial(random, 0.5, 2),
                    "violations.frame_coverage=" + dial(random, 0.6, 1),
                    "violations.probe_degree_ratio=" + Numbers.full(random.nextDouble(0.9, 1.1)),
                    "violations.frame_size_ratio=" + Numbers.full(random.nextDouble(0.7, 1.3)),
                    "violations.weight_error={cv: " + dial(random, 0.1, 0.6) + ", correlation: "
                            + dial(random, -0.4, 0.4) + "}"));
            MECHANISMS.stream()
                    .filter(each -> random.nextInt(4) == 0)
                    .forEach(each -> changes.add("mechanisms." + each));
            OTHERS.stream().filter(each -> random.nextInt(4) == 0).forEach(changes::add);
            List<Target> targets =
                    SIMULATOR.build(Worlds.scenario(WORLD, changes.toArray(String[]::new))).census().targets().stream()
                            .filter(target -> target.estimand() > 0)
                            .toList();
            assertThat(targets).hasSizeGreaterThan(25);
            for (Target target : targets) {
                assertThat(target.predicted())
                        .as("%s under %s", target.key(), changes)
                        .isCloseTo(target.estimand(), withinPercentage(1e-7));
            }
        } finally {
            Files.delete(file);
        }
    }

    /** Nothing here comes from the simulator but its two files. */
    @Test
    void deltaAndCoverageCanBeRecomputedFromThePeopleAndTies(@TempDir Path folder) throws IOException {
        Testbed testbed = Worlds.testbed(
                WORLD,
                "networks.n={mean_degree: 20}",
                "violations={degree_ratio: 0.6, frame_coverage: 0.8}",
                "age_groups=[15]");
        testbed.writeNetwork(folder);
        Map<String, String[]> people = Files.readAllLines(folder.resolve("people.csv")).stream()
                .skip(1)
                .map(line -> line.split(","))
                .collect(Collectors.toMap(row -> row[0], row -> row));
        Map<String, Integer> toFrame = new HashMap<>();
        Set<Set<String>> ties = new HashSet<>();
        Files.readAllLines(folder.resolve("ties.csv")).stream()
                .skip(1)
                .map(line -> line.split(","))
                .forEach(tie -> {
                    assertThat(ties.add(Set.of(tie[1], tie[2]))).isTrue();
                    toFrame.merge(tie[1], Integer.valueOf(people.get(tie[2])[4]), Integer::sum);
                    toFrame.merge(tie[2], Integer.valueOf(people.get(tie[1])[4]), Integer::sum);
                });
        for (Factors cell : testbed.census().factors()) {
            Map<String, DoubleSummaryStatistics> byState = people.values().stream()
                    .filter(row -> row[1].equals(cell.cell().sex().label()) && Integer.parseInt(row[2]) >= 15)
                    .collect(Collectors.groupingBy(
                            row -> row[3].equals("1") ? "dead" : row[4].equals("1") ? "frame" : "off",
                            Collectors.summarizingDouble(row -> toFrame.getOrDefault(row[0], 0))));
            double onFrame = byState.get("frame").getCount();
            assertThat(cell.deaths()).isEqualTo(byState.get("dead").getCount());
            assertThat(cell.delta())
                    .isCloseTo(
                            byState.get("dead").getAverage()
                                    / byState.get("frame").getAverage(),
                            within(1e-12));
            assertThat(cell.c4())
                    .isCloseTo(onFrame / (onFrame + byState.get("off").getCount()), within(1e-12));
        }
    }
}
