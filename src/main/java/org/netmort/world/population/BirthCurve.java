package org.netmort.world.population;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.util.FastMath;
import org.netmort.core.InputException;
import org.netmort.core.Numbers;
import org.netmort.demography.Sex;

/**
 * Births in each past year, per person alive at the survey.
 *
 * @param years counted back from the survey
 */
record BirthCurve(List<Year> years) {
    /** Far enough back that the oldest respondent has grandparents. */
    static final int YEARS = 150;

    // Older cohorts are too few, and too poorly counted, to read births from.
    static final int OLDEST_READ = 80;

    private static final double FASTEST_GROWTH = 0.08;
    private static final double FASTEST_DECLINE = -0.03;

    /**
     * One year's births.
     *
     * @param girls their share of the births, immigrants included
     * @param immigrantGirls the share of the births that are of girls whose mothers live abroad; likewise for boys
     * @param mothers the share of the girls whose own children are part of this population
     */
    record Year(
            double births,
            double girls,
            double femaleSurvival,
            double maleSurvival,
            double immigrantGirls,
            double immigrantBoys,
            double mothers) {
        /** The share still alive. */
        double survival() {
            return girls * femaleSurvival + (1 - girls) * maleSurvival;
        }

        double alive(Sex sex) {
            return sex == Sex.FEMALE ? births * girls * femaleSurvival : births * (1 - girls) * maleSurvival;
        }

        double immigrants() {
            return immigrantGirls + immigrantBoys;
        }

        double girlsAmong(boolean immigrant) {
            return immigrant ? immigrantGirls / immigrants() : (girls - immigrantGirls) / (1 - immigrants());
        }

        private Year over(double divisor) {
            return new Year(
                    births / divisor, girls, femaleSurvival, maleSurvival, immigrantGirls, immigrantBoys, mothers);
        }
    }

    /**
     * Under rates that never change, births are read back from the age pyramid, so that the simulated one matches it.
     * Without a pyramid they grow at the stable population's rate.
     */
    static BirthCurve steady(Demography demography, PopulationSpec spec, Schedule schedule) {
        Schedule usual = Schedule.of(demography);
        NavigableMap<Double, Double> logBirths = spec.followsCounts() ? pyramid(demography, usual) : new TreeMap<>();
        double growth = growth(logBirths.isEmpty() ? schedule : usual);
        if (logBirths.isEmpty()) logBirths.put(0.0, 0.0);
        return perPersonAlive(IntStream.range(0, YEARS)
                .mapToObj(year -> new Year(
                        FastMath.exp(interpolate(logBirths, year + 0.5, growth)),
                        Schedule.GIRLS,
                        schedule.survival(0, year + 0.5),
                        schedule.survival(1, year + 0.5),
                        0,
                        0,
                        1))
                .toList());
    }

    static BirthCurve perPersonAlive(List<Year> years) {
        double alive = years.stream()
                .mapToDouble(year -> year.births * year.survival())
                .reduce(0, Double::sum);
        return new BirthCurve(years.stream().map(year -> year.over(alive)).toList());
    }

    /** Everyone ever born, per person alive. */
    double total() {
        return years.stream().mapToDouble(Year::births).sum();
    }

    private static NavigableMap<Double, Double> pyramid(Demography demography, Schedule usual) {
        List<Demography.Row> counted = demography.counted();
        NavigableMap<Double, Double> logBirths = new TreeMap<>();
        for (int i = 0; i + 1 < counted.size() && counted.get(i).age() < OLDEST_READ; i++) {
            int from = counted.get(i).age();
            int to = counted.get(i + 1).age();
            double people = counted.get(i).people();
            if (people == 0) {
                throw InputException.atKey(
                        "population.demography",
                        "nobody is counted at age " + from + ". Give a count, or leave the counts out.");
            }
            double yearsLived = IntStream.range(from, to)
                    .mapToDouble(age -> usual.survival(age + 0.5))
                    .sum();
            logBirths.put((from + to) / 2.0, FastMath.log(people / yearsLived));
        }
        return logBirths;
    }

    private static double interpolate(NavigableMap<Double, Double> logBirths, double age, double growth) {
        Map.Entry<Double, Double> below = logBirths.floorEntry(age);
        Map.Entry<Double, Double> above = logBirths.higherEntry(age);
        if (below == null || above == null) {
            Map.Entry<Double, Double> nearest = requireNonNull(below == null ? above : below);
            return nearest.getValue() - growth * (age - nearest.getKey());
        }
        return below.getValue()
                + (above.getValue() - below.getValue()) * (age - below.getKey()) / (above.getKey() - below.getKey());
    }

    /** The stable population's rate of growth, from Lotka's equation. */
    static double growth(Schedule schedule) {
        double[] daughters = IntStream.range(0, Schedule.AGES)
                .mapToDouble(age -> Schedule.GIRLS * schedule.fertility(age) * schedule.survival(0, age + 0.5))
                .toArray();
        UnivariateFunction excess = rate -> IntStream.range(0, daughters.length)
                        .mapToDouble(age -> daughters[age] * FastMath.exp(-rate * (age + 0.5)))
                        .sum()
                - 1;
        if (excess.value(FASTEST_DECLINE) <= 0 || excess.value(FASTEST_GROWTH) >= 0) {
            throw InputException.atKey(
                    "population",
                    "under these rates each woman leaves " + Numbers.significant(excess.value(0) + 1, 2)
                            + " daughters, so the population would shrink by over 3% or grow by over 8% a year. Moderate fertility or mortality.");
        }
        return new BrentSolver(1e-12).solve(200, excess, FASTEST_DECLINE, FASTEST_GROWTH);
    }
}
