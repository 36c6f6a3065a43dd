package org.netmort.core.config;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Reads old settings as they were meant, though a default has changed since. */
public final class RecordedDefaults {
    private RecordedDefaults() {}

    /**
     * The written settings, with each key that they left out as it was {@link Resolved} at the time.
     *
     * @param varied dotted keys that get their values later, and are left alone
     */
    public static Settings fill(Settings written, Settings resolved, Class<?> type, Set<String> varied) {
        return new Settings(fill(written.root(), resolved.root(), type, "", varied));
    }

    private static Node.Mapping fill(
            Node.Mapping written, Node.Mapping resolved, Class<?> type, String path, Set<String> varied) {
        Map<String, Node> entries = new LinkedHashMap<>(written.entries());
        for (Field field : Field.visible(type)) {
            String key = path + field.name();
            Node then = resolved.entries().get(field.name());
            if (then == null || varied.contains(key)) {
                continue;
            }
            Class<?> kind = field.component().getType();
            Node own = entries.getOrDefault(field.name(), new Node.Mapping(Map.of(), written.origin()));
            if (field.holdsOthers()
                    && kind.isRecord()
                    && own instanceof Node.Mapping section
                    && then instanceof Node.Mapping whole) {
                entries.put(field.name(), fill(section, whole, kind, key + ".", varied));
            } else if (varied.stream().noneMatch(other -> other.startsWith(key + "."))) {
                entries.putIfAbsent(field.name(), then);
            }
        }
        return new Node.Mapping(entries, written.origin());
    }
}
