package org.netmort.study.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.netmort.core.Numbers;
import org.netmort.demography.RowKey;
import org.netmort.study.testbed.Target;
import org.netmort.study.wording.RowNames;

/** A plan's answer in plain words. */
final class PlanSummary {
    private final Plan plan;
    private final DesignChoice best;
    private final Goal goal;
    private final SimulatedSize evidence;

    PlanSummary(Plan plan) {
        this.plan = plan;
        best = plan.best();
        goal = plan.goal();
        evidence = best.answer().evidence();
    }

    /** The answer, the target, the evidence, and the SMART formula's answer if there is one. */
    List<String> paragraphs() {
        List<String> all = new ArrayList<>(List.of(answer(), target(), evidence()));
        plan.smart().ifPresent(smart -> all.add(smart(smart)));
        return all;
    }

    String answer() {
        String how = (best.method().usesRosters() ? "with " : "asking about ") + PlanWords.method(best.method())
                + " over " + best.recall().label();
        if (best.status() == SearchStatus.WRONG_SIDE) {
            return wrongSide();
        }
        if (!best.status().hasSize()) {
            return unmet(how)
                    + (best.isBiased()
                            ? " Bias is a limit too: " + bias(best.mostBiased().row()) + "."
                            : "");
        }
        String cost = Double.isNaN(best.cost()) ? "" : " The cost is " + PlanWords.money(best.cost()) + ".";
        if (!best.isBiased()) {
            return "Plan for " + PlanWords.size(best) + ", " + how + "." + cost
                    + (best.isAtFloor()
                            ? " That is the smallest design that the plan considers, and it is already enough."
                                    + (best.ladder().kind() == SampleSizeSteps.Kind.CLUSTERS
                                            ? " Smaller clusters may do: try --per-cluster."
                                            : "")
                            : "");
        }
        RowSummary worst = best.mostBiased();
        double errors = best.biasInErrors(worst);
        return "Bias, not sample size, is the limit: " + bias(worst.row()) + ". " + PlanWords.size(best) + ", " + how
                + ", meet the target, but only "
                + Numbers.percent(worst.coverage().value()) + " of their intervals hold the truth, and more "
                + best.method().source().unit() + " would make that worse. The bias equals the standard error at about "
                + PlanWords.roughly(best.size().units() / (errors * errors)) + " "
                + best.method().source().unit() + "." + cost;
    }

    private static String bias(Target row) {
        return "even a census would put " + RowNames.what(row.key()) + " at " + Numbers.three(row.estimand())
                + " when the truth is " + Numbers.three(row.truth()) + " (" + PlanWords.bias(row) + ")";
    }

    private String wrongSide() {
        Target row = best.method().rows().stream()
                .filter(each -> goal.allowance(each) <= 0)
                .findFirst()
                .orElseThrow();
        return "Bias, not sample size, is the limit, and no size will do: with " + PlanWords.method(best.method())
                + ", "
                + bias(row) + ", on the wrong side of " + Numbers.given(goal.value())
                + ". A larger survey would only be surer of the wrong answer.";
    }

    private String unmet(String how) {
        String unit = best.method().source().unit();
        double needed = best.answer().crossing().step() * best.ladder().stride();
        String reach = Double.isFinite(needed) && best.ladder().kind() != SampleSizeSteps.Kind.TAKE
                ? " Carried on, the curve would meet the target near " + PlanWords.roughly(needed) + " " + unit + "."
                : "";
        String largest = PlanWords.size(best) + ", " + how + ", fall short.";
        return switch (best.status()) {
            case BEYOND_POPULATION ->
                "No sample from this population of "
                        + Numbers.count(best.people().alive()) + " will do: even " + largest + reach
                        + " Relax the target, lengthen the recall period, or take a census, which has no sampling error.";
            case BEYOND_MAX_SIZE ->
                "No survey of up to " + Numbers.count(plan.spec().maxSize()) + " " + unit + " will do: " + largest
                        + reach + " Relax the target, lengthen the recall period, or raise plan.max_size.";
            case BEYOND_CLUSTERS ->
                "The number of clusters is the limit: even " + largest + " Allow more clusters, or relax the target.";
            default ->
                "No size was confirmed: after several increases, " + largest + " Raise replicates, and plan again.";
        };
    }

    String target() {
        List<Target> rows = best.method().rows();
        RowKey key = best.method().key();
        String what = rows.size() == 1
                ? RowNames.what(key)
                : key.quantity().noun()
                        + (key.quantity().isProbability() ? " (each sex)" : " (each of " + rows.size() + " groups)");
        String interval = "a " + Numbers.givenPercent(goal.confidence()) + " interval for " + what;
        String often = goal.isOnAverage() ? " on average" : " in " + Numbers.givenPercent(goal.share()) + " of surveys";
        String target =
                switch (goal.kind()) {
                    case WIDTH ->
                        interval + " no wider than " + Numbers.given(goal.value()) + " (±"
                                + Numbers.given(goal.value() / 2) + ")" + PlanWords.unit(key.quantity());
                    case RELATIVE_WIDTH ->
                        interval + " no wider than " + Numbers.givenPercent(goal.value()) + " of its value (±"
                                + Numbers.givenPercent(goal.value() / 2) + ")";
                    case POWER ->
                        interval + " that lies wholly " + side(rows) + " " + Numbers.given(goal.value())
                                + PlanWords.unit(key.quantity());
                };
        String truths = rows.size() > 2
                ? ""
                : " The simulated truth is "
                        + rows.stream()
                                .map(row -> Numbers.three(row.truth())
                                        + (rows.size() == 1 ? "" : " for " + RowNames.group(row.key())))
                                .collect(Collectors.joining(" and "))
                        + ".";
        return (goal.assumed() ? "No target was given, so the default is used: " : "The target is ") + target + often
                + "." + truths + (goal.assumed() ? " Set your own with --width, --relative-width or --power." : "");
    }

    private String side(List<Target> rows) {
        int sum = rows.stream().mapToInt(goal::side).sum();
        return sum == rows.size() ? "above" : sum == -rows.size() ? "below" : "on the truth's side of";
    }

    private String evidence() {
        RowSummary hardest = evidence.hardest();
        String surveys =
                "In " + Numbers.count(evidence.surveys()) + (evidence.confirms() ? " fresh" : "") + " surveys of "
                        + (evidence.step() == best.answer().step()
                                ? "that size"
                                : PlanWords.size(evidence.size(), best.method().source()));
        if (hardest.failed() == evidence.surveys()) {
            return surveys + ", none gave an interval for "
                    + RowNames.what(hardest.row().key()) + ".";
        }
        String group = evidence.readings().size() == 1
                ? ""
                : " for " + RowNames.group(hardest.row().key()) + ", who need the most,";
        return surveys + ", the " + PlanWords.measure(goal) + group + " was " + PlanWords.achieved(goal, hardest)
                + ", and "
                + PlanWords.percent(hardest.coverage())
                + " of intervals held the truth (± is one Monte Carlo standard error)."
                + (goal.isOnAverage()
                                && best.status().hasSize()
                                && hardest.met().value() < 0.9
                        ? " Single surveys vary: "
                                + Numbers.percent(hardest.met().value())
                                + " were narrow enough; --assurance 0.9 plans for 90%."
                        : "");
    }

    private static String smart(SmartComparison smart) {
        SmartFormula formula = smart.assumed();
        if (!Double.isFinite(formula.households())) {
            return "The SMART formula has no answer, since its rate equals the threshold.";
        }
        String visits = formula.nonResponse() == 0
                ? " households"
                : " households to visit, allowing for " + Numbers.givenPercent(formula.nonResponse())
                        + " non-response,";
        return "The SMART formula gives " + Numbers.count(formula.households()) + visits
                + " from a rate of " + Numbers.three(formula.rate()) + " and an assumed design effect of "
                + Numbers.given(formula.designEffect()) + ". The simulation "
                + (Double.isNaN(smart.simulated())
                        ? "finds no size that will do"
                        : "gives " + Numbers.count(smart.simulated()))
                + ", and measures a design effect of "
                + Numbers.significant(smart.measured().designEffect(), 2) + ".";
    }
}
