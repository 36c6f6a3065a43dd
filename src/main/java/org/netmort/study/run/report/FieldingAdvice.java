package org.netmort.study.run.report;

import static org.netmort.core.Lists.first;
import static org.netmort.core.Lists.grouped;
import static org.netmort.core.Lists.mapped;
import static org.netmort.core.Lists.varies;
import static org.netmort.core.Lists.where;
import static org.netmort.core.page.Prose.when;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.netmort.core.Numbers;
import org.netmort.core.page.Prose;
import org.netmort.study.wording.Amounts;
import org.netmort.study.wording.Approach;

/** Which method to field, and what would change that, where several keys are swept. The first setting is the one expected. */
record FieldingAdvice(List<Budget> budgets) {
    private static final int MOST_NAMED = 6;
    /** The log of a part of the bias. */
    private static final double LARGE = 0.1;

    /** The opening is a sentence's start, up to the name of the best method. */
    List<String> paragraphs(String opening) {
        return List.of(choice(opening), changes(), safest());
    }

    private Budget expected() {
        return budgets.get(0);
    }

    private String choice(String opening) {
        CostedMethod best = expected().best();
        List<CostedMethod> others = mapped(
                grouped(expected().options(), CostedMethod::approach).values().stream()
                        .skip(1)
                        .toList(),
                own -> own.get(0));
        List<String> level =
                mapped(where(others, best::ties), each -> each.approach().label());
        return Prose.sentences(
                "If the first value of each swept key is right, field "
                        + best.approach().label()
                        + when(
                                !level.isEmpty(),
                                " or " + String.join(" or ", level) + ", which Monte Carlo error cannot separate")
                        + ".",
                opening + best.approach().label() + ": " + Numbers.percent(best.error())
                        + " of the truth, with a bias of " + Amounts.signed(best.bias()) + ".",
                when(
                        !others.isEmpty(),
                        "Then come " + Prose.list(mapped(others, FieldingAdvice::named), MOST_NAMED) + "."));
    }

    /** The settings that differ from the first in one key. */
    private String changes() {
        List<Budget> near = where(budgets, each -> changed(each).size() == 1);
        List<Budget> same = where(
                near, each -> each.best().approach().equals(expected().best().approach()));
        List<String> moves = mapped(
                first(MOST_NAMED, where(near, each -> !same.contains(each))),
                each -> "With " + changed(each).get(0) + ", the best is " + named(each.best())
                        + each.best(one ->
                                        one.approach().equals(expected().best().approach()))
                                .map(one -> ", against " + Numbers.percent(one.error()))
                                .orElse("")
                        + when(each.isClose(), ", though its lead is within Monte Carlo error") + ".");
        return Prose.sentences(
                moves.isEmpty() ? "No change of one key would change the answer." : "What would change the answer:",
                String.join(" ", moves),
                when(
                        !moves.isEmpty() && !same.isEmpty(),
                        "The best stays the same with "
                                + String.join(
                                        ", or with ",
                                        mapped(
                                                first(MOST_NAMED, same),
                                                each -> changed(each).get(0)))
                                + "."));
    }

    private List<String> changed(Budget budget) {
        return budget.changesFrom(expected());
    }

    /** For a reader who cannot tell which setting holds. */
    private String safest() {
        List<String> wins = grouped(budgets, each -> each.best().approach()).values().stream()
                .sorted(Comparator.comparingInt(own -> -own.size()))
                .map(own -> own.get(0).best().approach().label() + " in " + own.size())
                .toList();
        Map<Approach, List<CostedMethod>> bests = grouped(
                budgets.stream()
                        .flatMap(budget -> grouped(budget.options(), CostedMethod::approach).values().stream())
                        .map(own -> own.get(0))
                        .toList(),
                CostedMethod::approach);
        int lucky = where(budgets, each -> hasOpposedBiases(each.best())).size();
        Comparator<CostedMethod> byError = Comparator.comparingDouble(CostedMethod::error);
        return "Of all " + budgets.size() + " settings, the best is " + Prose.list(wins, MOST_NAMED) + "."
                + when(
                        lucky > 0,
                        " In " + lucky + " of them the best has large biases that partly cancel, which is luck.")
                + bests.values().stream()
                        .filter(own -> own.size() == budgets.size())
                        .map(own -> Collections.max(own, byError))
                        .min(byError)
                        .map(worst -> " If you cannot tell which holds, the smallest worst case is that of "
                                + named(worst) + ".")
                        .orElse("");
    }

    private static boolean hasOpposedBiases(CostedMethod method) {
        List<Causes.Cause> large = where(Causes.parts(method.lines().get(0)).all(), cause -> cause.size() > LARGE);
        return varies(large, cause -> cause.multiplier() > 1);
    }

    private static String named(CostedMethod method) {
        return method.approach().label() + " at " + Numbers.percent(method.error());
    }
}
