package org.netmort.world.population;

import org.apache.commons.math3.util.FastMath;
import org.netmort.core.compute.Seed;
import org.netmort.demography.Days;

/**
 * The deaths of those who flee. Each dies on meeting as much hazard in the new place as would have killed them in the old.
 * That amount is a standard exponential whatever came before, so the new death is a true draw; and where the two places
 * are as deadly, it is the old one.
 */
final class Fates {
    private final VitalRates rates;
    private final People people;
    private final Risks risks;
    private final Crises crises;
    private final double displacedHazard;
    private final Seed seed;

    Fates(VitalRates rates, People people, Risks risks, Geography geography, double displacedHazard, Seed seed) {
        this.rates = rates;
        this.people = people;
        this.risks = risks;
        this.displacedHazard = displacedHazard;
        this.seed = seed;
        crises = new Crises(rates, geography);
    }

    /** The day of death, or {@link People#ALIVE}, of someone who lives in this village, or abroad, from a day on. */
    int death(int person, int day, int village) {
        int birth = people.birth()[person];
        LifeLine line = rates.lifespans().of(people.sex()[person], birth);
        double start = Math.max(0, day - birth) / (double) Days.YEAR;
        double survey = -birth / (double) Days.YEAR;
        double left = lethal(person, line, start, survey) / displacedHazard;
        for (double from = start; from < survey; ) {
            Crises.Stretch stretch = stretch(person, from, survey, village);
            double met = hazard(line, from, stretch);
            if (left < met) {
                double age = line.ageAt(line.hazardBy(from) + left / stretch.multiplier());
                return Math.max(day, Math.min(-1, birth + (int) (age * Days.YEAR)));
            }
            left -= met;
            from = stretch.to();
        }
        return People.ALIVE;
    }

    /** The baseline hazard, times the crises of home, that the person would have met from one age until death. */
    private double lethal(int person, LifeLine line, double start, double survey) {
        boolean survives = people.isAlive(person);
        double chance = seed.uniform(person);
        double end = survives ? survey : (people.death()[person] - people.birth()[person] + chance) / Days.YEAR;
        double total = survives ? -FastMath.log1p(-chance) / risks.relative()[person] : 0;
        for (double from = start; from < end; ) {
            Crises.Stretch stretch = stretch(person, from, end, people.village()[person]);
            total += hazard(line, from, stretch);
            from = stretch.to();
        }
        return total;
    }

    private static double hazard(LifeLine line, double from, Crises.Stretch stretch) {
        return stretch.multiplier() * (line.hazardBy(stretch.to()) - line.hazardBy(from));
    }

    /** The crises as this person bears them. None reaches abroad. */
    private Crises.Stretch stretch(int person, double from, double end, int village) {
        if (village == People.ABROAD || !risks.exposed()[person]) return new Crises.Stretch(end, 1);
        Crises.Stretch all = crises.from(from, people.birth()[person], village);
        return new Crises.Stretch(
                Math.min(end, all.to()),
                1 + (all.multiplier() - 1) / rates.spec().crisisHouseholdShare());
    }
}
