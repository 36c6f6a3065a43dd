package org.netmort.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.netmort.study.scenario.ScenarioFile;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The common keys of a scenario's plan, as flags. They are kept as text, and read and checked as the keys are. */
final class PlanOptions implements IModelTransformer {
    private static final List<String> WIDTHS = List.of("width", "margin", "relative_width");
    /** A label with a comma marks a list. */
    private record Flag(String name, String key, String label, String description) {
        Flag(String key, String label, String description) {
            this("--" + key.replace('_', '-'), key, label, description);
        }
    }

    private static final List<Flag> FLAGS = List.of(
            new Flag("width", "W", "Target: the interval's upper limit less its lower."),
            new Flag("margin", "M", "Target: half that width, SMART's precision."),
            new Flag("relative_width", "R", "Target: the width over the value. Without any target: 0.4."),
            new Flag("assurance", "P", "The share of surveys that must meet the width. Default: the mean width must."),
            new Flag("power", "P", "Target: the share of intervals wholly on the truth's side of the threshold."),
            new Flag("threshold", "X", "The value that power is against. Default for cdr: emergency_threshold."),
            new Flag("expected", "X", "The true value to plan for; mortality is scaled to give it."),
            new Flag("quantity", "NAME", "Such as 45q15, cdr, death_rate or deaths."),
            new Flag("sex", "SEX", "Only female or male. Default: each must meet the target."),
            new Flag("estimator", "A,B", "Compares only these estimators."),
            new Flag("network", "A,B", "Compares only these networks."),
            new Flag("weighting", "A,B", "Compares only these weightings."),
            new Flag("recall_months", "N,N", "The recall periods to compare."),
            new Flag("recall_days", "N,N", "The same, in days."),
            new Flag("per_cluster", "N,N", "The cluster sizes to compare."),
            new Flag("clusters", "N,N", "Holds the number of clusters, and searches for their size."),
            new Flag("--cluster-cost", "costs.cluster", "C", "The cost of reaching one cluster."),
            new Flag("--interview-cost", "costs.interview", "C", "The cost of one interview or household."));

    @Override
    public CommandSpec transform(CommandSpec command) {
        for (Flag flag : FLAGS) {
            // An order below the default, -1, puts them first in the help.
            OptionSpec.Builder option =
                    OptionSpec.builder(flag.name()).type(String.class).order(-2);
            command.addOption(option.paramLabel(flag.label())
                    .description(flag.description())
                    .build());
        }
        return command;
    }

    /** The scenario with these flags. A flag replaces whatever in the file it could not stand beside. */
    static ScenarioFile apply(ParseResult parsed, ScenarioFile file) {
        Map<String, String> given = new LinkedHashMap<>();
        for (Flag flag : FLAGS) {
            if (parsed.hasMatchedOption(flag.name())) {
                String value = parsed.matchedOptionValue(flag.name(), "");
                given.put(flag.key(), flag.label().contains(",") ? "[" + value + "]" : value);
            }
        }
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
