package org.netmort.world.network;

import java.util.Arrays;
import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.netmort.core.compute.RandomDraws;
import org.netmort.core.compute.Seed;
import org.netmort.core.compute.Workers;
import org.netmort.demography.ByCell;
import org.netmort.demography.Days;
import org.netmort.demography.Sex;
import org.netmort.world.population.People;
import org.netmort.world.population.Population;

/** How many ties each person tends to have in a mixing network: lognormal, around a level set by sex, age and village. */
public final class Sociability {
    private static final int STUBS_PER_PERSON = 8;
    private static final int MOST_STUBS = 50 * STUBS_PER_PERSON;
    private static final int[] USUAL_AGES = {0, 5, 15, 25, 35, 55, 65};
    private static final double[] USUAL_LEVELS = {0.3, 0.6, 1, 1.2, 1.3, 1.15, 0.9};
    private static final double USUAL_MALE_RATIO = 1.1;

    private final Population population;
    private final double logSd;
    private final double frailtyDegree;
    /** Stubs for each unit of sociability, by district. */
    private final double[] scale;

    private final double[] ofVillage;
    private final double[][] level = new double[2][Days.AGES];
    /** Not the network's own, so that a person who is sociable in one network is so in all. */
    private final Seed seed;

    Sociability(NetworkSpec spec, Population population, double frailtyDegree) {
        this.frailtyDegree = frailtyDegree;
        scale = new double[population.geography().districts()];
        this.population = population;
        logSd = RandomDraws.logSd(Objects.requireNonNullElse(spec.degreeCv(), 0.6));
        seed = seed(population);
        ofVillage = population
                .geography()
                .multipliers(Objects.requireNonNullElse(spec.villageDegreeCv(), 0.0), seed.at("villages"));
        ByCell given = spec.degreeBy();
        for (Sex sex : Sex.values()) {
            Arrays.setAll(level[sex.code()], age -> given == null ? usual(sex, age) : given.at(sex, age));
        }
    }

    private static double usual(Sex sex, int age) {
        int found = Arrays.binarySearch(USUAL_AGES, age);
        return USUAL_LEVELS[found >= 0 ? found : -found - 2] * (sex == Sex.MALE ? USUAL_MALE_RATIO : 1);
    }

    /** The stubs of someone like this in a district, but for luck. Only after {@link #stubs}. */
    double usualStubs(int person, int district) {
        return usual(person) * scale[district];
    }

    double luckOfDead(int person) {
        return RandomDraws.multiplier(scoreOfDead(population, person), logSd);
    }

    /** How sociable a dead person was beside others of their sex, age and village: standard normal. */
    public static double scoreOfDead(Population population, int person) {
        return ZigguratSampler.NormalizedGaussian.of(seed(population).at("dead").at(person).stream())
                .sample();
    }

    private static Seed seed(Population population) {
        return population.seed().at("sociability");
    }

    private double usual(int person) {
        People people = population.people();
        return level[people.sex()[person]][Math.min(Days.AGES - 1, people.age(person))]
                * ofVillage[people.village()[person]]
                * (frailtyDegree == 0 ? 1 : StrictMath.exp(frailtyDegree * people.frailty()[person]));
    }

    /** Each living person's number of entries in the lists that ties are drawn from. */
    short[] stubs(Workers workers) {
        short[] counts = new short[population.living()];
        int[] villages = population.geography().districtStart();

        workers.forEach(villages.length - 1, d -> {
            int first = population.firstOf(villages[d]);
            UniformRandomProvider random = seed.at(d).stream();
            ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
            double[] values = new double[population.firstOf(villages[d + 1]) - first];
            Arrays.setAll(values, i -> usual(first + i) * RandomDraws.multiplier(normal.sample(), logSd));
            scale[d] = STUBS_PER_PERSON * values.length / Arrays.stream(values).sum();
            for (int i = 0; i < values.length; i++) {
                counts[first + i] = (short) Math.min(MOST_STUBS, RandomDraws.round(values[i] * scale[d], random));
            }
        });
        return counts;
    }
}
