package org.netmort.world.population;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.netmort.core.InputException;
import org.netmort.demography.Days;
import org.netmort.demography.Sex;

/** Simulates one district's births in order, from 150 years back. Each death is drawn at the birth. */
final class LifeHistories {
    // The correlation between a woman's family traits and those that she passes on.
    private static final double INHERITED = 0.7;
    private static final double RENEWED = Math.sqrt(1 - INHERITED * INHERITED);
    private static final double FILLED_FROM_SURVIVAL = 0.3;

    private final VitalRates rates;
    private final PopulationSpec spec;
    private final Geography geography;
    private final int firstVillage;
    private final int size;
    private final UniformRandomProvider random;
    private final ZigguratSampler.NormalizedGaussian normal;
    private final ZigguratSampler.Exponential exponential;
    private final DiscreteSampler villages;
    private final Lineage lineage;
    private final Parents parents;
    private final Crises crises;
    private final BirthCurve curve;
    private int alive;

    LifeHistories(VitalRates rates, Geography geography, int district, int size, UniformRandomProvider random) {
        this.rates = rates;
        this.spec = rates.spec();
        this.geography = geography;
        this.size = size;
        this.random = random;
        firstVillage = geography.districtStart()[district];
        double[] pull =
                Arrays.copyOfRange(geography.pull(), firstVillage, geography.districtStart()[district + 1]);
        normal = ZigguratSampler.NormalizedGaussian.of(random);
        exponential = ZigguratSampler.Exponential.of(random);
        villages = GuideTableDiscreteSampler.of(random, pull);
        crises = new Crises(rates, geography);
        Projection projection = rates.outlook().projection;
        curve = projection == null || spec.crises().isEmpty()
                ? rates.outlook().curve
                : projection.curve(crises.spared(firstVillage, pull));
        lineage = new Lineage((int) (1.05 * size * curve.total()) + 100);
        parents = new Parents(lineage, rates, firstVillage, pull.length, random);
    }

    /** Recent cohorts are born until their survivors number what the curve expects, which makes the district's size exact. */
    Lineage simulate() {
        double expectedAlive = 0;
        for (int year = BirthCurve.YEARS - 1; year >= 0; year--) {
            parents.open(year);
            double births = size * curve.years().get(year).births();
            double survival = curve.years().get(year).survival();
            expectedAlive += births * survival;
            if (survival < FILLED_FROM_SURVIVAL && year > 0) {
                for (int n = (int) (births + random.nextDouble()); n > 0; n--) {
                    bear(year);
                }
                continue;
            }
            long target = year == 0 ? size : Math.round(expectedAlive);
            for (double left = 20 * births + 1000; alive < target; left--) {
                if (left < 0) {
                    throw InputException.atKey(
                            "population.crises", "these leave almost nobody alive in some places. Soften them.");
                }
                bear(year);
            }
        }
        return lineage;
    }

    private void bear(int year) {
        int day = -year * Days.YEAR - 1 - random.nextInt(Days.YEAR);
        int birthplace = firstVillage + villages.sample();
        boolean largeFamily = random.nextDouble() < spec.largeFamilyBirths();
        BirthCurve.Year cohort = curve.years().get(year);
        boolean immigrant = cohort.immigrants() > 0 && random.nextDouble() < cohort.immigrants();
        int mother = immigrant ? People.NOBODY : parents.mother(birthplace, largeFamily, year, day);
        int person = lineage.add();
        People people = lineage.people;
        people.sex()[person] = (random.nextDouble() < cohort.girlsAmong(immigrant) ? Sex.FEMALE : Sex.MALE).code();
        people.birth()[person] = day;
        people.mother()[person] = mother;
        people.father()[person] = mother == People.NOBODY ? People.NOBODY : parents.father(mother, day);
        boolean adult = lineage.isAdult(person);
        people.village()[person] =
                adult && random.nextDouble() < spec.migration() ? firstVillage + villages.sample() : birthplace;
        lineage.exposed[person] = (adult || mother == People.NOBODY)
                ? random.nextDouble() < spec.crisisHouseholdShare()
                : lineage.exposed[mother];
        people.wealth()[person] = trait(person, spec.wealth(), geography.wealth(), lineage.wealthPassed);
        people.frailty()[person] = trait(person, spec.frailty(), geography.frailty(), lineage.frailtyPassed);
        double risk = geography.hazard()[people.village()[person]]
                * FastMath.exp(spec.frailty().effect() * people.frailty()[person]
                        - spec.wealth().effect() * people.wealth()[person]);
        int death = death(person, largeFamily ? risk * spec.sibshipMortality() : risk);
        people.death()[person] = death < 0 ? death : People.ALIVE;
        if (death >= 0) {
            alive++;
        }
        boolean childrenAbroad = cohort.mothers() < 1
                && people.sex()[person] == Sex.FEMALE.code()
                && random.nextDouble() >= cohort.mothers();
        if (death - day > 10 * Days.YEAR && !childrenAbroad) {
            parents.enrol(person);
        }
    }

    private float trait(int person, Trait trait, double[] ofVillage, float[] passed) {
        int mother = lineage.people.mother()[person];
        double family = mother == People.NOBODY ? normal.sample() : passed[mother];
        passed[person] = (float) (INHERITED * family + RENEWED * normal.sample());
        return (float)
                (Math.sqrt(trait.villageShare()) * ofVillage[lineage.people.village()[person]]
                        + Math.sqrt(trait.familyShare()) * family
                        + Math.sqrt(Math.max(0, 1 - trait.villageShare() - trait.familyShare())) * normal.sample());
    }

    // Between two ages at which a crisis starts or ends, they are one competing risk: the baseline hazard again, times
    // what they add.
    private int death(int person, double risk) {
        lineage.risk[person] = (float) risk;
        int birth = lineage.people.birth()[person];
        LifeLine line = rates.lifespans().of(lineage.people.sex()[person], birth);
        double age = line.ageAt(exponential.sample() / risk);
        double from = 0;
        while (from < age && lineage.exposed[person]) {
            Crises.Stretch stretch = crises.from(from, birth, lineage.people.village()[person]);
            if (stretch.multiplier() > 1) {
                double extra = risk * (stretch.multiplier() - 1) / spec.crisisHouseholdShare();
                double hazard = line.hazardBy(from) + exponential.sample() / extra;
                if (hazard < line.hazardBy(stretch.to())) {
                    age = Math.min(age, line.ageAt(hazard));
                }
            }
            from = stretch.to();
        }
        return birth + (int) (age * Days.YEAR);
    }
}
