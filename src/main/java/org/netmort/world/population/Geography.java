package org.netmort.world.population;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.netmort.core.compute.Ints;
import org.netmort.core.compute.RandomDraws;
import org.netmort.core.compute.Rows;
import org.netmort.core.compute.Seed;

/**
 * Villages, numbered by region and within it by district. Families and moves stay inside a district, so districts are
 * simulated apart. Camps come last, and are in no district.
 *
 * @param remoteness each village's rank, in (0, 1)
 * @param wealth the village's part of its people's wealth, standard normal
 * @param frailty likewise
 * @param hazard what the village multiplies its people's hazard of death by, beside their traits
 * @param pull the village's relative size
 * @param districtStart the first village of each district, and then the number of villages without the camps
 */
public record Geography(
        int regions,
        int[] region,
        boolean[] urban,
        double[] remoteness,
        double[] wealth,
        double[] frailty,
        double[] hazard,
        double[] pull,
        int[] districtStart) {
    // Large enough to hold cousins, and small enough that its ties are tallied in the processor's cache.
    private static final int DISTRICT_PEOPLE = 24_000;

    public static int villages(PopulationSpec spec) {
        return Math.max(spec.regions(), (int) Math.round((double) spec.size() / spec.villageSize()));
    }

    static Geography of(PopulationSpec spec, Seed seed) {
        int count = villages(spec);
        int[] region = new int[count];
        boolean[] urban = new boolean[count];
        Ints districtStart = new Ints();
        for (int r = 0; r < spec.regions(); r++) {
            int from = r * count / spec.regions();
            int to = (r + 1) * count / spec.regions();
            Arrays.fill(region, from, to, r);
            Arrays.fill(
                    urban,
                    from,
                    from + (int) (Math.round(spec.urbanShare() * to) - Math.round(spec.urbanShare() * from)),
                    true);
            int districts = (int) Math.ceil((double) (to - from) * spec.size() / count / DISTRICT_PEOPLE);
            for (int d = 0; d < districts; d++) districtStart.add(from + d * (to - from) / districts);
        }
        districtStart.add(count);
        ZigguratSampler.NormalizedGaussian noise = ZigguratSampler.NormalizedGaussian.of(seed.stream());
        double[] remoteness = ranks(count, v -> noise.sample() - (urban[v] ? 2 : 0));
        double[] wealth = normal(ranks(count, v -> noise.sample() + (urban[v] ? 1 : 0) - 1.5 * remoteness[v]));
        double[] frailty = normal(ranks(count, v -> noise.sample()));
        double[] pull = Arrays.stream(ranks(count, v -> noise.sample()))
                .map(rank -> 0.5 + rank)
                .toArray();
        double logSd = RandomDraws.logSd(spec.villageMortalityCv());
        double[] hazard = Arrays.stream(normal(ranks(count, v -> noise.sample())))
                .map(score -> StrictMath.exp(logSd * score))
                .toArray();
        return new Geography(
                spec.regions(), region, urban, remoteness, wealth, frailty, hazard, pull, districtStart.toArray());
    }

    // Ranks in place of raw draws, so that even a few villages have the intended mean and spread.
    private static double[] ranks(int count, IntToDoubleFunction score) {
        double[] scores = IntStream.range(0, count).mapToDouble(score).toArray();
        double[] sorted = scores.clone();
        Arrays.sort(sorted);
        return Arrays.stream(scores)
                .map(value -> (Arrays.binarySearch(sorted, value) + 0.5) / count)
                .toArray();
    }

    private static double[] normal(double[] ranks) {
        return Arrays.stream(ranks)
                .map(new NormalDistribution(null, 0, 1)::inverseCumulativeProbability)
                .toArray();
    }

    /** A lognormal multiplier for each village, about 1 on average and unrelated to anything else about it. */
    public double[] multipliers(double cv, Seed seed) {
        double logSd = RandomDraws.logSd(cv);
        return Arrays.stream(cv == 0 ? new double[villages()] : normal(ranks(villages(), seed::uniform)))
                .map(score -> RandomDraws.multiplier(score, logSd))
                .toArray();
    }

    /** Adds a camp beside each of these villages. It is like that village, but rural. */
    Geography withCampsBeside(int[] sites) {
        int[] like = IntStream.concat(IntStream.range(0, villages()), Arrays.stream(sites))
                .toArray();
        UnaryOperator<double[]> copied =
                values -> Arrays.stream(like).mapToDouble(v -> values[v]).toArray();
        return new Geography(
                regions,
                Rows.pick(region, like),
                Arrays.copyOf(urban, like.length),
                copied.apply(remoteness),
                copied.apply(wealth),
                copied.apply(frailty),
                copied.apply(hazard),
                copied.apply(pull),
                districtStart);
    }

    public int villages() {
        return region.length;
    }

    public int districts() {
        return districtStart.length - 1;
    }

    public boolean isAmong(Places places, int village) {
        return places.include(region[village], remoteness[village]);
    }

    /** A region's name, from its number counted from 0. */
    public static String regionName(int region) {
        return "region-" + (region + 1);
    }

    /** How many of the population live in each district. */
    int[] districtSizes(int population) {
        double total = Arrays.stream(pull).sum();
        int[] sizes = new int[districts()];
        double before = 0;
        for (int d = 0; d < sizes.length; d++) {
            double after = before
                    + Arrays.stream(pull, districtStart[d], districtStart[d + 1])
                                    .sum()
                            / total
                            * population;
            sizes[d] = (int) (Math.round(after) - Math.round(before));
            before = after;
        }
        return sizes;
    }
}
