package org.netmort.reporting;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.netmort.compute.Chance;
import org.netmort.demography.Days;
import org.netmort.demography.Sex;
import org.netmort.scenario.Mechanisms;

/** How a respondent's memory changes the facts about one person. One thread's. */
final class Recall {
    private static final int OLDEST = 120;
    private static final double MONTH = Days.YEAR / 12.0;

    private final Mechanisms field;
    private final UniformRandomProvider random;
    private final ContinuousSampler normal;

    Recall(Mechanisms field, UniformRandomProvider random) {
        this.field = field;
        this.random = random;
        normal = ZigguratSampler.NormalizedGaussian.of(random);
    }

    boolean happens(double chance) {
        return chance > 0 && random.nextDouble() < chance;
    }

    boolean forgets(int daysAgo) {
        return field.forgetting() > 0 && happens(-StrictMath.expm1(-field.forgetting() * (daysAgo - 0.5) / Days.YEAR));
    }

    /** The day on which a death seems to have happened, which is always before the interview. */
    int day(int death, int interview) {
        Mechanisms.Telescoping errors = field.telescoping();
        if (errors == null) {
            return death;
        }
        long error = Math.round(MONTH * (errors.shiftMonths() + errors.sdMonths() * normal.sample()));
        int most = Mechanisms.Telescoping.MOST_DAYS;
        return Math.min(interview - 1, death + (int) Math.max(-most, Math.min(most, error)));
    }

    /** An age as it is given, or -1. */
    int age(int trueAge) {
        int age = trueAge;
        Mechanisms.Overstatement excess = field.ageOverstatement();
        if (excess != null && age >= excess.ageFrom()) {
            age = Math.min(OLDEST, age + Chance.round(2 * excess.years() * random.nextDouble(), random));
        }
        if (happens(field.ageHeaping())) {
            age = (age + 2) / 5 * 5;
        }
        return happens(field.missingAge()) ? -1 : age;
    }

    byte sex(byte trueSex) {
        return happens(field.missingSex()) ? Sex.UNKNOWN : trueSex;
    }
}
