package org.netmort.world.population;

import org.apache.commons.math3.util.FastMath;
import org.netmort.core.InputException;
import org.netmort.demography.Sex;

/** Rates for each single year of age, after a scenario's changes. The last year's death rate holds from then on. */
final class Schedule {
    static final int AGES = 111;

    /** The share of births that are girls: 103 boys to 100. */
    static final double GIRLS = 100.0 / 203;

    private static final double LEAST_LAST_RATE = 0.5;

    private final double[][] mortality = new double[2][AGES];
    private final double[] fertility = new double[AGES];

    Schedule(Demography demography, Adjustment deaths, Adjustment births) {
        for (int age = 0; age < AGES; age++) {
            Demography.Row row = demography.at(age);
            mortality[0][age] = deaths.apply(row.female(), Sex.FEMALE, age);
            mortality[1][age] = deaths.apply(row.male(), Sex.MALE, age);
            fertility[age] = births.apply(row.fertility(), Sex.FEMALE, age);
            if (fertility[age] > 0 && (age < 10 || age >= 60)) {
                throw InputException.atKey(
                        "population",
                        "the fertility rate at age " + age + " is above 0. Keep births to ages 10 to 59.");
            }
        }
        // Nobody outlives the simulated past, whatever the rates.
        for (double[] rates : mortality) rates[AGES - 1] = Math.max(rates[AGES - 1], LEAST_LAST_RATE);
    }

    double mortality(int sex, int age) {
        return mortality[sex][Math.min(age, AGES - 1)];
    }

    double fertility(int age) {
        return age < AGES ? fertility[age] : 0;
    }

    /** The chance of living from birth to an exact age. */
    double survival(int sex, double age) {
        double hazard = 0;
        for (int year = 0; year < age; year++) {
            hazard += mortality[sex][Math.min(year, AGES - 1)] * Math.min(1, age - year);
        }
        return FastMath.exp(-hazard);
    }

    double survival(double age) {
        return GIRLS * survival(0, age) + (1 - GIRLS) * survival(1, age);
    }
}
