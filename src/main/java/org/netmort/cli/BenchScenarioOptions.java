package org.netmort.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;
import org.netmort.spi.Plugins;
import org.netmort.study.scenario.Condition;
import org.netmort.study.scenario.ScenarioFile;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of {@code netmort bench --scenario}. */
final class BenchScenarioOptions {
    private static final int USUAL_REPLICATES = 200;
    private static final int SMOKE_REPLICATES = 4;
    private static final int MOST_SIZES = 12;

    @Option(
            names = "--scenario",
            paramLabel = "SCENARIO",
            completionCandidates = ScenarioCommand.Names.class,
            description = "Times the estimators of this YAML file or bundled scenario, and writes a report.")
    @Nullable
    String source;

    @Option(
            names = "--scale",
            paramLabel = "X",
            split = ",",
            description = "The sizes to time, as multiples of the scenario's samples. Default: 0.25,1,4.")
    List<Double> scales = new ArrayList<>();

    @Option(names = "--condition", paramLabel = "C", description = "Which condition of a sweep, from 1 (the default).")
    @Nullable
    Integer number;

    @Mixin
    InputOptions input = new InputOptions();

    @Mixin
    ThreadOptions threads = new ThreadOptions();

    void requireNone() {
        if (!scales.isEmpty()
                || number != null
                || !input.overrides().isEmpty()
                || !input.jars.isEmpty()
                || threads.threads != null) {
            throw new InputException(
                    "--set, --seed, --plugin, --scale, --condition and --threads need a scenario to work on. Add one, as with --scenario rwanda-meal.");
        }
    }

    Benchmarks.ScenarioRequest request(
            ScenarioFile file, Condition condition, Plugins plugins, boolean all, boolean smoke) {
        if (scales.size() > MOST_SIZES || !scales.stream().allMatch(scale -> scale >= 0.01 && scale <= 100)) {
            throw new InputException("--scale: give up to " + MOST_SIZES
                    + " multiples of the scenario's sample size, each from 0.01 to 100, as in --scale 0.5,1,2.");
        }
        List<Double> usual =
                smoke ? List.of(0.5, 1.0) : all ? List.of(0.25, 0.5, 1.0, 2.0, 4.0) : List.of(0.25, 1.0, 4.0);
        int written = condition.scenario().replicates();
        int most = smoke ? SMOKE_REPLICATES : all ? written : USUAL_REPLICATES;
        return new Benchmarks.ScenarioRequest(
                file.name(),
                condition,
                plugins,
                !isSet("estimators"),
                scales.isEmpty() ? usual : scales.stream().distinct().sorted().toList(),
                scales.isEmpty(),
                isSet("replicates") ? written : Math.min(written, most),
                threads.count(),
                all,
                smoke);
    }

    private boolean isSet(String key) {
        return input.assignments.stream()
                .anyMatch(each -> each.split("=", 2)[0].strip().equals(key));
    }
}
