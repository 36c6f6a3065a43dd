package org.netmort.world.population;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.netmort.core.compute.Groups;
import org.netmort.core.compute.Rows;
import org.netmort.core.compute.Seed;
import org.netmort.core.compute.Workers;
import org.netmort.world.population.Departures.Party;

/** Turns the population that there would have been, had nobody fled, into the one that there is. Nothing before a party's day changes. */
final class Exodus {
    private final VitalRates rates;
    private final Population settled;
    private final Refuges refuges;
    private final Fates fates;
    /** A copy of the settled people, changed as they flee. */
    private final People people;

    private final int[] fledOn;
    /** Each household's village, with room for one more from each party. */
    private final int[] villageOf;
    /** The day on which a party left each household. */
    private final int[] leftOn;

    private final List<Move> moves = new ArrayList<>();
    private int households;

    private Exodus(VitalRates rates, Population settled, Refuges refuges, Fates fates, int parties) {
        this.rates = rates;
        this.settled = settled;
        this.refuges = refuges;
        this.fates = fates;
        people = settled.people().resized(settled.people().count());
        households = settled.householdCount();
        villageOf = Arrays.copyOf(villages(settled), households + parties);
        fledOn = new int[people.count()];
        leftOn = new int[households];
        Arrays.fill(fledOn, Flight.NEVER);
        Arrays.fill(leftOn, Flight.NEVER);
    }

    static Population of(Displacement spec, VitalRates rates, Population settled, Risks risks, Workers workers) {
        Seed seed = settled.seed().at("flight");
        Groups housemates = settled.housemates();
        List<Party> parties = Departures.draw(spec, settled, housemates, seed.at("departures"));
        if (parties.isEmpty()) return settled;
        Refuges refuges = new Refuges(spec, settled, parties, seed.at("refuges"));
        Fates fates = new Fates(rates, settled.people(), risks, refuges.geography, spec.mortality(), seed.at("fates"));
        Exodus exodus = new Exodus(rates, settled, refuges, fates, parties.size());
        parties.forEach(party -> exodus.lead(party, housemates.members(party.household())));
        exodus.placeLaterBirths(settled.period().day(spec.firstDay()));
        return exodus.population(workers);
    }

    private static int[] villages(Population population) {
        return IntStream.range(0, population.householdCount())
                .map(population::villageOf)
                .toArray();
    }

    /** A household that moves as one keeps its roster, its dead too. Any other party leaves one household and joins another. */
    private void lead(Party party, int[] housemates) {
        Refuges.Refuge refuge = refuges.of(party);
        int from = party.household();
        int to = refuge.host();
        if (to == People.NOBODY && refuge.village() != People.ABROAD) {
            to = party.whole() ? from : households++;
            villageOf[to] = refuge.village();
        }
        leftOn[from] = party.day();
        for (int person : party.members()) {
            settle(person, party.day(), refuge.village(), to);
            if (to != from && party.day() >= settled.period().start()) moves.add(new Move(person, party.day(), from));
        }
        for (int person : housemates) {
            if (party.whole() && people.birth()[person] >= party.day()) {
                settle(person, party.day(), refuge.village(), to);
            }
        }
    }

    private void settle(int person, int day, int village, int household) {
        fledOn[person] = day;
        people.village()[person] = village;
        people.household()[person] = household;
        people.death()[person] = fates.death(person, day, village);
    }

    /** A child is born where its mother has fled to, and not at all if she now dies first. */
    private void placeLaterBirths(int firstDay) {
        List<Integer> children = IntStream.range(0, settled.housed())
                .filter(person -> people.birth()[person] >= firstDay)
                .boxed()
                .sorted(Comparator.comparingInt(person -> people.birth()[person]))
                .toList();
        for (int child : children) {
            int birth = people.birth()[child];
            int mother = people.mother()[child];
            int father = people.father()[child];
            if (father != People.NOBODY && people.death()[father] <= birth - Parents.GESTATION_DAYS) {
                people.father()[child] = People.NOBODY;
            }
            if (mother == People.NOBODY || fledOn[mother] > birth) continue;
            settle(child, fledOn[mother], people.village()[mother], people.household()[mother]);
            if (people.death()[mother] <= birth) people.death()[child] = People.UNBORN;
        }
    }

    private Population population(Workers workers) {
        People before = settled.people();
        DistrictAssembly home =
                assembly(people.livingIn(before.village(), before.household()), villages(settled), List.of(), workers);
        DistrictAssembly away = rehoused(workers);
        Population atHome = home.population(rates, settled.seed(), settled.geography());
        int[] homeNumbers = home.numbers(0);
        int[] awayNumbers = away.numbers(0);
        int born = atHome.people().count();
        Flight flight = new Flight(atHome, new int[born], new int[born], new int[born]);
        for (int p = 0; p < people.count(); p++) {
            if (people.death()[p] == People.UNBORN) continue;
            flight.homeNumber()[awayNumbers[p]] = homeNumbers[p];
            flight.number()[homeNumbers[p]] = awayNumbers[p];
            flight.day()[awayNumbers[p]] = fledOn[p];
        }
        return away.population(rates, settled.seed(), refuges.geography).after(flight);
    }

    /** Numbers the households by their present villages. Nobody moves twice, so a flight cancels an ordinary move. */
    private DistrictAssembly rehoused(Workers workers) {
        int[] order = Groups.of(households, refuges.geography.villages(), household -> villageOf[household])
                .items();
        int[] number = new int[households];
        for (int k = 0; k < households; k++) number[order[k]] = k;
        int[] homes = Arrays.stream(people.household())
                .map(household -> household == People.NOBODY ? household : number[household])
                .toArray();
        List<Move> all = new ArrayList<>(moves);
        // A child who turned out to be born in flight never left the household.
        all.removeIf(move -> fledOn[move.person()] != move.day());
        settled.moves().stream()
                .filter(move -> fledOn[move.person()] == Flight.NEVER && move.day() < leftOn[move.from()])
                .forEach(all::add);
        all.replaceAll(move -> new Move(move.person(), move.day(), number[move.from()]));
        return assembly(people.livingIn(people.village(), homes), Rows.pick(villageOf, order), all, workers);
    }

    private static DistrictAssembly assembly(People people, int[] villageOf, List<Move> moves, Workers workers) {
        return new DistrictAssembly(List.of(new District(people, villageOf, moves, Risks.NOT_KEPT)), workers);
    }
}
