package org.netmort.world.population;

import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.netmort.demography.Days;
import org.netmort.demography.Sex;

/** Finds the mother and father of each birth among a district's people. */
final class Parents {
    private static final int TRIES = 40;
    private static final int PICKY_TRIES = 12;
    static final int GESTATION_DAYS = 270;
    private static final int OLDEST_HUSBAND_YEARS = 10;
    private static final double MOST_BUSY = 0.7;

    private final Lineage lineage;
    private final UniformRandomProvider random;
    private final int firstVillage;
    private final Cohorts[] lists;
    private final RateHistory history;
    private final double largeFamilyBirths;
    private final boolean oneSchedule;
    private final int youngest;
    private final int oldest;

    Parents(Lineage lineage, VitalRates rates, int firstVillage, int villages, UniformRandomProvider random) {
        this.lineage = lineage;
        this.random = random;
        this.firstVillage = firstVillage;
        // Each village lists its men, and its women by whether they are of the more fertile half.
        lists = Stream.generate(Cohorts::new).limit(3L * villages).toArray(Cohorts[]::new);
        history = rates.outlook().history;
        largeFamilyBirths = rates.spec().largeFamilyBirths();
        oneSchedule = rates.spec().sharesOneSchedule();
        int[] fertile = history.fertileAges();
        youngest = fertile[0];
        oldest = fertile[fertile.length - 1];
    }

    void open(int year) {
        for (Cohorts list : lists) list.open(year);
    }

    void enrol(int person) {
        int village = lineage.people.village()[person];
        (lineage.people.sex()[person] == Sex.MALE.code() ? men(village) : women(village, random.nextBoolean()))
                .add(person);
    }

    /** A living woman of the village, chosen by her age's fertility and a year clear of her last birth; nobody for a founder. */
    int mother(int village, boolean moreFertile, int year, int day) {
        People people = lineage.people;
        Schedule schedule = history.in((int) history.time(day));
        double peak = whenFree(schedule.peakFertility(), moreFertile);
        for (int tries = 0; tries < 2 * TRIES; tries++) {
            // A small village may have nobody left of the wanted kind.
            int woman =
                    women(village, moreFertile == (tries < TRIES)).pick(year + oldest + 1, year + youngest - 1, random);
            if (woman == People.NOBODY || people.death()[woman] <= day || isSpacing(woman, day)) {
                continue;
            }
            if (random.nextDouble() < whenFree(schedule.fertility(people.ageOn(woman, day)), moreFertile) / peak) {
                lineage.lastBirth[woman] = day;
                return woman;
            }
        }
        return People.NOBODY;
    }

    /** Spacing makes families more alike than chance does, so women who share one schedule have none. */
    private boolean isSpacing(int woman, int day) {
        return !oneSchedule && day - lineage.lastBirth[woman] < Days.YEAR;
    }

    /**
     * At the most fertile ages more women are within a year of a birth, so the others must bear faster for a history's rates
     * to come out by age. Steady rates only share out the births that the pyramid gives, and are taken as they stand.
     */
    private double whenFree(double fertility, boolean moreFertile) {
        if (!history.changes || oneSchedule) return fertility;
        double busy = fertility * 2 * (moreFertile ? largeFamilyBirths : 1 - largeFamilyBirths);
        return fertility / (1 - Math.min(MOST_BUSY, busy));
    }

    /** The mother's partner. If she has none living, a man of her village up to ten years older, single if one is found. */
    int father(int mother, int day) {
        People people = lineage.people;
        int conception = day - GESTATION_DAYS;
        int current = lineage.partner[mother];
        if (current != People.NOBODY && people.death()[current] > conception) return current;
        int year = (-people.birth()[mother] - 1) / Days.YEAR;
        for (int tries = 0; tries < TRIES; tries++) {
            int man = men(people.village()[mother]).pick(year + OLDEST_HUSBAND_YEARS, year - 1, random);
            if (man == People.NOBODY) break;
            boolean single = lineage.partner[man] == People.NOBODY || people.death()[lineage.partner[man]] < conception;
            boolean brother = people.mother()[man] == people.mother()[mother] && people.mother()[man] != People.NOBODY;
            if (people.death()[man] <= conception || brother || lineage.exposed[man] != lineage.exposed[mother]) {
                continue;
            }
            if (!single && tries < PICKY_TRIES) continue;
            if (single) lineage.partner[man] = mother;
            lineage.partner[mother] = man;
            return man;
        }
        return People.NOBODY;
    }

    private Cohorts women(int village, boolean moreFertile) {
        return lists[3 * (village - firstVillage) + (moreFertile && !oneSchedule ? 1 : 0)];
    }

    private Cohorts men(int village) {
        return lists[3 * (village - firstVillage) + 2];
    }
}
