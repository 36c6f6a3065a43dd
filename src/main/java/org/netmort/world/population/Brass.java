package org.netmort.world.population;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;
import org.netmort.demography.Sex;

/** Bends standard rates to a few indicators, by Brass's relation: logit l'(x) = level + slope × logit l(x). */
final class Brass {
    private static final double LEAST_SLOPE = 0.02;
    private static final double MOST_SLOPE = 20;
    private static final double WIDEST_LEVEL = 40;

    private final double[] standard;
    private final double level;
    private final double slope;

    private Brass(double[] standard, double level, double slope) {
        this.standard = standard;
        this.level = level;
        this.slope = slope;
    }

    /** The rates of each year that either lists. An indicator holds until it is next given. */
    static NavigableMap<Integer, Schedule> bend(
            NavigableMap<Integer, Schedule> standards, Map<String, YearIndicators> history) {
        TreeSet<Integer> years = new TreeSet<>(standards.size() > 1 ? standards.keySet() : new TreeSet<>());
        history.keySet().forEach(year -> years.add(Integer.valueOf(year)));
        NavigableMap<Integer, Schedule> bent = new TreeMap<>();
        for (int year : years) {
            Schedule standard = RateHistory.inForce(standards, year);
            Function<Sex, IntToDoubleFunction> deaths = sex -> mortality(
                    standard,
                    sex,
                    inForce(history, year, given -> given.childMortality(sex)),
                    inForce(history, year, given -> given.adultMortality(sex)),
                    year);
            Double tfr = inForce(history, year, YearIndicators::tfr);
            if (tfr != null && standard.totalFertility() == 0) throw unfit(year, "a tfr");
            double scale = tfr == null ? 1 : tfr / standard.totalFertility();
            bent.put(
                    year,
                    new Schedule(
                            deaths.apply(Sex.FEMALE), deaths.apply(Sex.MALE), age -> scale * standard.fertility(age)));
        }
        return bent;
    }

    private static @Nullable Double inForce(
            Map<String, YearIndicators> history, int year, Function<YearIndicators, @Nullable Double> indicator) {
        NavigableMap<Integer, Double> given = new TreeMap<>();
        history.forEach((listed, indicators) -> {
            Double value = indicator.apply(indicators);
            if (value != null) given.put(Integer.valueOf(listed), value);
        });
        return given.isEmpty() ? null : RateHistory.inForce(given, year);
    }

    /** One indicator moves the level alone, and two move the slope as well. */
    private static IntToDoubleFunction mortality(
            Schedule rates, Sex sex, @Nullable Double child, @Nullable Double adult, int year) {
        double[] standard = rates.cumulative(sex.code());
        if (child == null && adult == null) return age -> rates.mortality(sex.code(), age);
        if (standard[5] == 0) throw unfit(year, "these chances of dying");
        DoubleFunction<Brass> family = child == null
                ? level -> new Brass(standard, level, 1)
                : slope -> new Brass(standard, FastMath.log(child / (1 - child)) - slope * logit(standard[5]), slope);
        double parameter = 1;
        if (adult != null) {
            UnivariateFunction gap = value -> family.apply(value).adultHazard() + FastMath.log1p(-adult);
            double low = child == null ? -WIDEST_LEVEL : LEAST_SLOPE;
            double high = child == null ? WIDEST_LEVEL : MOST_SLOPE;
            if (!(gap.value(low) < 0 && gap.value(high) > 0)) throw unfit(year, "the " + sex.label() + " q45_15");
            parameter = new BrentSolver(1e-13).solve(500, gap, low, high);
        }
        Brass fit = family.apply(parameter);
        return age -> fit.hazardBy(age + 1) - fit.hazardBy(age);
    }

    private static InputException unfit(int year, String what) {
        return InputException.atKey(
                "population.history",
                "the demography's age pattern cannot be bent to " + what + " in " + year
                        + ". Check the figures, or start from a demography that is more like them.");
    }

    private double adultHazard() {
        return hazardBy(60) - hazardBy(15);
    }

    private double hazardBy(int age) {
        double logit = level + slope * logit(standard[age]);
        return Math.max(logit, 0) + FastMath.log1p(FastMath.exp(-Math.abs(logit)));
    }

    /** The log odds of having died, from a cumulative hazard. */
    private static double logit(double hazard) {
        return hazard + FastMath.log(-FastMath.expm1(-hazard));
    }
}
