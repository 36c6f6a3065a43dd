package org.netmort.world.truth;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Days;
import org.netmort.demography.Lives;
import org.netmort.demography.Sex;
import org.netmort.world.network.TieCounts;
import org.netmort.world.population.People;
import org.netmort.world.population.Population;

/** Some lives, taken with their true mean number of ties to the frame. */
public final class Degrees implements Lives {
    private final Lives lives;

    /** By whether on the frame, sex and age. */
    private final double[][][] ties = new double[2][2][Days.AGES];

    private final double[][][] people = new double[2][2][Days.AGES];

    public Degrees(Population population, Lives lives, TieCounts tally) {
        this.lives = lives;
        People everyone = population.people();
        for (int p = 0; p < population.living(); p++) {
            int side = tally.frame().includes(p) ? 1 : 0;
            int age = Math.min(Days.AGES - 1, everyone.age(p));
            ties[side][everyone.sex()[p]][age] += tally.toFrame(p);
            people[side][everyone.sex()[p]][age]++;
        }
    }

    @Override
    public int deaths(@Nullable Sex sex, AgeRange ages) {
        return lives.deaths(sex, ages);
    }

    @Override
    public double personYears(@Nullable Sex sex, AgeRange ages) {
        return lives.personYears(sex, ages);
    }

    /** Among the frame's members of these ages and this sex (null: both); if it has none, among the others. */
    @Override
    public double meanDegree(@Nullable Sex sex, AgeRange ages) {
        int side = total(people[1], sex, ages) > 0 ? 1 : 0;
        return total(ties[side], sex, ages) / total(people[side], sex, ages);
    }

    private static double total(double[][] values, @Nullable Sex sex, AgeRange ages) {
        if (sex == null) {
            return total(values, Sex.FEMALE, ages) + total(values, Sex.MALE, ages);
        }
        return Arrays.stream(values[sex.code()], Math.min(ages.from(), Days.AGES), Math.min(ages.to(), Days.AGES))
                .sum();
    }
}
