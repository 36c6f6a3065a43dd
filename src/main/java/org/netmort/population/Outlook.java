package org.netmort.population;

import java.util.function.ToDoubleBiFunction;
import org.netmort.demography.Sex;
import org.netmort.scenario.Period;
import org.netmort.scenario.PopulationSpec;

/** What a population will be like, worked from its rates without simulating it. */
public final class Outlook {
    private final VitalRates rates;

    /** Reads and checks the demography. */
    public Outlook(PopulationSpec spec, Period period) {
        this.rates = VitalRates.of(spec, period);
    }

    /** Everyone who will be simulated, living or dead. */
    public long everBorn() {
        return Math.round(rates.curve().total() * rates.spec().size());
    }

    /** The expected number of living people, each counted by a share that depends on their sex and age. */
    public double living(ToDoubleBiFunction<Sex, Integer> share) {
        double total = 0;
        for (int age = 0; age < BirthCurve.YEARS; age++) {
            for (Sex sex : Sex.values()) {
                double born = rates.curve().births()[age] * (sex == Sex.FEMALE ? Schedule.GIRLS : 1 - Schedule.GIRLS);
                total += born * rates.schedule().survival(sex.code(), age + 0.5) * share.applyAsDouble(sex, age);
            }
        }
        return total * rates.spec().size();
    }
}
