package org.netmort.study.plan;

import java.util.Objects;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Days;
import org.netmort.study.scenario.PlanSpec;

/**
 * A household survey's simulated answer, and the formula's.
 *
 * @param assumed the formula as a planner would fill it in
 * @param measured the formula with the simulation's own rate, household size and design effect
 */
record SmartComparison(DesignChoice choice, SmartFormula assumed, SmartFormula measured) {
    static boolean appliesTo(DesignChoice choice) {
        return choice.method().usesRosters()
                && choice.method().key().ages().equals(AgeRange.ALL)
                && !choice.answer().points().isEmpty();
    }

    static SmartComparison of(DesignChoice choice, PlanSpec plan) {
        PlanSpec.Smart smart = plan.smart();
        Goal goal = choice.goal();
        RowSummary reading = choice.answer().evidence().hardest();
        double t = SmartFormula.t(goal.confidence());
        double days = choice.recall().days();
        double size = (double) choice.people().alive() / choice.people().households();
        double truth = reading.row().truth();
        double rate = Objects.requireNonNullElse(plan.expected(), truth);
        // Against deaths that strike the same person-days independently.
        double designEffect = reading.variance() / (reading.row().estimand() * Days.CDR_UNIT / reading.personDays());
        return new SmartComparison(
                choice,
                new SmartFormula(
                        t,
                        rate,
                        goal.margin(rate),
                        smart.designEffect(),
                        days,
                        Objects.requireNonNullElse(smart.householdSize(), size),
                        smart.nonResponse()),
                new SmartFormula(t, truth, goal.margin(truth), designEffect, days, size, smart.nonResponse()));
    }

    /** The households to visit by the simulation; NaN if no size will do. */
    double simulated() {
        return choice.status().hasSize() ? assumed.toVisit(choice.size().units()) : Double.NaN;
    }
}
