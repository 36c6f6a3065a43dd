package org.netmort.study;

import java.util.List;
import java.util.function.Consumer;
import org.netmort.compute.Workers;
import org.netmort.scenario.Scenario;
import org.netmort.spi.Plugins;

/** Builds conditions, keeping the stages that one shares with the one before. */
public final class Simulator {
    public Simulator(Workers workers, Plugins plugins, Consumer<String> stage) {}

    /** Conditions with equal keys share a population. */
    public static Object populationKey(Scenario scenario) {
        return List.of(scenario.seed(), scenario.population(), scenario.period());
    }

    public Testbed build(Scenario scenario) {
        throw new UnsupportedOperationException("The networks are not yet simulated.");
    }
}
