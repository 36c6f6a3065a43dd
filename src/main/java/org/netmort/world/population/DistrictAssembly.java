package org.netmort.world.population;

import java.util.List;
import java.util.stream.IntStream;
import org.netmort.core.compute.Groups;
import org.netmort.core.compute.Seed;
import org.netmort.core.compute.Workers;

/** Joins districts into one population, renumbering their people into its order. */
final class DistrictAssembly {
    // The kinds of people, in their order. The unborn get numbers past the end, and are left out.
    private static final int LIVING = 0;
    private static final int RECENTLY_DEAD = 1;
    private static final int ABROAD = 2;
    private static final int LONG_DEAD = 3;
    private static final int UNBORN = 4;
    private static final int KINDS = 5;

    private final List<District> districts;
    private final Workers workers;
    private final int[] firstHousehold;

    /** The first person of each kind in each district, kind after kind. */
    private final int[] firstPerson;

    DistrictAssembly(List<District> districts, Workers workers) {
        this.districts = districts;
        this.workers = workers;
        int count = districts.size();
        firstHousehold = new int[count + 1];
        firstPerson = new int[KINDS * count + 1];
        workers.forEach(count, d -> {
            People people = districts.get(d).people();
            int[] sizes = new int[KINDS];
            for (int p = 0; p < people.count(); p++) sizes[kind(people, p)]++;
            for (int kind = 0; kind < KINDS; kind++) firstPerson[kind * count + d + 1] = sizes[kind];
            firstHousehold[d + 1] = districts.get(d).householdVillage().length;
        });
        accumulate(firstPerson);
        accumulate(firstHousehold);
    }

    Population population(VitalRates rates, Seed seed, Geography geography) {
        int count = districts.size();
        People all = People.withRoomFor(firstPerson[UNBORN * count]);
        int[] residents = new int[firstHousehold[count] + 1];
        int[] households = new int[geography.villages() + 1];
        List<List<Move>> moves = workers.map(count, d -> {
            District district = districts.get(d);
            int[] number = numbers(d);
            copy(district.people(), number, firstHousehold[d], all);
            for (int p = firstPerson[d]; p < firstPerson[d + 1]; p++) residents[all.household()[p] + 1]++;
            for (int village : district.householdVillage()) households[village + 1]++;
            return district.moves().stream()
                    .map(move -> new Move(number[move.person()], move.day(), firstHousehold[d] + move.from()))
                    .toList();
        });
        accumulate(residents);
        accumulate(households);
        return new Population(
                rates.spec(),
                rates.period(),
                seed,
                geography,
                all,
                firstPerson[RECENTLY_DEAD * count],
                firstPerson[ABROAD * count],
                firstPerson[LONG_DEAD * count],
                residents,
                households,
                moves.stream().flatMap(List::stream).toList(),
                null);
    }

    /** The districts' risks, in the population's order. */
    Risks risks() {
        int count = firstPerson[KINDS * districts.size()];
        Risks all = new Risks(new float[count], new boolean[count]);
        workers.forEach(districts.size(), d -> {
            Risks own = districts.get(d).risks();
            int[] number = numbers(d);
            for (int p = 0; p < number.length; p++) {
                all.relative()[number[p]] = own.relative()[p];
                all.exposed()[number[p]] = own.exposed()[p];
            }
        });
        return all;
    }

    private static int kind(People people, int person) {
        if (people.death()[person] == People.UNBORN) return UNBORN;
        if (people.village()[person] == People.ABROAD) return ABROAD;
        if (people.isAlive(person)) return LIVING;
        return people.household()[person] == People.NOBODY ? LONG_DEAD : RECENTLY_DEAD;
    }

    /** Each of a district's people's number in the population. */
    int[] numbers(int d) {
        People people = districts.get(d).people();
        int households = districts.get(d).householdVillage().length;
        int[] order = Groups.of(
                        people.count(),
                        KINDS * households,
                        p -> kind(people, p) * households + Math.max(0, people.household()[p]))
                .items();
        int[] next = IntStream.range(0, KINDS)
                .map(kind -> firstPerson[kind * districts.size() + d])
                .toArray();
        int[] number = new int[people.count()];
        for (int person : order) number[person] = next[kind(people, person)]++;
        return number;
    }

    private static void copy(People from, int[] number, int firstHousehold, People to) {
        for (int p = 0; p < from.count(); p++) {
            int q = number[p];
            if (q >= to.count()) continue;
            to.sex()[q] = from.sex()[p];
            to.birth()[q] = from.birth()[p];
            to.death()[q] = from.death()[p];
            to.mother()[q] = from.mother()[p] == People.NOBODY ? People.NOBODY : number[from.mother()[p]];
            to.father()[q] = from.father()[p] == People.NOBODY ? People.NOBODY : number[from.father()[p]];
            to.village()[q] = from.village()[p];
            to.household()[q] =
                    from.household()[p] == People.NOBODY ? People.NOBODY : firstHousehold + from.household()[p];
            to.wealth()[q] = from.wealth()[p];
            to.frailty()[q] = from.frailty()[p];
        }
    }

    private static void accumulate(int[] counts) {
        for (int i = 1; i < counts.length; i++) counts[i] += counts[i - 1];
    }
}
