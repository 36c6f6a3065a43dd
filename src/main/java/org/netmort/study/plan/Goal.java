package org.netmort.study.plan;

import java.util.Objects;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.netmort.core.InputException;
import org.netmort.core.Numbers;
import org.netmort.demography.TargetDefinition;
import org.netmort.study.scenario.PlanSpec;
import org.netmort.study.scenario.Scenario;
import org.netmort.study.testbed.Target;
import org.netmort.survey.estimation.Estimate;

/**
 * The target of a plan. Every kind comes down to a distance in each survey, its reach, that must stay within an allowance
 * on average or in a share of surveys. A reach shrinks about as one over the root of the size, so one search serves all.
 *
 * @param value the width or relative width; for power, the threshold
 * @param share the power or assurance; NaN when the mean width counts
 * @param assumed whether the user gave no target
 */
record Goal(Kind kind, double value, double share, double confidence, boolean assumed) {
    private static final double USUAL_RELATIVE_WIDTH = 0.4;
    private static final double USUAL_POWER = 0.8;
    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

    enum Kind {
        WIDTH,
        RELATIVE_WIDTH,
        POWER
    }

    static Goal of(PlanSpec plan, Scenario scenario, TargetDefinition quantity) {
        double confidence = scenario.methods().confidence();
        if (plan.isForPower()) {
            Double threshold = plan.threshold();
            if (threshold == null && !quantity.equals(TargetDefinition.CDR)) {
                throw InputException.atKey(
                        "plan.power",
                        "power for " + quantity.label() + " needs a value to test against. Add --threshold.");
            }
            double against = threshold == null ? scenario.emergencyThreshold() : threshold;
            if (quantity.isProbability() && against >= 1) {
                throw InputException.atKey(
                        "plan.threshold",
                        "the plan is for " + quantity.label() + ", a probability, which is always below "
                                + Numbers.full(against)
                                + ". Give a threshold such as 0.25. For a crude death rate, use a scenario with a household survey or a kin or neighbours network, such as plan-smart.");
            }
            return new Goal(
                    Kind.POWER, against, Objects.requireNonNullElse(plan.power(), USUAL_POWER), confidence, false);
        }
        double share = Objects.requireNonNullElse(plan.assurance(), Double.NaN);
        Double margin = plan.margin();
        Double width = margin == null ? plan.width() : Double.valueOf(2 * margin);
        if (width == null) {
            double relative = Objects.requireNonNullElse(plan.relativeWidth(), USUAL_RELATIVE_WIDTH);
            return new Goal(Kind.RELATIVE_WIDTH, relative, share, confidence, plan.relativeWidth() == null);
        }
        if (quantity.isProbability() && width >= 1) {
            throw InputException.atKey(
                    margin == null ? "plan.width" : "plan.margin",
                    quantity.label() + " is a probability, so every interval is this narrow. Write 8 points as 0.08.");
        }
        return new Goal(Kind.WIDTH, width, share, confidence, false);
    }

    boolean isOnAverage() {
        return Double.isNaN(share);
    }

    /** The number that the achieved width or share is held against. */
    double target() {
        return isOnAverage() ? value : share;
    }

    /** For power: 1 if the truth is above the threshold, and otherwise -1. */
    int side(Target row) {
        return row.truth() > value ? 1 : -1;
    }

    /**
     * Not positive when bias carries the estimand across the threshold. A relative width is of the estimand, since against
     * the truth an estimator would look the more precise the lower it ran.
     */
    double allowance(Target row) {
        return switch (kind) {
            case WIDTH -> value;
            case RELATIVE_WIDTH -> value * row.estimand();
            case POWER -> side(row) * (row.estimand() - value);
        };
    }

    /** The width, or how far the interval stretches from the estimand towards the threshold. Infinite without an interval. */
    double reach(Target row, Estimate survey) {
        if (!Double.isFinite(survey.estimate() + survey.upper() - survey.lower())) {
            return Double.POSITIVE_INFINITY;
        }
        if (kind != Kind.POWER) {
            return survey.upper() - survey.lower();
        }
        return side(row) > 0 ? row.estimand() - survey.lower() : survey.upper() - row.estimand();
    }

    /** The standard errors from the middle of an interval to its end. */
    double z() {
        return NORMAL.inverseCumulativeProbability((1 + confidence) / 2);
    }

    /** The half-width that meets this goal for a normal estimate of a value. */
    double margin(double of) {
        return switch (kind) {
            case WIDTH -> value / 2;
            case RELATIVE_WIDTH -> value * of / 2;
            case POWER -> Math.abs(of - value) * z() / (z() + NORMAL.inverseCumulativeProbability(share));
        };
    }

    /** The coverage that is left to a normal interval whose centre is off by so many standard errors. */
    double coverage(double biasInErrors) {
        return NORMAL.cumulativeProbability(z() - biasInErrors) - NORMAL.cumulativeProbability(-z() - biasInErrors);
    }

    /** What it measures, in words. */
    String measure() {
        if (kind == Kind.POWER) {
            return "power";
        }
        return !isOnAverage()
                ? "share of narrow enough intervals"
                : kind == Kind.WIDTH ? "mean width" : "mean relative width";
    }

    boolean isInPercent() {
        return !isOnAverage() || kind == Kind.RELATIVE_WIDTH;
    }
}
