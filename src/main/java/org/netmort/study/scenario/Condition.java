package org.netmort.study.scenario;

import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.netmort.core.InputException;
import org.netmort.core.config.Settings;

/**
 * One point of a sweep's grid.
 *
 * @param number from 1
 * @param swept the value of each swept key as it was written, in the sweep's order
 * @param settings the file with those values put in, and the keys of its profiles
 */
public record Condition(
        int number, Map<String, String> swept, Scenario scenario, Settings settings, Profiled profiled) {
    /** The swept values on one line, such as {@code violations.degree_ratio = 0.5}; empty without a sweep. */
    public String label() {
        return swept.entrySet().stream()
                .map(entry -> entry.getKey() + " = " + entry.getValue())
                .collect(Collectors.joining(", "));
    }

    /** Whether its noise was taken from a real survey, by a profile or as a twin. */
    public boolean hasRealNoise() {
        return scenario.twinOf() != null || profiled.noisy();
    }

    /** Does some work, and adds the file, line and condition to any fault that names only a key. */
    public <T> T locating(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw e.mapUnplaced(
                    (key, fault) -> fault.placed(settings.locate(fault).getMessage()
                            + (swept.isEmpty() ? "" : " (In condition " + number + ": " + label() + ".)")));
        }
    }
}
