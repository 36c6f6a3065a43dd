package org.netmort.world.truth;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Days;
import org.netmort.demography.Lives;
import org.netmort.demography.Sex;
import org.netmort.world.population.People;
import org.netmort.world.population.Population;

/** Deaths and person-years by sex and single year of age. */
public final class Exposure implements Lives {

    private final int unitsPerYear;
    private final int[][] deaths = new int[2][Days.AGES];
    private final long[][] lived = new long[2][Days.AGES];

    /** Time is added in whole days or months, so that the totals are exact in any order. */
    public Exposure(int unitsPerYear) {
        this.unitsPerYear = unitsPerYear;
    }

    /** The truth of the reference period. */
    public static Exposure of(Population population) {
        return between(population, population.remembered(), population.period().start(), 0);
    }

    /** The truth of the first people, from one day up to another. A person lives from the day of birth up to the day of death, or of leaving the country. */
    public static Exposure between(Population population, int count, int start, int end) {
        People people = population.people();
        Exposure exposure = new Exposure(Days.YEAR);
        for (int p = 0; p < count; p++) {
            int birth = people.birth()[p];
            int death = people.death()[p];
            int until = Math.min(end, population.emigratedOn(p));
            exposure.live(people.sex()[p], Math.max(0, start - birth), Math.min(until, death) - birth);
            if (death >= start && death < until) {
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
            lived[sex][Math.min(age, Days.AGES - 1)] += end - at;
            at = end;
        }
    }

    public void die(int sex, int age) {
        deaths[sex][Math.min(age, Days.AGES - 1)]++;
    }

    @Override
    public int deaths(@Nullable Sex sex, AgeRange ages) {
        if (sex == null) {
            return deaths(Sex.FEMALE, ages) + deaths(Sex.MALE, ages);
        }
        return Arrays.stream(deaths[sex.code()], Math.min(ages.from(), Days.AGES), Math.min(ages.to(), Days.AGES))
                .sum();
    }

    @Override
    public double personYears(@Nullable Sex sex, AgeRange ages) {
        if (sex == null) {
            return personYears(Sex.FEMALE, ages) + personYears(Sex.MALE, ages);
        }
        return (double) Arrays.stream(
                                lived[sex.code()], Math.min(ages.from(), Days.AGES), Math.min(ages.to(), Days.AGES))
                        .sum()
                / unitsPerYear;
    }
}
