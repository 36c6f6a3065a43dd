package org.netmort.study;

import java.nio.file.Path;
import java.util.List;
import org.netmort.estimation.Estimation;
import org.netmort.io.InputException;
import org.netmort.population.Outlook;
import org.netmort.scenario.Scenario;
import org.netmort.spi.Plugins;

/** What a condition will cost, worked out without simulating it. */
public record Workload(long people, long ties, long bytes, double coreSeconds, List<Path> inputFiles) {
    /** Also makes every check that needs no simulation. */
    public static Workload of(Scenario scenario, Plugins plugins) {
        new Estimation(scenario.methods(), plugins).checkNames();
        long people = new Outlook(scenario.population(), scenario.period()).everBorn();
        return new Workload(people, 0, 100 * people, people * 1e-6, List.of());
    }

    /** Refuses a condition that this machine cannot hold. */
    public void requireMemory() {
        if (bytes > Runtime.getRuntime().maxMemory()) {
            throw InputException.atKey("population.size", "this needs too much memory.");
        }
    }
}
