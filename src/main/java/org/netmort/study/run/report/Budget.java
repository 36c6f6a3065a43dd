package org.netmort.study.run.report;

import static org.netmort.core.Lists.grouped;
import static org.netmort.core.Lists.mapped;
import static org.netmort.core.Lists.varies;
import static org.netmort.core.Lists.where;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.netmort.core.page.Prose;
import org.netmort.demography.RowKey;
import org.netmort.study.run.ConditionResult;
import org.netmort.study.scenario.PlanSpec;
import org.netmort.study.scenario.Scenario;

/**
 * The ways to spend a budget in one setting, the most accurate first. Conditions that differ only in the sizes of their
 * samples are one setting.
 *
 * @param keys the other swept keys, each with its value
 */
record Budget(List<String> keys, List<CostedMethod> options) {
    /** Costs within this share of each other count as one budget. */
    static final double SLACK = 0.05;

    /** One for each setting. Empty without costs, or if every method rests on the same samples and one is always the best. */
    static List<Budget> of(RunOutline outline) {
        if (outline.headline().isEmpty()) return List.of();
        RowKey lead = Ranking.of(outline.focus()).stream()
                .map(Ranking::best)
                .findFirst()
                .orElse(outline.headline().get(0))
                .key();
        List<String> others = where(outline.keys(), key -> !setsSizes(outline, key));
        List<Budget> all = mapped(
                grouped(outline.run().conditions(), condition -> values(condition, others))
                        .values(),
                own -> new Budget(
                        mapped(
                                others,
                                key -> outline.name(key) + " = " + Prose.clipped(RunOutline.value(own.get(0), key))),
                        options(own, lead)));
        List<Budget> costed = where(all, budget -> !budget.options.isEmpty());
        return varies(costed, budget -> budget.best().approach())
                ? costed
                : where(costed, budget -> varies(budget.options, CostedMethod::sizes));
    }

    /** The keys whose values are not another's. */
    List<String> changesFrom(Budget other) {
        return where(keys, key -> !other.keys.contains(key));
    }

    String setting() {
        return String.join(", ", keys);
    }

    private static List<String> values(ConditionResult condition, List<String> keys) {
        return mapped(keys, key -> RunOutline.value(condition, key));
    }

    private static boolean setsSizes(RunOutline outline, String key) {
        List<String> rest = where(outline.keys(), other -> !other.equals(key));
        return key.startsWith("survey")
                && grouped(outline.run().conditions(), condition -> values(condition, rest)).values().stream()
                        .anyMatch(own -> varies(own, condition -> sizes(condition.scenario())));
    }

    private static List<Object> sizes(Scenario scenario) {
        return List.of(
                scenario.survey().request(),
                mapped(
                        scenario.instruments(),
                        each -> List.of(each.ownSize(scenario.simulation()), each.ownSample(scenario.simulation()))));
    }

    /** A method that spends less than it does in another of the conditions has left part of the budget unused. */
    private static List<CostedMethod> options(List<ConditionResult> conditions, RowKey lead) {
        List<CostedMethod> all = conditions.stream()
                .flatMap(condition -> methods(condition, lead).stream())
                .toList();
        return grouped(all, CostedMethod::approach).values().stream()
                .flatMap(own -> {
                    double most = Collections.max(mapped(own, CostedMethod::cost));
                    List<CostedMethod> full = where(own, each -> each.cost() >= (1 - SLACK) * most);
                    return grouped(full, each -> List.of(each.samples(), each.error())).values().stream()
                            .map(same -> same.get(0));
                })
                .sorted(Comparator.comparingDouble(CostedMethod::error))
                .toList();
    }

    private static List<CostedMethod> methods(ConditionResult condition, RowKey lead) {
        PlanSpec plan = condition.scenario().plan();
        if (plan == null || !plan.costs().areGiven()) return List.of();
        List<ResultLine> lines = where(
                ResultLine.overall(condition),
                line -> line.key().quantity().equals(lead.quantity())
                        && line.key().ages().equals(lead.ages()));
        return where(
                mapped(grouped(lines, ResultLine::approach).values(), own -> CostedMethod.of(own, plan.costs())),
                each -> Double.isFinite(each.error() + each.margin()));
    }

    CostedMethod best() {
        return options.get(0);
    }

    Optional<CostedMethod> best(Predicate<CostedMethod> among) {
        return options.stream().filter(among).findFirst();
    }

    /** Whether another method is within Monte Carlo error of the best. */
    boolean isClose() {
        return best(each -> !each.approach().equals(best().approach()))
                .filter(best()::ties)
                .isPresent();
    }
}
