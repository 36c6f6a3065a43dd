package org.netmort.world.population;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.netmort.core.compute.Groups;
import org.netmort.core.compute.Ints;
import org.netmort.core.compute.Seed;

/** Which households flee, when, and with whom. Each has its own random numbers, so a larger share moves the same ones and more. */
final class Departures {
    /** The log odds beyond which flight is taken as certain, or as impossible. */
    private static final double SURE = 100;

    /** Some or all of those who live in a household on a day. */
    record Party(int household, int day, int[] members, boolean whole) {}

    private final Displacement spec;
    private final People people;
    private final Groups housemates;
    private final Seed seed;
    private final Seed days;
    private final int firstDay;
    private final int length;

    private Departures(Displacement spec, Population settled, Groups housemates, Seed seed) {
        this.spec = spec;
        this.housemates = housemates;
        this.seed = seed;
        people = settled.people();
        days = seed.at("days");
        firstDay = settled.period().day(spec.firstDay());
        length = settled.period().day(spec.end()) + 1 - firstDay;
    }

    /** In the order of their households. */
    static List<Party> draw(Displacement spec, Population settled, Groups housemates, Seed seed) {
        Departures all = new Departures(spec, settled, housemates, seed);
        int[] homes = IntStream.range(0, settled.householdCount())
                .filter(home -> settled.geography().isAmong(spec.places(), settled.villageOf(home)))
                .filter(home -> all.present(home).length > 0)
                .toArray();
        if (homes.length == 0) return List.of();
        double[] urge = Arrays.stream(homes).mapToDouble(all::urge).toArray();
        double level = level(urge, spec.share());
        Seed choice = seed.at("choice");
        return IntStream.range(0, homes.length)
                .filter(k -> choice.uniform(homes[k]) < chance(level + urge[k]))
                .mapToObj(k -> all.party(homes[k]))
                .toList();
    }

    private int day(int home) {
        return firstDay + (int) (days.uniform(home) * length);
    }

    private int[] present(int home) {
        int day = day(home);
        return Arrays.stream(housemates.members(home))
                .filter(person -> people.livesOn(person, day))
                .toArray();
    }

    /** A household's own part of its log odds, from what it knows on its day. */
    private double urge(int home) {
        int day = day(home);
        boolean bereaved = Arrays.stream(housemates.members(home))
                .map(person -> people.death()[person])
                .anyMatch(death -> death < day && death >= day - Displacement.MOURNING_DAYS);
        double wealth = Arrays.stream(present(home))
                .mapToDouble(person -> people.wealth()[person])
                .average()
                .orElseThrow();
        return spec.wealth() * wealth + (bereaved ? FastMath.log(spec.bereavement()) : 0);
    }

    /** One level for the whole country, so that poorer or harder-hit villages keep their own shares. */
    private static double level(double[] urge, double share) {
        if (share == 0 || share == 1) return share == 0 ? Double.NEGATIVE_INFINITY : SURE;
        return new BrentSolver(1e-9)
                .solve(
                        500,
                        level -> Arrays.stream(urge)
                                                .map(own -> chance(level + own))
                                                .sum()
                                        / urge.length
                                - share,
                        -SURE,
                        SURE);
    }

    private static double chance(double logOdds) {
        return logOdds < -SURE / 2 ? 0 : 1 / (1 + FastMath.exp(-logOdds));
    }

    /** In a split one adult stays, one goes, and the others toss for it. Children keep with their mothers. */
    private Party party(int home) {
        int day = day(home);
        int[] present = present(home);
        int[] adults = Arrays.stream(present)
                .filter(person -> day - people.birth()[person] >= Lineage.ADULT_DAYS)
                .toArray();
        UniformRandomProvider random = seed.at("split").at(home).stream();
        if (adults.length < 2 || random.nextDouble() >= spec.split()) return new Party(home, day, present, true);
        ArraySampler.shuffle(random, adults);
        boolean[] goes = new boolean[adults.length];
        for (int k = 1; k < goes.length; k++) goes[k] = k == 1 || random.nextBoolean();
        Ints going = new Ints();
        for (int person : present) {
            int adult = position(adults, person);
            if (adult < 0) adult = position(adults, people.mother()[person]);
            if (adult < 0 ? random.nextBoolean() : goes[adult]) going.add(person);
        }
        return new Party(home, day, going.toArray(), false);
    }

    private static int position(int[] persons, int person) {
        return IntStream.range(0, persons.length)
                .filter(k -> persons[k] == person)
                .findFirst()
                .orElse(-1);
    }
}
