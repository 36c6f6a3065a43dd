package org.netmort.bench.loops;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.netmort.core.config.Field;
import org.netmort.sampling.SurveySpec;
import org.netmort.study.Catalogue;
import org.netmort.survey.estimation.EstimatorDefinition;
import org.openjdk.jmh.runner.BenchmarkList;
import org.openjdk.jmh.runner.BenchmarkListEntry;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * One JMH benchmark of one kind. Each has a parameter for its size, named for what it counts, and may have one named
 * {@code kind}.
 *
 * @param method the benchmark's full name in JMH
 * @param kind empty if it has none
 */
public record Loop(String name, String method, String kind, String unit, List<Integer> sizes) {
    static final String KIND = "kind";
    private static final List<String> STAGES = List.of(
            "population", "ties", "reporting", "design", "estimator", "maternal", "bootstrap", "weighting", "refit");

    /** Every benchmark in the jar, in the order of a simulation. */
    public static List<Loop> all() {
        return BenchmarkList.defaultList()
                .getAll(OutputFormatFactory.createFormatInstance(System.err, VerboseMode.SILENT), List.of())
                .stream()
                .filter(entry -> entry.getUsername().startsWith(Loop.class.getPackageName()))
                .sorted(Comparator.comparingInt(entry -> STAGES.indexOf(stage(entry))))
                .flatMap(Loop::kinds)
                .distinct()
                .toList();
    }

    private static String stage(BenchmarkListEntry entry) {
        return entry.getUsername().substring(entry.getUsername().lastIndexOf('.') + 1);
    }

    private static Stream<Loop> kinds(BenchmarkListEntry entry) {
        Map<String, String[]> parameters = entry.getParams().get();
        Map.Entry<String, String[]> size = parameters.entrySet().stream()
                .filter(parameter -> !parameter.getKey().equals(KIND))
                .findFirst()
                .orElseThrow();
        List<Integer> sizes = Stream.of(size.getValue()).map(Integer::valueOf).toList();
        Stream<String> kinds =
                switch (stage(entry)) {
                    case "design" -> Stream.of(SurveySpec.Kind.values()).map(Field::word);
                    case "estimator" -> Catalogue.ESTIMATORS.stream().map(EstimatorDefinition::label);
                    default -> Stream.of(parameters.getOrDefault(KIND, new String[] {""}));
                };
        return kinds.map(kind -> new Loop(
                stage(entry) + (kind.isEmpty() ? "" : "/" + kind), entry.getUsername(), kind, size.getKey(), sizes));
    }
}
