package org.netmort.world.population;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.netmort.demography.Days;

/** The rates of each calendar year, and those that each cohort meets as it ages. Times are years, such as 1994.25. */
final class RateHistory {
    /** The time of the last interview. */
    final double now;

    /** Whether this is a history, and not one schedule for all time. */
    final boolean changes;

    private final NavigableMap<Integer, Schedule> listed;
    private final int firstYear;
    private final Schedule[] years;

    /** From the last cohort to live wholly under the first rates, to the first to live wholly under the last. */
    private final Schedule[] cohorts;

    RateHistory(NavigableMap<Integer, Schedule> listed, boolean changes, double now) {
        this.listed = listed;
        this.changes = changes;
        this.now = now;
        firstYear = listed.firstKey();
        years = IntStream.rangeClosed(firstYear, listed.lastKey())
                .mapToObj(year -> inForce(listed, year))
                .toArray(Schedule[]::new);
        cohorts = !changes
                ? years
                : IntStream.rangeClosed(firstYear - Schedule.AGES, listed.lastKey())
                        .mapToObj(born -> new Schedule(
                                age -> in(born + age).mortality(0, age),
                                age -> in(born + age).mortality(1, age),
                                age -> in(born + age).fertility(age)))
                        .toArray(Schedule[]::new);
    }

    static double timeOf(LocalDate date) {
        return date.getYear() + (date.getDayOfYear() - 1.0) / date.lengthOfYear();
    }

    /** A year's entry holds until the next year listed, and the first also holds before it. */
    static <T> T inForce(NavigableMap<Integer, T> byYear, int year) {
        return requireNonNull(byYear.floorEntry(Math.max(year, byYear.firstKey())))
                .getValue();
    }

    RateHistory map(UnaryOperator<Schedule> change) {
        NavigableMap<Integer, Schedule> changed = new TreeMap<>(listed);
        changed.replaceAll((year, schedule) -> change.apply(schedule));
        return new RateHistory(changed, changes, now);
    }

    double time(int day) {
        return now + day / (double) Days.YEAR;
    }

    Schedule in(int year) {
        return years[Math.max(0, Math.min(year - firstYear, years.length - 1))];
    }

    /** The ages at which women bear children in any year. */
    int[] fertileAges() {
        return IntStream.range(0, Schedule.AGES)
                .filter(age -> listed.values().stream().anyMatch(year -> year.fertility(age) > 0))
                .toArray();
    }

    /** Something of each cohort's rates, in the order that {@link #line} takes. */
    double[][] byCohort(Function<Schedule, double[]> table) {
        return Arrays.stream(cohorts).map(table).toArray(double[][]::new);
    }

    /** The line of somebody born at this time, through the cohorts' cumulative hazards. */
    LifeLine line(double[][] byCohort, double born) {
        int year = (int) Math.floor(born);
        return new LifeLine(byCohort[cohort(year)], byCohort[cohort(year + 1)], born - year);
    }

    /** The same through the hazards of these rates. */
    LifeLine line(int sex, double born) {
        int year = (int) Math.floor(born);
        return new LifeLine(
                cohorts[cohort(year)].cumulative(sex), cohorts[cohort(year + 1)].cumulative(sex), born - year);
    }

    double survival(int sex, double born, double age) {
        return FastMath.exp(-line(sex, born).hazardBy(age));
    }

    private int cohort(int year) {
        return Math.max(0, Math.min(year - firstYear + Schedule.AGES, cohorts.length - 1));
    }
}
