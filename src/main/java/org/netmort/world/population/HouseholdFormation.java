package org.netmort.world.population;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ListSampler;
import org.netmort.core.compute.Groups;
import org.netmort.core.compute.Ints;
import org.netmort.demography.Days;

/**
 * Houses a district's living and recently dead. A mother, her partner and their children at home are a family; families and
 * single people are joined until households have the wanted size, and each keeps a living adult.
 */
final class HouseholdFormation {
    private static final int LEAVES_HOME_DAYS = 25 * Days.YEAR;
    private static final int DAYS_TO_DISSOLVE = 14;

    private final Lineage lineage;
    private final People people;
    private final VitalRates rates;
    private final UniformRandomProvider random;
    private final Ints householdVillage = new Ints();
    private final List<Move> moves = new ArrayList<>();

    HouseholdFormation(Lineage lineage, VitalRates rates, UniformRandomProvider random) {
        this.lineage = lineage;
        this.people = lineage.people.resized(lineage.count);
        this.rates = rates;
        this.random = random;
    }

    District form(int firstVillage, int villages) {
        Arrays.fill(people.household(), People.NOBODY);
        int housedFrom = rates.period().start() - Population.LOOKBACK_DAYS;
        Groups families =
                Groups.of(people.count(), people.count(), p -> people.death()[p] >= housedFrom ? anchor(p) : -1);
        // Households that bear a crisis and those that do not are formed apart.
        Groups lots = Groups.of(
                people.count(),
                2 * villages,
                p -> families.size(p) == 0
                        ? -1
                        : 2 * (people.village()[p] - firstVillage) + (lineage.exposed[p] ? 1 : 0));
        for (int lot = 0; lot < lots.count(); lot++) {
            if (lots.size(lot) == 0) continue;
            // The two share a village's households by their numbers before the period's deaths, or a death would
            // leave no household smaller, and no fewer people to report it.
            int[] anchors = lots.members(lot);
            int[] others = lots.members(lot ^ 1);
            int start = rates.period().start();
            double own = aliveFrom(start, families, anchors);
            double share = own / Math.max(1, own + aliveFrom(start, families, others));
            int living = aliveFrom(0, families, anchors) + aliveFrom(0, families, others);
            join(
                    families,
                    anchors,
                    firstVillage + lot / 2,
                    share * living / rates.spec().householdSize());
        }
        if (rates.spec().householdDissolution() > 0 || rates.spec().householdMoves() > 0) {
            reshuffle(firstVillage, villages);
        }
        Risks risks = rates.spec().displacement() == null ? Risks.NOT_KEPT : new Risks(lineage.risk, lineage.exposed);
        return new District(people, householdVillage.toArray(), moves, risks);
    }

    /** The members of some families who had not died before a day. */
    private int aliveFrom(int day, Groups families, int[] anchors) {
        int count = 0;
        for (int anchor : anchors) {
            for (int k = 0; k < families.size(anchor); k++) {
                if (people.death()[families.get(anchor, k)] >= day) count++;
            }
        }
        return count;
    }

    /** The person whose family this one belongs to. */
    private int anchor(int person) {
        if (lineage.lastBirth[person] != Lineage.NO_BIRTH) return person;
        if (lineage.partner[person] != People.NOBODY) return lineage.partner[person];
        int mother = people.mother()[person];
        boolean atHome = mother != People.NOBODY
                && people.birth()[person] > -LEAVES_HOME_DAYS
                && people.village()[mother] == people.village()[person]
                && lineage.exposed[mother] == lineage.exposed[person];
        return atHome ? mother : person;
    }

    private void join(Groups families, int[] anchors, int village, double households) {
        List<List<Integer>> byStanding = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (int anchor : anchors) {
            int members = 0;
            boolean headed = false;
            for (int k = 0; k < families.size(anchor); k++) {
                int person = families.get(anchor, k);
                if (!people.isAlive(person)) continue;
                members++;
                headed |= lineage.isAdult(person);
            }
            byStanding.get(!headed ? 2 : members == 1 ? 1 : 0).add(anchor);
        }
        int headed = anchors.length - byStanding.get(2).size();
        int hosts = (int) Math.max(1, Math.min(headed, households + random.nextDouble()));
        int first = householdVillage.size();
        for (int h = 0; h < hosts; h++) householdVillage.add(village);
        int placed = 0;
        for (List<Integer> standing : byStanding) {
            ListSampler.shuffle(random, standing);
            for (int anchor : standing) {
                int household = first + (placed < hosts ? placed++ : random.nextInt(hosts));
                for (int k = 0; k < families.size(anchor); k++) people.household()[families.get(anchor, k)] = household;
            }
        }
    }

    private void reshuffle(int firstVillage, int villages) {
        int[] dissolvedOn = dissolutions();
        boolean[] occupied = new boolean[dissolvedOn.length];
        for (int p = 0; p < people.count(); p++) {
            if (people.isAlive(p)) occupied[people.household()[p]] = true;
        }
        Groups lasting = Groups.of(
                dissolvedOn.length,
                villages,
                h -> occupied[h] && dissolvedOn[h] == 0 ? householdVillage.get(h) - firstVillage : -1);
        int[] refuge = IntStream.range(0, dissolvedOn.length)
                .map(h -> anyOf(lasting, householdVillage.get(h) - firstVillage, h))
                .toArray();
        int start = rates.period().start();
        for (int p = 0; p < people.count(); p++) {
            if (!people.isAlive(p)) continue;
            int home = people.household()[p];
            if (dissolvedOn[home] < 0) {
                people.household()[p] = refuge[home];
                record(p, dissolvedOn[home], home);
            } else if (random.nextDouble() < rates.spec().householdMoves() * -start / Days.YEAR) {
                record(p, start + random.nextInt(-start), anyOf(lasting, people.village()[p] - firstVillage, home));
            }
        }
    }

    /** The day on which each household breaks up, or 0. */
    private int[] dissolutions() {
        int[] day = new int[householdVillage.size()];
        for (int p = 0; p < people.count(); p++) {
            int death = people.death()[p];
            if (people.isAlive(p) || death < rates.period().start() || death - people.birth()[p] < Lineage.ADULT_DAYS) {
                continue;
            }
            if (random.nextDouble() >= rates.spec().householdDissolution()) continue;
            day[people.household()[p]] = Math.min(day[people.household()[p]], Math.min(-1, death + DAYS_TO_DISSOLVE));
        }
        return day;
    }

    private int anyOf(Groups households, int village, int otherwise) {
        return households.size(village) == 0
                ? otherwise
                : households.get(village, random.nextInt(households.size(village)));
    }

    private void record(int person, int day, int from) {
        if (from != people.household()[person] && people.birth()[person] < day) moves.add(new Move(person, day, from));
    }
}
