package org.netmort.world.population;

import java.util.function.ToDoubleBiFunction;
import org.netmort.core.InputException;
import org.netmort.demography.Sex;

/** What a population will be like, worked from its rates without simulating it. */
public final class ExpectedPopulation {
    private static final int MOST_BORN_PER_LIVING = 20;

    final Schedule schedule;
    final BirthCurve curve;
    private final int size;

    /** Reads and checks the demography. */
    public ExpectedPopulation(PopulationSpec spec) {
        Demography demography = Demography.load(spec.demography());
        schedule = new Schedule(demography, spec.mortality(), spec.fertility());
        curve = BirthCurve.of(demography, spec, schedule);
        size = spec.size();
        if (curve.total() > MOST_BORN_PER_LIVING) {
            throw InputException.atKey("population.mortality", "under these rates almost nobody grows up. Lower them.");
        }
    }

    /** Everyone who will be simulated, living or dead. */
    public long everBorn() {
        return Math.round(curve.total() * size);
    }

    /** The expected deaths in a year without crises, each counted as in {@link #living}. */
    public double deaths(ToDoubleBiFunction<Sex, Integer> share) {
        return living((sex, age) -> schedule.mortality(sex.code(), age) * share.applyAsDouble(sex, age));
    }

    /** The expected number of living people, each counted by a share that depends on their sex and age. */
    public double living(ToDoubleBiFunction<Sex, Integer> share) {
        double total = 0;
        for (int age = 0; age < BirthCurve.YEARS; age++) {
            for (Sex sex : Sex.values()) {
                double born = curve.births()[age] * (sex == Sex.FEMALE ? Schedule.GIRLS : 1 - Schedule.GIRLS);
                total += born * schedule.survival(sex.code(), age + 0.5) * share.applyAsDouble(sex, age);
            }
        }
        return total * size;
    }
}
