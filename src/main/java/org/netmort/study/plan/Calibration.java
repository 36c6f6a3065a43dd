package org.netmort.study.plan;

import static org.netmort.core.Numbers.count;
import static org.netmort.core.Numbers.three;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.netmort.core.InputException;
import org.netmort.demography.ByCell;
import org.netmort.demography.Sex;

/** Scales a scenario's mortality until its truth is near the value that the planner expects. */
final class Calibration {
    static final String KEY = "population.mortality.scale";
    /** Each new population's truth also moves by chance, so there is no use in asking for more. */
    private static final double NEAR = 0.03;

    private static final int MOST_POPULATIONS = 4;
    private static final double LARGEST_SCALE = 20;

    private Calibration() {}

    /** The change to make, as {@code key=value}; none if the scenario is near enough. */
    static List<String> changes(double expected, RecallVariant written, Function<RecallVariant, PlannedMethod> method) {
        List<String> changes = List.of();
        double factor = 1;
        for (int tried = 1; tried < MOST_POPULATIONS; tried++) {
            double step = step(expected, method.apply(written.with(changes)));
            if (Math.abs(step - 1) <= NEAR) {
                break;
            }
            factor *= step;
            changes = List.of(KEY + "="
                    + scaled(written.scenario().population().mortality().scale(), factor));
        }
        return changes;
    }

    private static double step(double expected, PlannedMethod method) {
        if (method.rows().size() > 1) {
            throw InputException.atKey(
                    "plan.expected",
                    "this is one value, and the plan is for " + method.rows().size()
                            + " groups. Choose one with --sex or plan.age_from.");
        }
        double truth = method.rows().get(0).truth();
        if (!method.key().quantity().isProbability()) {
            return expected / truth;
        }
        if (expected >= 1) {
            throw InputException.atKey(
                    "plan.expected", method.key().quantity().label() + " is a probability. Write 25% as 0.25.");
        }
        return StrictMath.log1p(-expected) / StrictMath.log1p(-truth);
    }

    private static String scaled(ByCell scale, double factor) {
        if (scale.isUniform()) {
            return number(factor * scale.at(Sex.FEMALE, 0));
        }
        return Stream.of(Sex.values())
                .map(sex -> sex.label() + ": "
                        + scale.ages(sex).entrySet().stream()
                                .map(age -> age.getKey() + ": " + number(factor * age.getValue()))
                                .collect(Collectors.joining(", ", "{", "}")))
                .collect(Collectors.joining(", ", "{", "}"));
    }

    private static String number(double scale) {
        if (scale > LARGEST_SCALE) {
            throw InputException.atKey(
                    "plan.expected",
                    "this needs more than " + count(LARGEST_SCALE)
                            + " times the demography's death rates. Check its units, or add a crisis under population.crises.");
        }
        return three(scale);
    }
}
