package org.netmort.world.population;

/**
 * The hazard that builds up along one life. Each year of age is lived partly in one calendar year, at the rates met by those
 * born on the New Year's Day before, and then in the next, at the rates met by those born on the one after.
 */
final class LifeLine {
    private final double[] before;
    private final double[] after;
    private final double late;

    /** From those two cohorts' cumulative hazards by exact age, and the share of its year that had passed at the birth. */
    LifeLine(double[] before, double[] after, double late) {
        this.before = before;
        this.after = after;
        this.late = late;
    }

    double hazardBy(double age) {
        int year = Math.min((int) age, Schedule.AGES - 1);
        double first = before[year + 1] - before[year];
        double part = age - year;
        if (before == after || part <= 1 - late) return atBirthday(year) + first * part;
        return atBirthday(year) + first * (1 - late) + (after[year + 1] - after[year]) * (part - 1 + late);
    }

    /** The exact age by which this much hazard has built up. */
    double ageAt(double hazard) {
        int year = 0;
        for (int step = 64; step > 0; step >>= 1) {
            if (year + step < Schedule.AGES && atBirthday(year + step) <= hazard) {
                year += step;
            }
        }
        double first = before[year + 1] - before[year];
        double rest = hazard - atBirthday(year);
        double age = before == after || rest < first * (1 - late)
                ? year + rest / first
                : year + 1 - late + (rest - first * (1 - late)) / (after[year + 1] - after[year]);
        return Math.min(age, BirthCurve.YEARS - 1);
    }

    private double atBirthday(int age) {
        return before[age] + late * (after[age] - before[age]);
    }
}
