package org.netmort.world.truth;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Days;
import org.netmort.demography.Sex;
import org.netmort.world.population.People;
import org.netmort.world.population.Population;

/** Deaths and person-years by sex and single year of age. */
public final class Exposure {
    private static final int AGES = 128;

    private final int unitsPerYear;
    private final int[][] deaths = new int[2][AGES];
    private final long[][] lived = new long[2][AGES];

    /** Time is added in whole days or months, so that the totals are exact in any order. */
    public Exposure(int unitsPerYear) {
        this.unitsPerYear = unitsPerYear;
    }

    /** The truth of the reference period. */
    public static Exposure of(Population population) {
        return between(
                population.people(), population.housed(), population.period().start(), 0);
    }

    /** The truth of the first people, from one day up to another. A person lives from the day of birth up to the day of death. */
    public static Exposure between(People people, int count, int start, int end) {
        Exposure exposure = new Exposure(Days.YEAR);
        for (int p = 0; p < count; p++) {
            int birth = people.birth()[p];
            int death = people.death()[p];
            exposure.live(people.sex()[p], Math.max(0, start - birth), Math.min(end, death) - birth);
            if (death >= start && death < end) {
                exposure.die(people.sex()[p], people.age(p));
            }
        }
        return exposure;
    }

    /** Adds the time from one age up to another, both in units. */
    public void live(int sex, int from, int to) {
        for (int at = from; at < to; ) {
            int age = at / unitsPerYear;
            int end = Math.min(to, (age + 1) * unitsPerYear);
            lived[sex][Math.min(age, AGES - 1)] += end - at;
            at = end;
        }
    }

    public void die(int sex, int age) {
        deaths[sex][Math.min(age, AGES - 1)]++;
    }

    /** Of one sex, or of both if it is null. */
    public int deaths(@Nullable Sex sex, AgeRange ages) {
        if (sex == null) {
            return deaths(Sex.FEMALE, ages) + deaths(Sex.MALE, ages);
        }
        return Arrays.stream(deaths[sex.code()], Math.min(ages.from(), AGES), Math.min(ages.to(), AGES))
                .sum();
    }

    public double personYears(@Nullable Sex sex, AgeRange ages) {
        if (sex == null) {
            return personYears(Sex.FEMALE, ages) + personYears(Sex.MALE, ages);
        }
        return (double) Arrays.stream(lived[sex.code()], Math.min(ages.from(), AGES), Math.min(ages.to(), AGES))
                        .sum()
                / unitsPerYear;
    }

    public double rate(@Nullable Sex sex, AgeRange ages) {
        return deaths(sex, ages) / personYears(sex, ages);
    }

    /** The chance of dying within a span of ages, from single years. In a tiny population, an age that nobody had joins the next. */
    public double probability(@Nullable Sex sex, AgeRange span) {
        double hazard = 0;
        double rate = Double.NaN;
        int from = span.from();
        for (int to = from + 1; to <= Math.min(span.to(), AGES); to++) {
            AgeRange ages = new AgeRange(from, to);
            if (personYears(sex, ages) > 0) {
                rate = rate(sex, ages);
                hazard += rate * (to - from);
                from = to;
            }
        }
        return -StrictMath.expm1(-hazard - rate * (span.to() - from));
    }
}
