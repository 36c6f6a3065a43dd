package org.netmort.study.plan;

import static org.netmort.core.Numbers.count;
import static org.netmort.core.Numbers.given;
import static org.netmort.core.Numbers.givenPercent;
import static org.netmort.core.Numbers.three;
import static org.netmort.core.page.Prose.when;

import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.netmort.core.Numbers;
import org.netmort.core.page.Table;
import org.netmort.demography.Days;
import org.netmort.study.scenario.PlanSpec;
import org.netmort.study.wording.RowKinds;

/**
 * A household survey's simulated answer, and the formula's.
 *
 * @param assumed the formula as a planner would fill it in
 * @param measured the formula with the simulation's own rate, household size and design effect
 */
record SmartComparison(DesignChoice choice, SmartFormula assumed, SmartFormula measured) {
    static boolean appliesTo(DesignChoice choice) {
        return PlannedMethod.usesRosters(choice.method().key())
                && RowKinds.isCrude(choice.method().key())
                && choice.wasSimulated();
    }

    static SmartComparison of(DesignChoice choice, PlanSpec plan) {
        PlanSpec.Smart smart = plan.smart();
        Goal goal = choice.goal();
        RowSummary reading = choice.evidence().hardest();
        double t = SmartFormula.t(goal.confidence());
        double days = choice.recall().days();
        double size = (double) choice.people().alive() / choice.people().households();
        double truth = reading.row().truth();
        double rate = Objects.requireNonNullElse(plan.expected(), truth);
        // Against deaths that strike the same person-days independently.
        double designEffect = reading.variance() / (reading.row().estimand() * Days.CDR_UNIT / reading.personDays());
        double assumedSize = Objects.requireNonNullElse(smart.householdSize(), size);
        double absent = smart.nonResponse();
        return new SmartComparison(
                choice,
                new SmartFormula(t, rate, goal.margin(rate), smart.designEffect(), days, assumedSize, absent),
                new SmartFormula(t, truth, goal.margin(truth), designEffect, days, size, absent));
    }

    /** The households to visit by the simulation; NaN if no size will do. */
    double simulated() {
        return choice.hasSize() ? assumed.toVisit(choice.size().units()) : Double.NaN;
    }

    String summary() {
        if (!Double.isFinite(assumed.households())) {
            return "The SMART formula has no answer, since its rate equals the threshold.";
        }
        String visits = " to visit, allowing for " + givenPercent(assumed.nonResponse()) + " non-response,";
        return "The SMART formula gives " + count(assumed.households()) + " households"
                + when(assumed.nonResponse() > 0, visits)
                + " from a rate of " + three(assumed.rate()) + " and an assumed design effect of "
                + given(assumed.designEffect()) + ". The simulation "
                + (choice.hasSize() ? "gives " + count(simulated()) : "finds no size that will do")
                + ", and measures a design effect of " + Numbers.significant(measured.designEffect(), 2) + ".";
    }

    String explanation() {
        return "SMART plans for t² × rate × 10,000 × design effect / (precision² × days) people, with t = "
                + given(assumed.t())
                + ". The first column holds the planner's assumptions, and the second what the simulation measured, for "
                + choice.label()
                + ". The formula assumes a symmetric interval and no bias, while the simulation uses the intervals that the analysis would give."
                + when(
                        choice.goal().kind() == Goal.Kind.POWER,
                        " The formula has no power, so it is given the precision at which a normal estimate would have this power.");
    }

    Table table() {
        double precision = choice.evidence().hardest().width().value() / 2;
        double interviewed = choice.hasSize() ? choice.size().units() : Double.NaN;
        Table table = new Table("The SMART formula and the simulation")
                .text("")
                .numbers("Formula, as assumed", "Formula, as simulated", "Simulation")
                .row(row("Crude death rate", SmartFormula::rate, measured.rate(), Numbers::three))
                .row(row("Precision (±)", SmartFormula::precision, precision, Numbers::three))
                .row(row("Design effect", SmartFormula::designEffect, measured.designEffect(), Numbers::three))
                .row(row("Days of recall", SmartFormula::days, measured.days(), Numbers::count))
                .row(row(
                        "People in a household", SmartFormula::householdSize, measured.householdSize(), Numbers::three))
                .row(row("Households interviewed", of -> Math.ceil(of.interviewed()), interviewed, Numbers::count));
        if (assumed.nonResponse() > 0) {
            String name = "To visit, with " + givenPercent(assumed.nonResponse()) + " non-response";
            table.row(row(name, SmartFormula::households, simulated(), Numbers::count));
        }
        return table;
    }

    private List<String> row(
            String name, ToDoubleFunction<SmartFormula> value, double found, DoubleFunction<String> format) {
        String asAssumed = format.apply(value.applyAsDouble(assumed));
        return List.of(name, asAssumed, format.apply(value.applyAsDouble(measured)), format.apply(found));
    }
}
