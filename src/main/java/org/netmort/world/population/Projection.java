package org.netmort.world.population;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * The births of a history, by the cohort-component method: each year's women bear children at that year's rates, from the
 * stable population of the first. Where people were counted, each age group of each sex is then scaled to its count. That
 * factor stands for migration.
 */
final class Projection {
    /** The groups over 80 are pooled until they hold this share of the people. */
    private static final double LEAST_OLDEST_SHARE = 0.01;

    /** A cohort may exceed its mothers' births by this factor, as counts and rates err. The rest are immigrants. */
    private static final double MOST_EXCESS = 1.25;

    private static final int ROUNDS = 10;

    private final RateHistory rates;
    private final int firstYear;
    private final int years;
    private final List<Group> groups = new ArrayList<>();

    /** The chance of escaping a scenario's crises, from a time of birth to an age. */
    interface Spared {
        Spared ALL = (sex, born, age) -> 1;

        double share(int sex, double born, double age);
    }

    /** The cohorts from one up to another, numbered from the first year, and what each sex's are multiplied by. */
    private record Group(int from, int to, double[] factor) {}

    /** Fits the factors under the {@code usual} rates, which the count goes with, for use under the scenario's. */
    Projection(RateHistory rates, RateHistory usual, Map.@Nullable Entry<Integer, Demography> count) {
        this.rates = rates;
        int surveyYear = (int) rates.now;
        int countYear = count == null ? surveyYear : count.getKey();
        firstYear = Math.min(surveyYear, countYear) - BirthCurve.YEARS - Schedule.PAST_CHILDBEARING;
        years = Math.max(surveyYear, countYear) + 1 - firstYear;
        if (count != null) fit(usual, countYear - firstYear, count.getValue().counted());
        groups.add(new Group(groups.isEmpty() ? 0 : groups.get(groups.size() - 1).to, years, new double[] {1, 1}));
    }

    private void fit(RateHistory usual, int countedAt, List<Demography.Row> rows) {
        double everybody = rows.stream().mapToDouble(Demography.Row::people).sum();
        double[][] born = new double[2][years];
        double[] counted = new double[2];
        int from = 0;
        for (int i = rows.size() - 1; i >= 0; i--) {
            Demography.Row row = rows.get(i);
            counted[0] += requireNonNull(row.women());
            counted[1] += row.people() - requireNonNull(row.women());
            boolean few =
                    row.age() > BirthCurve.OLDEST_READ && counted[0] + counted[1] < LEAST_OLDEST_SHARE * everybody;
            if (from == 0 && (few || counted[0] <= 0)) continue;
            int to = countedAt - row.age();
            bear(usual, Spared.ALL, born, from, to);
            double[] expected = alive(usual, born, from, to, countedAt);
            // Infants have had no time to migrate, so the last year's births are left as the rates give them.
            double[] infants = alive(usual, born, to - 1, to, countedAt);
            if (row.age() == 0 && to - from > 1 && counted[0] > 2 * infants[0] && counted[1] > 2 * infants[1]) {
                to--;
            } else {
                Arrays.fill(infants, 0);
            }
            double[] factor = new double[2];
            Arrays.setAll(
                    factor,
                    sex -> expected[sex] > infants[sex]
                            ? (counted[sex] - infants[sex]) / (expected[sex] - infants[sex])
                            : 1);
            groups.add(new Group(from, to, factor));
            scale(born, groups.get(groups.size() - 1));
            Arrays.fill(counted, 0);
            from = to;
        }
    }

    private double[] alive(RateHistory under, double[][] born, int from, int to, int at) {
        double[] alive = new double[2];
        for (int sex = 0; sex < 2; sex++) {
            for (int year = from; year < to; year++) {
                alive[sex] += born[sex][year] * under.survival(sex, firstYear + year + 0.5, at - year - 0.5);
            }
        }
        return alive;
    }

    /** Fills in some years' births, and gives for each the births per girl born, by the age that she reaches in it. */
    private List<double[]> bear(RateHistory under, Spared spared, double[][] born, int from, int to) {
        double growth = from == 0 ? BirthCurve.growth(under.in(firstYear)) : 0;
        List<double[]> bearing = new ArrayList<>();
        for (int year = from; year < to; year++) {
            boolean founding = year < Schedule.PAST_CHILDBEARING;
            double[] perGirl = new double[founding ? 0 : Schedule.PAST_CHILDBEARING + 1];
            double births = founding ? FastMath.exp(growth * year) : 0;
            Schedule schedule = under.in(firstYear + year);
            for (int age = Schedule.YOUNGEST_MOTHER; age < perGirl.length; age++) {
                // Those who reach this age in the year spend half of it at the age before.
                double fertility = (schedule.fertility(age - 1) + schedule.fertility(age)) / 2;
                if (fertility == 0) continue;
                double time = firstYear + year - age + 0.5;
                perGirl[age] = fertility * under.survival(0, time, age) * spared.share(0, time, age);
                births += perGirl[age] * born[0][year - age];
            }
            born[0][year] = births * Schedule.GIRLS;
            born[1][year] = births * (1 - Schedule.GIRLS);
            bearing.add(perGirl);
        }
        return bearing;
    }

    /**
     * The share of each cohort's women who bear their children here. Where fewer children are counted than the women would
     * have had, whole sibships live abroad, or their mothers came without them. Thinning every family would leave too few
     * siblings. Each round moves a cohort's share by how far its years' births are from the rates.
     */
    private double[] mothersHere(double[] girls, double[] births, List<double[]> bearing) {
        double[] here = new double[years];
        Arrays.fill(here, 1);
        for (int round = 0; round < ROUNDS && groups.size() > 1; round++) {
            double[] found = new double[years];
            double[] due = new double[years];
            for (int year = 0; year < years; year++) {
                double[] perGirl = bearing.get(year);
                double expected = 0;
                for (int age = 0; age < perGirl.length; age++) {
                    expected += perGirl[age] * girls[year - age] * here[year - age];
                }
                for (int age = 0; age < perGirl.length; age++) {
                    found[year - age] += perGirl[age] * share(births[year], expected);
                    due[year - age] += perGirl[age];
                }
            }
            Arrays.setAll(here, year -> due[year] > 0 ? Math.min(1, here[year] * found[year] / due[year]) : 1);
        }
        return here;
    }

    private static void scale(double[][] born, Group group) {
        for (int sex = 0; sex < 2; sex++) {
            for (int year = group.from; year < group.to; year++) born[sex][year] *= group.factor[sex];
        }
    }

    /** Crises take people from their cohorts, and with the women the children whom they would have had. */
    BirthCurve curve(Spared spared) {
        double[][] born = new double[2][years];
        double[][] immigrants = new double[2][years];
        List<double[]> bearing = new ArrayList<>();
        for (Group group : groups) {
            bearing.addAll(bear(rates, spared, born, group.from, group.to));
            for (int sex = 0; sex < 2 && group.from > 0; sex++) {
                for (int year = group.from; year < group.to; year++) {
                    immigrants[sex][year] = born[sex][year] * Math.max(0, group.factor[sex] - MOST_EXCESS);
                }
            }
            scale(born, group);
        }
        double[] local = new double[years];
        Arrays.setAll(local, year -> born[0][year] + born[1][year] - immigrants[0][year] - immigrants[1][year]);
        double[] mothers = mothersHere(born[0], local, bearing);
        List<BirthCurve.Year> curve = new ArrayList<>();
        for (int back = 0; back < BirthCurve.YEARS; back++) {
            double girls = before(born[0], back);
            double boys = before(born[1], back);
            double time = rates.now - back - 0.5;
            double age = back + 0.5;
            curve.add(new BirthCurve.Year(
                    girls + boys,
                    share(girls, girls + boys),
                    rates.survival(0, time, age) * spared.share(0, time, age),
                    rates.survival(1, time, age) * spared.share(1, time, age),
                    share(before(immigrants[0], back), girls + boys),
                    share(before(immigrants[1], back), girls + boys),
                    before(mothers, back)));
        }
        return BirthCurve.perPersonAlive(curve);
    }

    /** A year counted back from the survey takes its parts of two calendar years. */
    private double before(double[] byYear, int back) {
        int later = (int) rates.now - back - firstYear;
        double part = rates.now - (int) rates.now;
        return part * byYear[later] + (1 - part) * byYear[later - 1];
    }

    private static double share(double part, double whole) {
        return whole > 0 ? part / whole : 0;
    }
}
