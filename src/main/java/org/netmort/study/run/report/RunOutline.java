package org.netmort.study.run.report;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.netmort.core.page.Prose;
import org.netmort.demography.RowKey;
import org.netmort.study.run.ConditionResult;
import org.netmort.study.run.RunResult;
import org.netmort.study.run.Summary;
import org.netmort.study.wording.Approach;

/**
 * A run as its report sees it.
 *
 * @param keys the swept keys that take more than one value
 * @param headline the rows of the terminal's table, over all conditions
 * @param others the rest of the rows, but for the differences between arms
 * @param focus the condition that is shown in detail
 */
record RunOutline(
        RunResult run,
        List<String> keys,
        List<ResultLine> headline,
        List<ResultLine> others,
        ConditionResult focus,
        Observed observed) {
    /** The most series that a chart can tell apart. */
    static final int MOST_SERIES = 6;

    static RunOutline of(RunResult run) {
        List<String> keys = run.sweptKeys().stream()
                .filter(key -> values(run, key).size() > 1)
                .toList();
        List<ResultLine> headline = run.conditions().stream()
                .flatMap(condition -> ResultLine.headline(condition).stream())
                .toList();
        List<ResultLine> others = run.conditions().stream()
                .flatMap(condition -> {
                    Set<RowKey> shown = ResultLine.headline(condition).stream()
                            .map(ResultLine::key)
                            .collect(Collectors.toSet());
                    return ResultLine.all(condition)
                            .filter(line -> !line.isDifference() && !shown.contains(line.key()));
                })
                .toList();
        Observed observed = Observed.of(run);
        ConditionResult focus = observed.closest()
                .map(Observed.Fit::condition)
                .or(() -> ResultLine.mostBiased(headline).map(ResultLine::condition))
                .orElse(run.conditions().get(0));
        return new RunOutline(run, keys, headline, others, focus, observed);
    }

    /** How many rows are judged along with this one. Sentences and tables share it, so that they cannot disagree. */
    int comparisons(ResultLine line) {
        return Summary.headline(line.condition()).contains(line.row()) ? headline.size() : others.size();
    }

    private static List<String> values(RunResult run, String key) {
        return run.conditions().stream()
                .map(condition -> value(condition, key))
                .distinct()
                .toList();
    }

    List<String> values(String key) {
        return values(run, key);
    }

    static String value(ConditionResult condition, String key) {
        return condition.swept().getOrDefault(key, "");
    }

    boolean isSweep() {
        return run.conditions().size() > 1;
    }

    List<ResultLine> focusHeadline() {
        return ResultLine.headline(focus);
    }

    /** A swept key without its first part, unless that leaves it unclear. */
    String name(String key) {
        String tail = tail(key);
        return Prose.clipped(
                keys.stream().filter(other -> tail(other).equals(tail)).count() > 1
                                || !(tail.matches(".*[._].*")
                                        || key.startsWith("violations.")
                                        || key.startsWith("mechanisms."))
                        ? key
                        : tail);
    }

    private static String tail(String key) {
        return key.substring(key.indexOf('.') + 1);
    }

    String settings(ConditionResult condition) {
        return keys.stream()
                .map(key -> name(key) + " = " + Prose.clipped(value(condition, key)))
                .collect(Collectors.joining(", "));
    }

    /** As in " with degree_ratio = 0.5"; empty without a sweep. */
    String with(ConditionResult condition) {
        return isSweep() ? " with " + settings(condition) : "";
    }

    /** Says which condition a section shows; empty without a sweep. */
    String focusNote() {
        if (!isSweep()) {
            return "";
        }
        String why = observed.closest().isPresent()
                ? ", the closest to the observed rates"
                : ResultLine.mostBiased(headline).isPresent() ? ", which has the largest bias" : "";
        return "Shown for condition " + focus.number() + " (" + settings(focus) + ")" + why + ".";
    }

    /** The table's first columns, which name a condition. */
    List<String> conditionHeadings() {
        return isSweep()
                ? Stream.concat(Stream.of("No."), keys.stream().map(this::name)).toList()
                : List.of();
    }

    List<String> conditionCells(ConditionResult condition) {
        return isSweep()
                ? Stream.concat(
                                Stream.of(Integer.toString(condition.number())),
                                keys.stream().map(key -> Prose.clipped(value(condition, key))))
                        .toList()
                : List.of();
    }

    /** Lines by approach, for one chart. Of too many, each estimator and network keeps its most accurate weighting, and estimators take turns. */
    static Map<Approach, List<ResultLine>> chartable(List<ResultLine> lines) {
        Map<Approach, List<ResultLine>> all = ResultLine.group(lines, ResultLine::approach);
        all.values().removeIf(own -> own.stream().noneMatch(ResultLine::hasEstimate));
        if (all.size() <= MOST_SERIES) {
            return all;
        }
        Map<List<String>, Approach> best = new LinkedHashMap<>();
        Comparator<Approach> byError =
                Comparator.comparingDouble(approach -> error(all.getOrDefault(approach, List.of())));
        all.keySet()
                .forEach(approach -> best.merge(
                        List.of(approach.estimator(), approach.network()),
                        approach,
                        (a, b) -> byError.compare(a, b) <= 0 ? a : b));
        Map<String, Integer> seen = new HashMap<>();
        Map<Approach, Integer> turn = new HashMap<>();
        best.values().forEach(approach -> turn.put(approach, seen.merge(approach.estimator(), 1, Integer::sum)));
        all.keySet()
                .retainAll(best.values().stream()
                        .sorted(Comparator.comparingInt(approach -> turn.getOrDefault(approach, 0)))
                        .limit(MOST_SERIES)
                        .toList());
        return all;
    }

    private static double error(List<ResultLine> lines) {
        return lines.stream()
                .mapToDouble(line -> line.performance().rmse().value() / line.truth())
                .filter(Double::isFinite)
                .average()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** A caption's word on the approaches that {@link #chartable} leaves out. */
    static String uncharted(List<ResultLine> lines) {
        long all = lines.stream()
                .filter(ResultLine::hasEstimate)
                .map(ResultLine::approach)
                .distinct()
                .count();
        int shown = chartable(lines).size();
        return all == shown ? "" : " Of " + all + " methods, " + shown + " are drawn; results.csv has them all.";
    }
}
