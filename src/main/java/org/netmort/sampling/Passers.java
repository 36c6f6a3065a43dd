package org.netmort.sampling;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AliasMethodDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.SharedStateDiscreteSampler;
import org.jspecify.annotations.Nullable;
import org.netmort.core.compute.Groups;
import org.netmort.core.compute.Ints;
import org.netmort.demography.Days;
import org.netmort.world.population.Frame;
import org.netmort.world.population.People;
import org.netmort.world.population.Population;

/** The people of one sex and region, each passing a hub at their own rate. Time is counted in passers, new or not. */
final class Passers {
    private static final double AGE_SD = 15;
    /** A quota that needs more passers than this for each place is refused, as filling it would never end. */
    private static final int MOST_DRAWS_PER_PLACE = 200;
    /** The error left after a Newton step is about the square of this. */
    private static final double LAST_STEP = 1e-5;

    private final int[] rows;
    /** Each one's chance of being the next to pass. */
    private final double[] shares;
    /** Each one's month of interview, counted from the first. */
    private final int[] month;

    private final int months;
    private final SharedStateDiscreteSampler next;

    /** One for each sex and region that has anybody on the frame. */
    static List<Passers> of(
            SurveySpec.@Nullable Passing given, Population population, Frame frame, int[] interviewDay) {
        SurveySpec.Passing passing = Objects.requireNonNullElse(given, new SurveySpec.Passing(0, 0, 0, 0, 0));
        int[] persons = frame.persons();
        Groups cells = Groups.of(
                persons.length,
                2 * population.geography().regions(),
                row -> 2 * population.region(persons[row]) + population.people().sex()[persons[row]]);
        return IntStream.range(0, cells.count())
                .filter(c -> cells.size(c) > 0)
                .mapToObj(c -> new Passers(cells.members(c), passing, population, persons, interviewDay))
                .toList();
    }

    private Passers(int[] rows, SurveySpec.Passing passing, Population population, int[] persons, int[] interviewDay) {
        this.rows = rows;
        double[] rates = new double[rows.length];
        Arrays.setAll(rates, k -> rate(passing, population, persons[rows[k]]));
        next = AliasMethodDiscreteSampler.of(population.seed().stream(), rates);
        double total = Arrays.stream(rates).sum();
        shares = Arrays.stream(rates).map(rate -> rate / total).toArray();

        month = new int[rows.length];
        Arrays.setAll(month, k -> Days.centuryMonth(LocalDate.ofEpochDay(interviewDay[rows[k]])));
        int first = Arrays.stream(month).min().orElseThrow();
        Arrays.setAll(month, k -> month[k] - first);
        months = Arrays.stream(month).max().orElseThrow() + 1;
    }

    private static double rate(SurveySpec.Passing passing, Population population, int person) {
        People people = population.people();
        // Remoteness is a rank, whose standard deviation is one over the root of 12.
        double distance = (population.geography().remoteness()[people.village()[person]] - 0.5) * Math.sqrt(12);
        return FastMath.exp(passing.wealth() * people.wealth()[person]
                + passing.age() * people.age(person) / AGE_SD
                + passing.distance() * distance
                + passing.frailty() * people.frailty()[person]
                + (population.isDisplaced(person) ? passing.displaced() : 0));
    }

    int size() {
        return rows.length;
    }

    /** Whether so many different people are expected to pass in the longest time allowed. */
    boolean canFill(int places) {
        double met = 0;
        for (int k = 0; k < shares.length && met < places; k++) {
            met += hasPassed(k, (double) MOST_DRAWS_PER_PLACE * places);
        }
        return places < shares.length && met >= places;
    }

    private double hasPassed(int position, double time) {
        return -FastMath.expm1(-time * shares[position]);
    }

    /**
     * Writes each one's chance of having passed when the expected number who have equals the quota. Rosén (1972) shows
     * that this is close to their chance of being in it.
     */
    void writeChances(int places, double[] byRow) {
        // The expected number is concave in time, so Newton's method rises steadily to the answer.
        double time = places;
        for (double step = time; step > LAST_STEP * time; time += step) {
            double met = 0;
            double slope = 0;
            for (int k = 0; k < shares.length; k++) {
                double chance = hasPassed(k, time);
                met += chance;
                slope += shares[k] * (1 - chance);
            }
            step = (places - met) / slope;
        }
        for (int k = 0; k < rows.length; k++) byRow[rows[k]] = hasPassed(k, time);
    }

    /** The rows of the first so many different people to pass, for each month in which any is interviewed. */
    List<Ints> meet(int places, UniformRandomProvider random) {
        DiscreteSampler passer = next.withUniformRandomProvider(random);
        BitSet met = new BitSet(rows.length);
        Ints[] byMonth = new Ints[months];
        Arrays.setAll(byMonth, m -> new Ints());
        for (int filled = 0; filled < places; ) {
            int position = passer.sample();
            if (!met.get(position)) {
                met.set(position);
                filled++;
                byMonth[month[position]].add(rows[position]);
            }
        }
        return Arrays.stream(byMonth).filter(each -> each.size() > 0).toList();
    }
}
