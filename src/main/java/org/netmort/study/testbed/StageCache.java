package org.netmort.study.testbed;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The latest result of a stage, for each network that has one. Conditions that leave its inputs unchanged reuse it. */
final class StageCache<V> {
    private final Map<String, Entry<V>> latest = new HashMap<>();

    private record Entry<V>(List<?> inputs, V value) {}

    V get(String slot, List<?> inputs, Supplier<V> compute) {
        if (latest.containsKey(slot) && !latest.get(slot).inputs.equals(inputs)) {
            // Let go first, so that two are never in memory together.
            latest.remove(slot);
        }
        return latest.computeIfAbsent(slot, unused -> new Entry<>(inputs, compute.get())).value;
    }
}
