package org.netmort.survey.files;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.netmort.survey.Variable;

/** The categories of a survey's variables, spelt one way across all of its files. */
public final class Levels {
    private final Map<String, List<String>> declared;
    private final Map<String, Map<String, String>> spellings = new HashMap<>();

    public Levels(Map<String, List<String>> declared) {
        this.declared = declared;
        declared.forEach((variable, levels) -> levels.forEach(level -> spelling(variable, level)));
    }

    /** The first spelling met of this level. */
    String spelling(String variable, String text) {
        return spellings
                .computeIfAbsent(variable, name -> new HashMap<>())
                .computeIfAbsent(Labels.key(text), key -> text);
    }

    /** The declared levels come first. An empty value belongs to a row that will be dropped. */
    Variable variable(String name, List<String> values) {
        Map<String, Integer> codes = new LinkedHashMap<>();
        Stream<String> met = values.stream()
                .distinct()
                .filter(value -> !value.isEmpty())
                .sorted(Comparator.comparing(Labels::key, Labels.ORDER));
        Stream.concat(declared.getOrDefault(name, List.of()).stream(), met)
                .forEachOrdered(level -> codes.putIfAbsent(spelling(name, level), codes.size()));
        return new Variable(
                name,
                List.copyOf(codes.keySet()),
                values.stream().mapToInt(value -> codes.getOrDefault(value, 0)).toArray());
    }
}
