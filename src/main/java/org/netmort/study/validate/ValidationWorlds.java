package org.netmort.study.validate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.netmort.core.compute.Workers;
import org.netmort.spi.Plugins;
import org.netmort.study.scenario.Scenario;
import org.netmort.study.scenario.ScenarioFile;
import org.netmort.study.testbed.Simulator;

/** Builds the suite's worlds from scenarios, and hands their surveys to the estimators under examination. */
record ValidationWorlds(long seed, Workers workers, ExaminedEstimators estimators, double effort, Simulator simulator) {

    /** An effort below 1 shrinks the large populations and the replicates, and the tolerances widen to match. */
    ValidationWorlds(long seed, Workers workers, ExaminedEstimators estimators, double effort) {
        this(seed, workers, estimators, effort, new Simulator(workers, Plugins.none(), stage -> {}));
    }

    /** The same worlds, for other estimators. */
    ValidationWorlds examining(ExaminedEstimators others) {
        return new ValidationWorlds(seed, workers, others, effort, simulator);
    }

    int scaled(int full) {
        return (int) Math.round(full * effort);
    }

    /** The setting that gives a population this size at full effort. */
    String people(int full) {
        return "population.size=" + scaled(full);
    }

    /** A scenario with changes written as {@code key.path=value}. */
    Scenario scenario(String yaml, List<String> changes, String... more) {
        List<String> all = new ArrayList<>(changes);
        Collections.addAll(all, more);
        all.add("seed=" + seed);
        return ScenarioFile.parse(yaml, all.toArray(String[]::new)).first();
    }

    Trial build(String yaml, String... changes) {
        return build(yaml, List.of(), changes);
    }

    Trial build(String yaml, List<String> changes, String... more) {
        Scenario scenario = scenario(yaml, changes, more);
        return new Trial(this, scenario, simulator.build(scenario));
    }
}
