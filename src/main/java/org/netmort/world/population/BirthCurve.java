package org.netmort.world.population;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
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
import org.netmort.demography.ByCell;

/**
 * Births in each past year, per person alive at the survey. They are read back from the demography's age pyramid, so that
 * the simulated one matches it; without a pyramid they grow at the stable population's rate.
 *
 * @param births by years before the survey
 * @param survival the share of those births still alive
 */
record BirthCurve(double[] births, double[] survival) {
    /** Far enough back that the oldest respondent has grandparents. */
    static final int YEARS = 150;

    // Older cohorts are too few, and too poorly counted, to read births from.
    private static final int OLDEST_READ = 80;
    private static final double FASTEST_GROWTH = 0.08;
    private static final double FASTEST_DECLINE = -0.03;

    static BirthCurve of(Demography demography, PopulationSpec spec, Schedule schedule) {
        Adjustment none = new Adjustment(ByCell.of(1), List.of());
        Schedule usual = new Schedule(demography, none, none);
        NavigableMap<Double, Double> logBirths =
                spec.fertility().isNone() ? pyramid(demography, usual) : new TreeMap<>();
        double growth = growth(logBirths.isEmpty() ? schedule : usual);
        if (logBirths.isEmpty()) logBirths.put(0.0, 0.0);
        double[] births = new double[YEARS];
        double[] survival = new double[YEARS];
        double alive = 0;
        for (int year = 0; year < YEARS; year++) {
            births[year] = FastMath.exp(interpolate(logBirths, year + 0.5, growth));
            survival[year] = schedule.survival(year + 0.5);
            alive += births[year] * survival[year];
        }
        for (int year = 0; year < YEARS; year++) births[year] /= alive;
        return new BirthCurve(births, survival);
    }

    /** Everyone ever born, per person alive. */
    double total() {
        return Arrays.stream(births).sum();
    }

    private static NavigableMap<Double, Double> pyramid(Demography demography, Schedule usual) {
        List<Demography.Row> counted = demography.rows().stream()
                .filter(row -> row.thousands() != null)
                .toList();
        NavigableMap<Double, Double> logBirths = new TreeMap<>();
        for (int i = 0; i + 1 < counted.size() && counted.get(i).age() < OLDEST_READ; i++) {
            int from = counted.get(i).age();
            int to = counted.get(i + 1).age();
            double people = requireNonNull(counted.get(i).thousands());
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

    // Lotka's equation.
    private static double growth(Schedule schedule) {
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
