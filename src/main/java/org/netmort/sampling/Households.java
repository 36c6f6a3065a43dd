package org.netmort.sampling;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.netmort.core.InputException;
import org.netmort.core.Numbers;
import org.netmort.core.compute.Groups;
import org.netmort.core.compute.Ints;
import org.netmort.core.compute.RandomDraws;
import org.netmort.core.compute.Rows;
import org.netmort.core.compute.Seed;
import org.netmort.survey.Design;
import org.netmort.world.population.Frame;
import org.netmort.world.population.Population;

/**
 * A stratified two-stage sample of households: villages by their listed number of households, systematically in a random
 * order, then a take from each. A village that is hit twice holds two clusters, which share no household.
 */
final class Households implements Sampler {
    /** A number of clusters shared between strata, with each stratum's villages' expected hits. */
    private record Layout(int count, Strata strata, int[] clusters, double[][] hits) {}

    private final SampleRequest request;
    private final Strata.Rule rule;
    private final Population population;
    /** Each village's lived-in households; none where no team can go, or the list has no such place. */
    private final Groups homes;

    /** The sizes by which villages are drawn. */
    private final double[] listed;
    /** A village's take is the average one times a uniform number within this of 1. */
    private final double takeSpread;

    private final Layout layout;
    private final int[] stratumOfCluster;
    /** The households in a cluster, on average, where its village has enough. */
    private final double take;

    private final double[] chanceInVillage;

    Households(SampleRequest request, Population population, Frame frame) {
        this.request = request;
        rule = Strata.Rule.of(request.section(), request.selection());
        takeSpread = Math.sqrt(3) * request.selection().takeCv();
        this.population = population;
        int villages = population.geography().villages();
        Population asListed = request.selection().listedBeforeFlight() ? population.atHome() : population;
        int[] counted = new int[villages];
        for (int h = 0; h < asListed.householdCount(); h++) {
            counted[asListed.villageOf(h)] += asListed.isOccupied(h) ? 1 : 0;
        }

        homes = Groups.join(IntStream.range(0, villages)
                .mapToObj(v -> IntStream.range(
                                population.households()[v], population.households()[v + 1])
                        .filter(h -> population.isOccupied(h) && population.isReachable(v) && counted[v] > 0)
                        .toArray())
                .toList());
        if (homes.items().length == 0) {
            throw population.flight() == null
                    ? InputException.atKey("population.unreachable", "no village is left to visit. Shrink this.")
                    : InputException.atKey(
                            "population.displacement",
                            "nobody is left in a listed village that teams can reach. Lower share, camps or abroad.");
        }
        listed = listedSizes(counted);
        double[] yields = IntStream.range(0, villages)
                .mapToDouble(v -> request.countsHouseholds()
                        ? homes.size(v)
                        : frame.firstRowFrom(population.firstOf(v + 1)) - frame.firstRowFrom(population.firstOf(v)))
                .toArray();
        layout = fit(yields);
        stratumOfCluster = IntStream.range(0, layout.clusters.length)
                .flatMap(s -> IntStream.range(0, layout.clusters[s]).map(k -> s))
                .toArray();
        take = solveTake(yields);
        chanceInVillage = chances(layout, take);
    }

    /** The list is the population's, so surveys that use it share its errors. A village found empty is replaced. */
    private double[] listedSizes(int[] counted) {
        double[] errors = population
                .geography()
                .multipliers(
                        request.selection().listedSizeCv(), population.seed().at("listed-sizes"));
        return IntStream.range(0, errors.length)
                .mapToDouble(v -> homes.size(v) == 0 ? 0 : counted[v] * errors[v])
                .toArray();
    }

    /** The most clusters that the request allows, with at least one household in each. */
    private Layout fit(double[] yieldOfVillage) {
        for (int count = request.clusters(); ; ) {
            Layout tried = layout(count);
            double least = expected(tried, 1, yieldOfVillage);
            // Rounding error must not refuse exactly one household to a cluster.
            if (least <= request.units() * (1 + 1e-12)) {
                return tried;
            }
            if (!request.fitted() || count == 2) {
                throw request.tooThin(count);
            }
            count = Math.max(2, Math.min(count - 1, (int) Math.ceil(count * (request.units() / least))));
        }
    }

    private Layout layout(int count) {
        Strata strata = Strata.of(rule, count, population.geography(), homes::size);
        int[] clusters = Strata.allocate(strata.shares(), count, request.clustersKey());
        double[][] hits = new double[strata.count()][];
        Arrays.setAll(hits, s -> {
            double perHousehold = (double) clusters[s]
                    / Arrays.stream(strata.villages().members(s))
                            .mapToDouble(v -> listed[v])
                            .sum();
            return Arrays.stream(strata.villages().members(s))
                    .mapToDouble(v -> perHousehold * listed[v])
                    .toArray();
        });
        return new Layout(count, strata, clusters, hits);
    }

    private double expected(Layout tried, double size, double[] yieldOfVillage) {
        double[] chances = chances(tried, size);
        return IntStream.range(0, chances.length)
                .mapToDouble(v -> chances[v] * yieldOfVillage[v])
                .sum();
    }

    private double solveTake(double[] yieldOfVillage) {
        double largest =
                IntStream.range(0, homes.count()).map(homes::size).max().orElseThrow() / (1 - takeSpread);
        double most = expected(layout, largest, yieldOfVillage);
        if (most < request.units()) {
            throw InputException.atKey(
                    request.unitsKey(),
                    "the villages of " + Numbers.count(layout.count) + " clusters can give about " + Numbers.count(most)
                            + ". Lower this, or raise clusters or population.size.");
        }
        return new BrentSolver(1e-9)
                .solve(1000, size -> expected(layout, size, yieldOfVillage) - request.units(), 0, largest);
    }

    /** A village is hit its expected number of times rounded down or up, and cannot give more households than it has. */
    private double[] chances(Layout tried, double size) {
        Strata strata = tried.strata;
        double[][] hits = tried.hits;
        double[] chances = new double[homes.count()];
        for (int s = 0; s < hits.length; s++) {
            for (int k = 0; k < hits[s].length; k++) {
                int village = strata.villages().get(s, k);
                double fewer = Math.floor(hits[s][k]);
                double more = hits[s][k] - fewer;
                double share = size / homes.size(village);
                chances[village] = (1 - more) * taken(fewer * share) + more * taken((fewer + 1) * share);
            }
        }
        return chances;
    }

    /** The mean share of a village's households that is taken, when this share is sought on average. */
    private double taken(double sought) {
        double least = sought * (1 - takeSpread);
        double most = sought * (1 + takeSpread);
        if (most <= 1 || least >= 1) {
            return Math.min(1, sought);
        }
        return sought - (most - 1) * (most - 1) / (2 * (most - least));
    }

    /** The sample's rows are households. */
    @Override
    public Sample draw(Seed seed) {
        UniformRandomProvider random = seed.stream();
        Seed efforts = seed.at("takes");
        double[][] hits = layout.hits;
        int[] clusters = layout.clusters;
        Ints drawn = new Ints();
        Ints cluster = new Ints();
        Ints villages = new Ints();
        for (int s = 0, firstCluster = 0; s < hits.length; firstCluster += clusters[s++]) {
            int[] hit = RandomDraws.systematic(hits[s], clusters[s], random);
            for (int from = 0, to = 0; from < hit.length; from = to) {
                while (to < hit.length && hit[to] == hit[from]) {
                    to++;
                }
                int village = layout.strata.villages().get(s, hit[from]);
                double effort = 1 + takeSpread * (2 * efforts.uniform(village) - 1);
                int count = Math.min(homes.size(village), RandomDraws.round((to - from) * take * effort, random));
                int[] picked = ArraySampler.shuffle(random, RandomDraws.distinct(count, homes.size(village), random));
                for (int k = 0; k < count; k++) {
                    drawn.add(homes.start()[village] + picked[k]);
                    villages.add(village);
                    cluster.add(firstCluster + from + (int) ((long) k * (to - from) / count));
                }
            }
        }
        double[] weights = new double[villages.size()];
        for (int k = 0; k < weights.length; k++) weights[k] = 1 / chanceIn(villages.get(k));
        return new Sample(
                Rows.pick(homes.items(), drawn.toArray()),
                new Design(weights, null, cluster.toArray(), stratumOfCluster));
    }

    @Override
    public double chance(int household) {
        return population.isOccupied(household)
                ? chanceIn(population.people().village()[population.residents()[household]])
                : 0;
    }

    double chanceIn(int village) {
        return chanceInVillage[village];
    }
}
