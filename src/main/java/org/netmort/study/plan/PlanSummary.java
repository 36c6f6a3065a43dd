package org.netmort.study.plan;

import static org.netmort.core.Lists.mapped;
import static org.netmort.core.Lists.where;
import static org.netmort.core.Numbers.count;
import static org.netmort.core.Numbers.given;
import static org.netmort.core.Numbers.givenPercent;
import static org.netmort.core.Numbers.three;
import static org.netmort.core.page.Prose.when;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.netmort.core.Numbers;
import org.netmort.core.page.Prose;
import org.netmort.demography.RowKey;
import org.netmort.study.testbed.Target;
import org.netmort.study.wording.Amounts;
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
        evidence = best.evidence();
    }

    /** The answer, the target, the evidence, and the SMART formula's answer if there is one. */
    List<String> paragraphs() {
        List<String> all = new ArrayList<>(List.of(answer(), target(), evidence()));
        plan.smart().ifPresent(smart -> all.add(smart.summary()));
        return all;
    }

    String answer() {
        String how = (PlannedMethod.usesRosters(best.method().key()) ? "with " : "asking about ")
                + best.method().label() + " over " + best.recall().label();
        if (best.status() == SearchResult.Status.WRONG_SIDE) {
            return wrongSide();
        }
        if (!best.hasSize()) {
            return unmet(how)
                    + when(
                            best.isBiased(),
                            " Bias is a limit too: " + bias(best.mostBiased().row()) + ".");
        }
        String cost = when(!Double.isNaN(best.cost()), " The cost is " + money(best.cost()) + ".");
        if (!best.isBiased()) {
            boolean clustered = best.ladder().kind() == SampleSizeSteps.Kind.CLUSTERS;
            String floor = " That is the smallest design that the plan considers, and it is already enough."
                    + when(clustered, " Smaller clusters may do: try --per-cluster.");
            return "Plan for " + best.describe(best.size()) + ", " + how + "." + cost + when(best.isAtFloor(), floor);
        }
        RowSummary worst = best.mostBiased();
        double errors = best.biasInErrors(worst);
        return "Bias, not sample size, is the limit: " + bias(worst.row()) + ". " + best.describe(best.size()) + ", "
                + how
                + ", meet the target, but only "
                + Numbers.percent(worst.coverage().value()) + " of their intervals hold the truth, and more "
                + best.unit() + " would make that worse. The bias equals the standard error at about "
                + roughly(best.size().units() / (errors * errors)) + " "
                + best.unit() + "." + cost;
    }

    private static String bias(Target row) {
        return "even a census would put " + RowNames.what(row.key()) + " at " + three(row.estimand())
                + " when the truth is " + three(row.truth()) + " (" + relativeBias(row) + ")";
    }

    private String wrongSide() {
        Target row =
                where(best.method().rows(), each -> goal.allowance(each) <= 0).get(0);
        return "Bias, not sample size, is the limit, and no size will do: with "
                + best.method().label()
                + ", "
                + bias(row) + ", on the wrong side of " + given(goal.value())
                + ". A larger survey would only be surer of the wrong answer.";
    }

    private String unmet(String how) {
        String unit = best.unit();
        double needed = best.crossing();
        String reach = Double.isFinite(needed) && best.ladder().kind() != SampleSizeSteps.Kind.TAKE
                ? " Carried on, the curve would meet the target near " + roughly(needed) + " " + unit + "."
                : "";
        String largest = best.describe(best.size()) + ", " + how + ", fall short.";
        return switch (best.status()) {
            case BEYOND_POPULATION ->
                "No sample from this population of "
                        + count(best.people().alive()) + " will do: even " + largest + reach
                        + " Relax the target, lengthen the recall period, or take a census, which has no sampling error.";
            case BEYOND_MAX_SIZE ->
                "No survey of up to " + count(plan.spec().maxSize()) + " " + unit + " will do: " + largest + reach
                        + " Relax the target, lengthen the recall period, or raise plan.max_size.";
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
        String interval = "a " + givenPercent(goal.confidence()) + " interval for " + what;
        String often = goal.isOnAverage() ? " on average" : " in " + givenPercent(goal.share()) + " of surveys";
        String target =
                switch (goal.kind()) {
                    case WIDTH ->
                        interval + " no wider than " + given(goal.value()) + " (±" + given(goal.value() / 2) + ")"
                                + Amounts.unit(key.quantity());
                    case RELATIVE_WIDTH ->
                        interval + " no wider than " + givenPercent(goal.value()) + " of its value (±"
                                + givenPercent(goal.value() / 2) + ")";
                    case POWER ->
                        interval + " that lies wholly " + side(rows) + " " + given(goal.value())
                                + Amounts.unit(key.quantity());
                };
        List<String> truths =
                mapped(rows, row -> three(row.truth()) + when(rows.size() > 1, " for " + RowNames.group(row.key())));
        return (goal.assumed() ? "No target was given, so the default is used: " : "The target is ") + target + often
                + "." + when(rows.size() <= 2, " The simulated truth is " + Prose.list(truths) + ".")
                + when(goal.assumed(), " Set your own with --width, --relative-width or --power.");
    }

    private String side(List<Target> rows) {
        int sum = rows.stream().mapToInt(goal::side).sum();
        return sum == rows.size() ? "above" : sum == -rows.size() ? "below" : "on the truth's side of";
    }

    private String evidence() {
        RowSummary hardest = evidence.hardest();
        String surveys = "In " + count(evidence.surveys()) + (evidence.confirms() ? " fresh" : "") + " surveys of "
                + (evidence.step() == best.answer().step() ? "that size" : best.describe(evidence.size()));
        if (hardest.failed() == evidence.surveys()) {
            return surveys + ", none gave an interval for "
                    + RowNames.what(hardest.row().key()) + ".";
        }
        String group = evidence.readings().size() == 1
                ? ""
                : " for " + RowNames.group(hardest.row().key()) + ", who need the most,";
        double met = hardest.met().value();
        String achieved =
                goal.isInPercent() ? RowSummary.percent(hardest.achieved()) : RowSummary.withError(hardest.achieved());
        return surveys + ", the " + goal.measure() + group + " was " + achieved
                + ", and "
                + RowSummary.percent(hardest.coverage())
                + " of intervals held the truth (± is one Monte Carlo standard error)."
                + when(
                        goal.isOnAverage() && best.hasSize() && met < 0.9,
                        " Single surveys vary: " + Numbers.percent(met)
                                + " were narrow enough; --assurance 0.9 plans for 90%.");
    }

    static String money(double cost) {
        return cost >= 100 ? count(cost) : three(cost);
    }

    /** To two digits, for what is only extrapolated. */
    static String roughly(double amount) {
        return Double.isFinite(amount)
                ? count(new BigDecimal(amount).round(new MathContext(2)).doubleValue())
                : "an unknown number of";
    }

    static String relativeBias(Target row) {
        return Numbers.signedPercent(row.estimand() / row.truth() - 1);
    }
}
