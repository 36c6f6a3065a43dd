package org.netmort.world.population;

import java.util.Arrays;
import java.util.List;
import org.netmort.core.compute.Groups;
import org.netmort.core.compute.Seed;
import org.netmort.core.compute.Workers;
import org.netmort.world.Mechanisms;
import org.netmort.world.Period;

/**
 * A simulated people. The living come first, by village and household; then those who died in the reference period or the
 * two years before it, likewise; then the long dead, who link kin.
 *
 * @param living how many are alive at the survey
 * @param housed how many are alive or recently dead
 * @param residents each household's first living member, and then {@code living}. A dissolved household has none
 * @param households each village's first household, and then their number
 */
public record Population(
        PopulationSpec spec,
        Period period,
        Seed seed,
        Geography geography,
        People people,
        int living,
        int housed,
        int[] residents,
        int[] households,
        List<Move> moves) {
    /** How long before the reference period the dead keep their household, to be misdated into it. */
    public static final int LOOKBACK_DAYS = Mechanisms.Telescoping.MOST_DAYS;

    /** Simulates the districts in parallel. Time and memory are proportional to the size. */
    public static Population simulate(PopulationSpec spec, Period period, Seed root, Workers workers) {
        Seed seed = root.at("population").at(spec.draw());
        VitalRates rates = VitalRates.of(spec, period);
        Geography geography = Geography.of(spec, seed.at("geography"));
        int[] sizes = geography.districtSizes(spec.size());
        int[] first = geography.districtStart();
        List<District> districts = workers.map(sizes.length, d -> {
            Lineage lineage =
                    new LifeHistories(rates, geography, d, sizes[d], seed.at("lives").at(d).stream()).simulate();
            return new HouseholdFormation(lineage, rates, seed.at("households").at(d).stream())
                    .form(first[d], first[d + 1] - first[d]);
        });
        return new DistrictAssembly(districts, workers).population(rates, seed, geography);
    }

    public int householdCount() {
        return residents.length - 1;
    }

    public int villageOf(int household) {
        int village = Arrays.binarySearch(households, household);
        if (village < 0) {
            return -village - 2;
        }
        // A village with no household shares its first with the next.
        while (households[village + 1] == household) {
            village++;
        }
        return village;
    }

    public boolean isOccupied(int household) {
        return residents[household + 1] > residents[household];
    }

    /** A village's first living person; for the number of villages, the number of the living. */
    public int firstOf(int village) {
        return residents[households[village]];
    }

    public boolean diedInPeriod(int person) {
        return !people.isAlive(person) && people.death()[person] >= period.start();
    }

    /** The calendar month of a death, or 0 for the living. */
    public int lastMonth(int person) {
        return people.isAlive(person) ? 0 : period.month(people.death()[person]);
    }

    /** The calendar month of a birth, moved as little as makes whole months give the right age, as DHS imputes it. */
    public int birthMonth(int person) {
        int latest = lastMonth(person) - 12 * people.age(person);
        return Math.max(latest - 11, Math.min(latest, period.month(people.birth()[person])));
    }

    public int region(int person) {
        return geography.region()[people.village()[person]];
    }

    public boolean isReachable(int village) {
        return spec.unreachable() == null || !geography.isAmong(spec.unreachable(), village);
    }

    /** Everyone who has a household, the recently dead too, by household. */
    public Groups housemates() {
        return Groups.of(housed, householdCount(), person -> people.household()[person]);
    }

    /** Each woman's children, the dead too. */
    public Groups sibships() {
        return Groups.of(people.count(), people.count(), person -> people.mother()[person]);
    }
}
