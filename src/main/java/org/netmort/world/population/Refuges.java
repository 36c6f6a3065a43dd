package org.netmort.world.population;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.netmort.core.compute.Groups;
import org.netmort.core.compute.Seed;
import org.netmort.world.population.Departures.Party;

/** Where those who flee go. People of one village flee together: to a few other villages, to one camp, or abroad. */
final class Refuges {
    private static final int VILLAGES_EACH = 3;
    private static final int CAMP_PEOPLE = 5000;
    /** Draws of a village outside the places fled. With few such villages some draws all fail, which limits crowding. */
    private static final int TRIES = 10;

    /** A village, a camp or {@link People#ABROAD}; and the household that takes a party in, or {@link People#NOBODY}. */
    record Refuge(int village, int host) {}

    /** With the camps. */
    final Geography geography;

    private final Displacement spec;
    private final Population settled;
    private final Seed seed;
    private final int[][] villagesOf;
    private final int[] campOf;
    /** Each village's households from which nobody flees. */
    private final Groups hosts;

    Refuges(Displacement spec, Population settled, List<Party> parties, Seed seed) {
        this.spec = spec;
        this.settled = settled;
        this.seed = seed;
        Geography before = settled.geography();
        int[] fled = IntStream.range(0, before.villages())
                .filter(village -> before.isAmong(spec.places(), village))
                .toArray();
        double encamped =
                parties.stream().mapToInt(party -> party.members().length).sum() * (1 - spec.abroad()) * spec.camps();
        int[] sites = new int[(int) Math.min(fled.length, Math.ceil(encamped / CAMP_PEOPLE))];
        villagesOf = new int[before.villages()][];
        campOf = new int[before.villages()];
        DiscreteSampler bySize = GuideTableDiscreteSampler.of(seed.at("villages").stream(), before.pull());
        for (int k = 0; k < fled.length; k++) {
            int home = fled[k];
            villagesOf[home] = IntStream.range(0, VILLAGES_EACH)
                    .map(unused -> elsewhere(home, bySize))
                    .toArray();
            if (sites.length == 0) continue;
            int camp = (int) ((long) k * sites.length / fled.length);
            campOf[home] = before.villages() + camp;
            sites[camp] = villagesOf[home][0];
        }
        geography = before.withCampsBeside(sites);
        BitSet leaving = new BitSet();
        parties.forEach(party -> leaving.set(party.household()));
        hosts = Groups.of(
                settled.householdCount(),
                before.villages(),
                home -> settled.isOccupied(home) && !leaving.get(home) ? settled.villageOf(home) : -1);
    }

    private int elsewhere(int home, DiscreteSampler bySize) {
        Geography before = settled.geography();
        int village = bySize.sample();
        for (int tries = 1; tries < TRIES && before.isAmong(spec.places(), village); tries++) village = bySize.sample();
        return village == home ? (home + 1) % before.villages() : village;
    }

    Refuge of(Party party) {
        int home = settled.villageOf(party.household());
        UniformRandomProvider random = seed.at(party.household()).stream();
        if (random.nextDouble() < spec.abroad()) return new Refuge(People.ABROAD, People.NOBODY);
        if (random.nextDouble() < spec.camps()) return new Refuge(campOf[home], People.NOBODY);
        int village = villagesOf[home][random.nextInt(VILLAGES_EACH)];
        boolean hosted = random.nextDouble() < spec.hosted() && hosts.size(village) > 0;
        return new Refuge(village, hosted ? hosts.get(village, random.nextInt(hosts.size(village))) : People.NOBODY);
    }
}
