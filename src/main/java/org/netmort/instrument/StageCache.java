package org.netmort.instrument;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The latest result of each costly stage. Conditions that leave a stage's inputs unchanged reuse it. For one thread. */
public final class StageCache {
    private final Map<Slot, Entry> latest = new HashMap<>();

    private record Slot(Class<?> type, String name) {}

    private record Entry(List<?> inputs, Object value) {}

    /** One result is kept for each type and name. The inputs must hold all else that it depends on. */
    public <V> V get(Class<V> type, String name, List<?> inputs, Supplier<V> compute) {
        Slot slot = new Slot(type, name);
        if (latest.containsKey(slot) && latest.get(slot).inputs.equals(inputs)) {
            return type.cast(latest.get(slot).value);
        }
        // Let go first, so that two are never in memory together.
        latest.remove(slot);
        V value = compute.get();
        latest.put(slot, new Entry(inputs, value));
        return value;
    }
}
