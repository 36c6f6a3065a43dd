package org.netmort.world.population;

import java.util.Arrays;
import org.netmort.core.compute.Seed;
import org.netmort.demography.Days;
import org.netmort.demography.Sex;

/**
 * Which women died in pregnancy or within two months of its end. Their share of the deaths at each age is in
 * proportion to its fertility, and is set so that each year's usual death rates give one risk per birth. No life is
 * changed, and a crisis multiplies these deaths too.
 */
public final class PregnancyDeaths {
    /** Further back than any window, or any death that is misdated into one. */
    private static final int YEARS = 30;

    private final People people;
    private final RateHistory rates;
    private final Seed seed;
    private final double perBirth;

    /** Each past year's births, over the sum of its women's fertility x mortality. */
    private final double[] level = new double[YEARS];

    public PregnancyDeaths(Population population, double perBirth) {
        this.perBirth = perBirth;
        people = population.people();
        rates = new ExpectedPopulation(population.spec(), population.period()).history;
        seed = population.seed().at("pregnancy");
        int[] born = new int[YEARS];
        double[] due = new double[YEARS];
        for (int p = 0; p < people.count(); p++) {
            int year = yearsAgo(people.birth()[p]);
            if (year < YEARS && people.mother()[p] != People.NOBODY) born[year]++;
            for (int ago = 0; ago < Math.min(year, YEARS) && people.sex()[p] == Sex.FEMALE.code(); ago++) {
                if (!people.livesOn(p, middle(ago))) continue;
                int age = people.ageOn(p, middle(ago));
                Schedule schedule = schedule(ago);
                due[ago] += schedule.fertility(age) * schedule.mortality(Sex.FEMALE.code(), age);
            }
        }
        Arrays.setAll(level, ago -> due[ago] > 0 ? born[ago] / due[ago] : 0);
    }

    public boolean includes(int person) {
        if (people.isAlive(person) || people.sex()[person] != Sex.FEMALE.code()) return false;
        int ago = yearsAgo(people.death()[person]);
        return ago < YEARS
                && seed.uniform(person) < perBirth * level[ago] * schedule(ago).fertility(people.age(person));
    }

    /** The risk at which all the deaths of some age would be such, in some year since this day. */
    public double highestRisk(int since) {
        double most = 0;
        for (int ago = 0; ago <= Math.min(YEARS - 1, yearsAgo(since)); ago++) {
            most = Math.max(most, level[ago] * schedule(ago).peakFertility());
        }
        return 1 / most;
    }

    private Schedule schedule(int ago) {
        return rates.in((int) rates.time(middle(ago)));
    }

    private static int yearsAgo(int day) {
        return (-day - 1) / Days.YEAR;
    }

    private static int middle(int ago) {
        return -ago * Days.YEAR - Days.YEAR / 2;
    }
}
