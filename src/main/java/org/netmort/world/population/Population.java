package org.netmort.world.population;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netmort.core.compute.Groups;
import org.netmort.core.compute.Seed;
import org.netmort.core.compute.Workers;
import org.netmort.world.Mechanisms;
import org.netmort.world.Period;

/**
 * A simulated people. The living come first, by village and household; then those who died in the reference period or the
 * two years before it, by household; then those who fled abroad, living or dead; then the long dead, who link kin.
 *
 * @param living how many are alive and in the country at the survey
 * @param housed those, and the recently dead
 * @param remembered those, and the people abroad
 * @param residents each household's first living member, and then {@code living}. A dissolved household has none
 * @param households each village's first household, and then their number
 * @param flight null if nobody fled
 */
public record Population(
        PopulationSpec spec,
        Period period,
        Seed seed,
        Geography geography,
        People people,
        int living,
        int housed,
        int remembered,
        int[] residents,
        int[] households,
        List<Move> moves,
        @Nullable Flight flight) {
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
        DistrictAssembly assembly = new DistrictAssembly(districts, workers);
        Population settled = assembly.population(rates, seed, geography);
        Displacement displacement = spec.displacement();
        return displacement == null ? settled : Exodus.of(displacement, rates, settled, assembly.risks(), workers);
    }

    Population after(Flight fled) {
        return new Population(
                spec, period, seed, geography, people, living, housed, remembered, residents, households, moves, fled);
    }

    /** These lives with everybody where they lived before any flight. Its people have their own numbers. */
    public Population atHome() {
        return flight == null ? this : flight.atHome();
    }

    /** The day on which a person fled, or {@link Flight#NEVER}. For one born in flight, it is before their birth. */
    public int fledOn(int person) {
        return flight == null ? Flight.NEVER : flight.day()[person];
    }

    public boolean isDisplaced(int person) {
        return fledOn(person) != Flight.NEVER;
    }

    public boolean isAbroad(int person) {
        return person >= housed && person < remembered;
    }

    /** The day from which a person's time and death are not the country's, or {@link Flight#NEVER}. */
    public int emigratedOn(int person) {
        return isAbroad(person) ? fledOn(person) : Flight.NEVER;
    }

    /** Where a person lived on a day: a village, a camp, or {@link People#ABROAD}. */
    public int villageOn(int person, int day) {
        return flight != null && day < flight.day()[person] ? flight.homeVillage(person) : people.village()[person];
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
        return village != People.ABROAD
                && (spec.unreachable() == null || !geography.isAmong(spec.unreachable(), village));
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
