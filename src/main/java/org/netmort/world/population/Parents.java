package org.netmort.world.population;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.netmort.demography.Days;
import org.netmort.demography.Sex;

/** Finds the mother and father of each birth among a district's people. */
final class Parents {
    private static final int TRIES = 40;
    private static final int PICKY_TRIES = 12;
    private static final int GESTATION_DAYS = 270;
    private static final int OLDEST_HUSBAND_YEARS = 10;

    private final Lineage lineage;
    private final UniformRandomProvider random;
    private final int firstVillage;
    private final Cohorts[] lists;
    private final double[] acceptance = new double[BirthCurve.YEARS + 1];
    private final int youngest;
    private final int oldest;

    Parents(Lineage lineage, Schedule schedule, int firstVillage, int villages, UniformRandomProvider random) {
        this.lineage = lineage;
        this.random = random;
        this.firstVillage = firstVillage;
        // Each village lists its men, and its women by whether they are of the more fertile half.
        lists = Stream.generate(Cohorts::new).limit(3L * villages).toArray(Cohorts[]::new);
        int[] fertile = IntStream.range(0, Schedule.AGES)
                .filter(age -> schedule.fertility(age) > 0)
                .toArray();
        youngest = fertile[0];
        oldest = fertile[fertile.length - 1];
        double peak =
                Arrays.stream(fertile).mapToDouble(schedule::fertility).max().orElseThrow();
        Arrays.setAll(acceptance, age -> schedule.fertility(age) / peak);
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
        for (int tries = 0; tries < 2 * TRIES; tries++) {
            // A small village may have nobody left of the wanted kind.
            int woman =
                    women(village, moreFertile == (tries < TRIES)).pick(year + oldest + 1, year + youngest - 1, random);
            if (woman == People.NOBODY || people.death()[woman] <= day || day - lineage.lastBirth[woman] < Days.YEAR) {
                continue;
            }
            if (random.nextDouble() < acceptance[people.ageOn(woman, day)]) {
                lineage.lastBirth[woman] = day;
                return woman;
            }
        }
        return People.NOBODY;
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
        return lists[3 * (village - firstVillage) + (moreFertile ? 1 : 0)];
    }

    private Cohorts men(int village) {
        return lists[3 * (village - firstVillage) + 2];
    }
}
