package org.netmort.world.population;

import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Sex;
import org.netmort.world.Period;

/** What a population will be like, worked from its rates without simulating it. */
public final class ExpectedPopulation {
    private static final int MOST_BORN_PER_LIVING = 20;

    final RateHistory history;
    final BirthCurve curve;

    /** Null where one schedule holds for all time. */
    final @Nullable Projection projection;

    private final int size;
    /** By sex and age, the share of the living. */
    private final double[][] alive = new double[Sex.values().length][BirthCurve.YEARS];

    /** Reads and checks the demography. */
    public ExpectedPopulation(PopulationSpec spec, Period period) {
        DemographySource source = DemographySource.load(spec.demography());
        NavigableMap<Integer, Schedule> listed = new TreeMap<>();
        source.years().forEach((year, table) -> listed.put(year, Schedule.of(table)));
        boolean bent = !spec.history().isEmpty();
        RateHistory usual = new RateHistory(
                bent ? Brass.bend(listed, spec.history()) : listed,
                bent || listed.size() > 1,
                RateHistory.timeOf(period.lastInterview()));
        history = spec.mortality().isNone() && spec.fertility().isNone()
                ? usual
                : usual.map(schedule -> schedule.adjusted(spec.mortality(), spec.fertility()));
        for (int age : history.fertileAges()) {
            if (age < Schedule.YOUNGEST_MOTHER || age >= Schedule.PAST_CHILDBEARING) {
                throw InputException.atKey(
                        "population",
                        "the fertility rate at age " + age + " is above 0. Keep births to ages 10 to 59.");
            }
        }
        if (history.changes) {
            projection =
                    new Projection(history, usual, spec.followsCounts() ? source.countFor((int) history.now) : null);
            curve = projection.curve(Projection.Spared.ALL);
        } else {
            projection = null;
            curve = BirthCurve.steady(source.latest(), spec, history.in(0));
        }
        size = spec.size();
        for (Sex sex : Sex.values()) {
            Arrays.setAll(alive[sex.code()], age -> curve.years().get(age).alive(sex));
        }
        if (!(curve.total() <= MOST_BORN_PER_LIVING)) {
            throw history.changes
                    ? InputException.atKey(
                            "population",
                            "under these rates and counts, over " + MOST_BORN_PER_LIVING
                                    + " people were born for each one alive at the survey. Lower mortality, or raise fertility.")
                    : InputException.atKey(
                            "population.mortality", "under these rates almost nobody grows up. Lower them.");
        }
    }

    /** Everyone who will be simulated, living or dead. */
    public long everBorn() {
        return Math.round(curve.total() * size);
    }

    /** The expected deaths in a year without crises, each counted as in {@link #living}. */
    public double deaths(ToDoubleBiFunction<Sex, Integer> share) {
        return living(
                (sex, age) -> history.in((int) history.now).mortality(sex.code(), age) * share.applyAsDouble(sex, age));
    }

    /** The expected number of living people, each counted by a share that depends on their sex and age. */
    public double living(ToDoubleBiFunction<Sex, Integer> share) {
        return among(share).count(null, AgeRange.ALL);
    }

    /** The same people, to be counted in many groups. */
    public Counted among(ToDoubleBiFunction<Sex, Integer> share) {
        double[][] people = new double[alive.length][BirthCurve.YEARS];
        for (Sex sex : Sex.values()) {
            for (int age = 0; age < BirthCurve.YEARS; age++) {
                people[sex.code()][age] = size * alive[sex.code()][age] * share.applyAsDouble(sex, age);
            }
        }
        return new Counted(people);
    }

    /** Expected numbers of people, by sex and age. */
    public record Counted(double[][] people) {
        /** Of both sexes, if none is given. */
        public double count(@Nullable Sex sex, AgeRange ages) {
            if (sex == null) {
                return count(Sex.FEMALE, ages) + count(Sex.MALE, ages);
            }
            double[] byAge = people[sex.code()];
            double total = 0;
            for (int age = ages.from(); age < Math.min(ages.to(), byAge.length); age++) {
                total += byAge[age];
            }
            return total;
        }
    }
}
