package org.netmort.validation;

import java.util.List;
import org.netmort.spi.Plugins;
import org.netmort.scenario.Scenario;
import org.netmort.scenario.ScenarioFile;
import org.netmort.study.Simulator;
import java.util.stream.Stream;
import org.netmort.compute.Workers;

/** Builds the suite's worlds from scenarios, and hands their surveys to the estimators under examination. */
final class Lab {
    final Workers workers;
    final Estimators estimators;
    private final long seed;
    private final double effort;
    private final Simulator simulator;

    /** An effort below 1 shrinks the large populations and the replicates, and the tolerances widen to match. */
    Lab(long seed, Workers workers, Estimators estimators, double effort) {
        this.seed = seed;
        this.workers = workers;
        this.estimators = estimators;
        this.effort = effort;
        simulator = new Simulator(workers, Plugins.none(), stage -> {});
    }

    int scaled(int full) { return (int) Math.round(full * effort); }

    /** The setting that gives a population this size at full effort. */
    String people(int full) { return "population.size=" + scaled(full); }

    /** A scenario with changes written as {@code key.path=value}. */
    Scenario scenario(String yaml, List<String> changes) {
        return ScenarioFile.parse(yaml, Stream.concat(changes.stream(), Stream.of("seed=" + seed)).toArray(String[]::new)).first();
    }

    Trial build(String yaml, String... changes) { return build(yaml, List.of(changes)); }

    Trial build(String yaml, List<String> changes) {
        Scenario scenario = scenario(yaml, changes);
        return new Trial(this, scenario, simulator.build(scenario));
    }
}
