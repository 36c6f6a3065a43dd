package org.netmort.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.netmort.study.scenario.ScenarioFile;
import picocli.CommandLine.Option;

/** The common keys of a scenario's plan, as flags. They are kept as text, and read and checked as the keys are. */
final class PlanOptions {
    private static final List<String> WIDTHS = List.of("width", "margin", "relative_width");
    private final Map<String, String> given = new LinkedHashMap<>();

    @Option(names = "--width", paramLabel = "W", description = "Target: the interval's upper limit less its lower.")
    void width(String value) {
        given.put("width", value);
    }

    @Option(names = "--margin", paramLabel = "M", description = "Target: half that width, SMART's precision.")
    void margin(String value) {
        given.put("margin", value);
    }

    @Option(
            names = "--relative-width",
            paramLabel = "R",
            description = "Target: the width over the value. Without any target: 0.4.")
    void relativeWidth(String value) {
        given.put("relative_width", value);
    }

    @Option(
            names = "--assurance",
            paramLabel = "P",
            description = "The share of surveys that must meet the width. Default: the mean width must.")
    void assurance(String value) {
        given.put("assurance", value);
    }

    @Option(
            names = "--power",
            paramLabel = "P",
            description = "Target: the share of intervals wholly on the truth's side of the threshold.")
    void power(String value) {
        given.put("power", value);
    }

    @Option(
            names = "--threshold",
            paramLabel = "X",
            description = "The value that power is against. Default for cdr: emergency_threshold.")
    void threshold(String value) {
        given.put("threshold", value);
    }

    @Option(
            names = "--expected",
            paramLabel = "X",
            description = "The true value to plan for; mortality is scaled to give it.")
    void expected(String value) {
        given.put("expected", value);
    }

    @Option(names = "--quantity", paramLabel = "NAME", description = "45q15, 35q15, cdr, death_rate or deaths.")
    void quantity(String value) {
        given.put("quantity", value);
    }

    @Option(
            names = "--sex",
            paramLabel = "SEX",
            description = "Only female or male. Default: each must meet the target.")
    void sex(String value) {
        given.put("sex", value);
    }

    @Option(names = "--estimator", paramLabel = "A,B", description = "Compares only these estimators.")
    void estimator(String values) {
        list("estimator", values);
    }

    @Option(names = "--network", paramLabel = "A,B", description = "Compares only these networks.")
    void network(String values) {
        list("network", values);
    }

    @Option(names = "--weighting", paramLabel = "A,B", description = "Compares only these weightings.")
    void weighting(String values) {
        list("weighting", values);
    }

    @Option(names = "--recall-months", paramLabel = "N,N", description = "The recall periods to compare.")
    void recallMonths(String values) {
        list("recall_months", values);
    }

    @Option(names = "--recall-days", paramLabel = "N,N", description = "The same, in days.")
    void recallDays(String values) {
        list("recall_days", values);
    }

    @Option(names = "--per-cluster", paramLabel = "N,N", description = "The cluster sizes to compare.")
    void perCluster(String values) {
        list("per_cluster", values);
    }

    @Option(
            names = "--clusters",
            paramLabel = "N,N",
            description = "Holds the number of clusters, and searches for their size.")
    void clusters(String values) {
        list("clusters", values);
    }

    @Option(names = "--cluster-cost", paramLabel = "C", description = "The cost of reaching one cluster.")
    void clusterCost(String value) {
        given.put("costs.cluster", value);
    }

    @Option(names = "--interview-cost", paramLabel = "C", description = "The cost of one interview or household.")
    void interviewCost(String value) {
        given.put("costs.interview", value);
    }

    private void list(String key, String values) {
        given.put(key, "[" + values + "]");
    }

    /** The scenario with these flags. A flag replaces whatever in the file it could not stand beside. */
    ScenarioFile apply(ScenarioFile file) {
        if (given.isEmpty()) {
            return file;
        }
        Map<String, String> keys = new LinkedHashMap<>();
        for (String key : given.keySet()) {
            for (String rival : rivals(key)) {
                if (file.conditions().get(0).settings().find("plan." + rival).isPresent()) {
                    keys.put(rival, "null");
                }
            }
        }
        keys.putAll(given);
        return ScenarioFile.of(
                file.settings(),
                file.name(),
                keys.entrySet().stream()
                        .map(key -> "plan." + key.getKey() + "=" + key.getValue())
                        .toList());
    }

    private static List<String> rivals(String key) {
        return switch (key) {
            case "width", "margin", "relative_width" ->
                Stream.concat(WIDTHS.stream(), Stream.of("power", "threshold")).toList();
            case "power", "threshold" ->
                Stream.concat(WIDTHS.stream(), Stream.of("assurance")).toList();
            case "recall_months" -> List.of("recall_days");
            case "recall_days" -> List.of("recall_months");
            case "per_cluster" -> List.of("clusters");
            case "clusters" -> List.of("per_cluster");
            default -> List.of();
        };
    }
}
