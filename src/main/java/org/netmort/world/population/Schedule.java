package org.netmort.world.population;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.util.FastMath;
import org.netmort.demography.Sex;

/** Rates for each single year of age. The last year's death rate holds from then on. */
final class Schedule {
    static final int AGES = 111;

    /** The share of births that are girls: 103 boys to 100. */
    static final double GIRLS = 100.0 / 203;

    static final int YOUNGEST_MOTHER = 10;
    static final int PAST_CHILDBEARING = 60;

    private static final double LEAST_LAST_RATE = 0.5;

    private final double[][] mortality = new double[2][AGES];
    private final double[][] cumulative = new double[2][BirthCurve.YEARS + 1];
    private final double[] fertility = new double[AGES];
    private final double peakFertility;

    Schedule(IntToDoubleFunction female, IntToDoubleFunction male, IntToDoubleFunction births) {
        Arrays.setAll(mortality[0], female);
        Arrays.setAll(mortality[1], male);
        Arrays.setAll(fertility, births);
        peakFertility = Arrays.stream(fertility).max().orElseThrow();
        for (int sex = 0; sex < 2; sex++) {
            for (int age = 0; age < BirthCurve.YEARS; age++) {
                cumulative[sex][age + 1] = cumulative[sex][age] + mortality(sex, age);
            }
        }
    }

    static Schedule of(Demography table) {
        return new Schedule(
                age -> table.at(age).female(),
                age -> table.at(age).male(),
                age -> table.at(age).fertility());
    }

    /** After a scenario's changes. */
    Schedule adjusted(Adjustment deaths, Adjustment births) {
        return new Schedule(
                age -> deaths.apply(mortality[0][age], Sex.FEMALE, age),
                age -> deaths.apply(mortality[1][age], Sex.MALE, age),
                age -> births.apply(fertility[age], Sex.FEMALE, age));
    }

    double mortality(int sex, int age) {
        // Nobody outlives the simulated past, whatever the rates.
        return age < AGES - 1 ? mortality[sex][age] : Math.max(mortality[sex][AGES - 1], LEAST_LAST_RATE);
    }

    double fertility(int age) {
        return age < AGES ? fertility[age] : 0;
    }

    double peakFertility() {
        return peakFertility;
    }

    double totalFertility() {
        return Arrays.stream(fertility).sum();
    }

    /** The hazard that builds up from birth to each birthday. */
    double[] cumulative(int sex) {
        return cumulative[sex];
    }

    /** The chance of living from birth to an exact age. */
    double survival(int sex, double age) {
        int year = (int) age;
        return FastMath.exp(-(cumulative[sex][year] + mortality(sex, year) * (age - year)));
    }

    double survival(double age) {
        return GIRLS * survival(0, age) + (1 - GIRLS) * survival(1, age);
    }
}
