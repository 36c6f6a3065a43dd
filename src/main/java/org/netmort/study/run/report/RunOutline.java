package org.netmort.study.run.report;

import static org.netmort.core.Lists.first;
import static org.netmort.core.Lists.grouped;
import static org.netmort.core.Lists.mapped;
import static org.netmort.core.Lists.where;
import static org.netmort.core.page.Prose.when;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.netmort.core.page.Prose;
import org.netmort.core.page.TableColumns;
import org.netmort.demography.RowKey;
import org.netmort.study.run.ConditionResult;
import org.netmort.study.run.RunResult;
import org.netmort.study.run.Summary;
import org.netmort.study.wording.Approach;
import org.netmort.study.wording.RateCharts;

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

    static RunOutline of(RunResult run) {
        List<String> keys = where(run.sweptKeys(), key -> values(run, key).size() > 1);
        List<ResultLine> headline = new ArrayList<>();
        List<ResultLine> others = new ArrayList<>();
        for (ConditionResult condition : run.conditions()) {
            List<ResultLine> own = ResultLine.headline(condition);
            Set<RowKey> shown = Set.copyOf(mapped(own, ResultLine::key));
            headline.addAll(own);
            others.addAll(
                    where(ResultLine.all(condition), line -> !line.isDifference() && !shown.contains(line.key())));
        }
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
        boolean unique = where(keys, other -> tail(other).equals(tail)).size() <= 1;
        boolean clear = tail.matches(".*[._].*") || key.startsWith("violations.") || key.startsWith("mechanisms.");
        return Prose.clipped(unique && clear ? tail : key);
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

    /** Starts a table. In a sweep, its first columns name each row's condition. */
    <T> TableColumns<T> byCondition(List<T> rows, Function<T, ConditionResult> condition) {
        TableColumns<T> columns = TableColumns.over(rows)
                .text("No.", row -> Integer.toString(condition.apply(row).number()))
                .onlyIf(isSweep());
        keys.forEach(key -> columns.text(name(key), row -> Prose.clipped(value(condition.apply(row), key))));
        return columns;
    }

    /** A line's name, with its condition in a sweep. */
    String name(ResultLine line) {
        return line.name() + with(line.condition());
    }

    /** The lines for one chart. Of too many approaches, each estimator and network keeps its most accurate weighting, and estimators take turns. */
    static List<ResultLine> chartable(List<ResultLine> lines) {
        Map<Approach, List<ResultLine>> all = grouped(lines, ResultLine::approach);
        all.values().removeIf(own -> own.stream().noneMatch(ResultLine::hasEstimate));
        if (all.size() > RateCharts.MOST_SERIES) {
            Comparator<Approach> byError = Comparator.comparingDouble(each -> error(all.getOrDefault(each, List.of())));
            List<Approach> best = mapped(
                    grouped(all.keySet(), each -> List.of(each.estimator(), each.network()))
                            .values(),
                    own -> Collections.min(own, byError));
            Comparator<Approach> byTurn = Comparator.comparingInt(each -> where(
                            best, other -> other.estimator().equals(each.estimator()))
                    .indexOf(each));
            all.keySet()
                    .retainAll(first(
                            RateCharts.MOST_SERIES, best.stream().sorted(byTurn).toList()));
        }
        return all.values().stream().flatMap(List::stream).toList();
    }

    private static double error(List<ResultLine> lines) {
        return lines.stream()
                .mapToDouble(line -> line.rmse() / line.truth())
                .filter(Double::isFinite)
                .average()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** A caption's word on the approaches that {@link #chartable} leaves out. */
    static String uncharted(List<ResultLine> lines) {
        int all = grouped(where(lines, ResultLine::hasEstimate), ResultLine::approach)
                .size();
        int shown = grouped(chartable(lines), ResultLine::approach).size();
        return when(all > shown, " Of " + all + " methods, " + shown + " are drawn; results.csv has them all.");
    }
}
