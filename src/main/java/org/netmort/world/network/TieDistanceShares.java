package org.netmort.world.network;

import java.util.List;
import java.util.stream.DoubleStream;
import org.netmort.core.InputException;
import org.netmort.core.Numbers;
import org.netmort.world.population.Geography;
import org.netmort.world.population.PopulationSpec;

/** The shares of a mixing network's ties within the village, to the rest of the region, and beyond it. */
public record TieDistanceShares(double village, double region, double country) {
    /** The greatest share of a place's pairs that can be tied while degrees stay skewed. */
    private static final double MOST_DENSITY = 0.25;

    private static final double[] USUAL = {0.4, 0.45, 0.15};
    private static final List<String> NAMES = List.of("village", "region", "country");

    /** The shares asked for, or the usual ones moved as far as small places need. Refuses what cannot be drawn. */
    public static TieDistanceShares of(String name, NetworkSpec spec, PopulationSpec population) {
        requireSparse(name, spec, population);
        double degree = spec.meanDegreeOrDefault();
        double size = population.size();
        double village = size / Geography.villages(population);
        double region = size / population.regions();
        double[] room = DoubleStream.of(village, region - village, size - region)
                .map(people -> MOST_DENSITY * people / degree)
                .toArray();
        NetworkSpec.Shares asked = spec.within();
        if (asked == null) {
            return spread(room);
        }
        double[] shares = {asked.village(), asked.region(), Math.max(0, 1 - asked.village() - asked.region())};
        for (int level = 0; level < shares.length; level++) {
            if (shares[level] <= room[level] + 1e-9) {
                continue;
            }
            throw InputException.atKey(
                    "networks." + name + ".within." + NAMES.get(level),
                    "there are too few people at this distance for more than " + Numbers.percent(room[level])
                            + " of the ties. Lower this share or mean_degree, or change population.size, village_size or regions.");
        }
        return new TieDistanceShares(shares[0], shares[1], shares[2]);
    }

    /** Refuses a mean degree that would tie too many of all pairs. */
    public static void requireSparse(String name, NetworkSpec spec, PopulationSpec population) {
        double most = Math.floor(MOST_DENSITY * population.size());
        if (spec.meanDegreeOrDefault() > most) {
            throw InputException.atKey(
                    "networks." + name + ".mean_degree",
                    Numbers.count(population.size()) + " people can have a mean degree of up to " + Numbers.count(most)
                            + ". Lower it, or raise population.size.");
        }
    }

    private static TieDistanceShares spread(double[] room) {
        double[] shares = USUAL.clone();
        double excess = 0;
        for (int level : new int[] {0, 1, 2, 1, 0}) {
            double wanted = shares[level] + excess;
            shares[level] = Math.min(wanted, room[level]);
            excess = wanted - shares[level];
        }
        return new TieDistanceShares(shares[0], shares[1], shares[2]);
    }
}
