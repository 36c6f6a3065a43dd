package org.netmort.study.score;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.netmort.core.table.Column;

/** Watches an unused column for signs that it names methods or conditions, which would then be pooled. */
final class HiddenFactor {
    private static final int MOST_LEVELS = 100;
    private static final Set<String> OUTCOMES = Set.of("TRUE", "FALSE", "True", "False", "true", "false");

    final Column column;
    private final Map<String, Integer> rows = new LinkedHashMap<>();
    private final Map<List<String>, String> firstInGroup = new HashMap<>();
    private boolean splitsAGroup;

    HiddenFactor(Column column) {
        this.column = column;
    }

    /** False once it has too many values to be a factor. */
    boolean isOpen() {
        return rows.size() <= MOST_LEVELS;
    }

    void add(List<String> group, String value) {
        rows.merge(value, 1, Integer::sum);
        splitsAGroup = splitsAGroup
                || !firstInGroup.computeIfAbsent(group, key -> value).equals(value);
    }

    /** A factor's levels each come again and again: about equally often, unless they are words. */
    boolean isFactor() {
        if (!isOpen() || !splitsAGroup || rows.containsKey("")) {
            return false;
        }
        int fewest = Collections.min(rows.values());
        boolean words = rows.keySet().stream()
                .allMatch(level -> Character.isLetter(level.charAt(0)) && !OUTCOMES.contains(level));
        int most = Collections.max(rows.values());
        return fewest >= 2 && (words ? 10 * fewest >= most : 10 * fewest >= 9 * most);
    }

    String levels() {
        return rows.keySet().stream().limit(4).collect(Collectors.joining(", ")) + (rows.size() > 4 ? " and more" : "");
    }
}
