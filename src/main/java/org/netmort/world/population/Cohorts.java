package org.netmort.world.population;

import org.apache.commons.rng.UniformRandomProvider;
import org.netmort.core.compute.Ints;

/** People of one village and kind, listed as they are born, so that those of some birth years are a range. */
final class Cohorts {
    private final Ints people = new Ints();
    private final int[] bornBefore = new int[BirthCurve.YEARS];

    /** Marks the start of a year, counted back from the survey. */
    void open(int year) {
        bornBefore[year] = people.size();
    }

    void add(int person) {
        people.add(person);
    }

    /** Someone born after the year {@code earliest} opened and before {@code latest} did, or nobody. */
    int pick(int earliest, int latest, UniformRandomProvider random) {
        int from = bornBefore[Math.min(earliest, BirthCurve.YEARS - 1)];
        int to = bornBefore[Math.min(latest, BirthCurve.YEARS - 1)];
        return to > from ? people.get(from + random.nextInt(to - from)) : People.NOBODY;
    }
}
