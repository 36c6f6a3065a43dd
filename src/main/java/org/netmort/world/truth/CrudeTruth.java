package org.netmort.world.truth;

import java.time.YearMonth;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Days;
import org.netmort.world.Period;
import org.netmort.world.population.Geography;
import org.netmort.world.population.People;
import org.netmort.world.population.Population;

/** True crude death rates, for all ages and under five, by the region where they were lived and over any days of the reference period. */
public final class CrudeTruth {
    private final Period period;
    private final int start;
    private final int regions;
    /** By age group (all, under five), region and day of the period. */
    private final int[][][] deaths;

    private final int[][][] alive;

    public CrudeTruth(Population population) {
        period = population.period();
        start = period.start();
        regions = population.geography().regions();
        deaths = new int[2][regions][-start];
        alive = new int[2][regions][1 - start];
        People people = population.people();
        for (int p = 0; p < population.remembered(); p++) {
            int birth = people.birth()[p];
            int end = Math.min(0, people.death()[p]);
            int fled = Math.min(end, population.fledOn(p));
            live(population.geography().region()[population.villageOn(p, fled - 1)], birth, birth, fled);
            if (population.isAbroad(p)) {
                continue;
            }
            int region = population.region(p);
            live(region, birth, Math.max(birth, fled), end);
            if (!population.diedInPeriod(p)) {
                continue;
            }
            deaths[0][region][end - start]++;
            if (AgeRange.UNDER_FIVE.contains(people.age(p))) {
                deaths[1][region][end - start]++;
            }
        }
        for (int[][] byRegion : alive) {
            for (int[] changes : byRegion) {
                Arrays.parallelPrefix(changes, Integer::sum);
            }
        }
    }

    private void live(int region, int birth, int from, int to) {
        mark(alive[0][region], from, to);
        mark(alive[1][region], from, Math.min(to, birth + AgeRange.UNDER_FIVE.to() * Days.YEAR));
    }

    private void mark(int[] changes, int from, int to) {
        int first = Math.max(from, start);
        if (first >= to) {
            return;
        }
        changes[first - start]++;
        changes[to - start]--;
    }

    /** Per 10,000 person-days, in one area and month or, where null, in all. */
    public double rate(boolean underFive, @Nullable String area, @Nullable YearMonth month) {
        int from = month == null ? 0 : index(month);
        int to = month == null ? -start : index(month.plusMonths(1));
        double died = 0;
        double days = 0;
        for (int region = 0; region < regions; region++) {
            if (area != null && !area.equals(Geography.regionName(region))) {
                continue;
            }
            died += Arrays.stream(deaths[underFive ? 1 : 0][region], from, to).sum();
            days += Arrays.stream(alive[underFive ? 1 : 0][region], from, to)
                    .asDoubleStream()
                    .sum();
        }
        return Days.CDR_UNIT * died / days;
    }

    private int index(YearMonth month) {
        return Math.max(start, Math.min(0, period.day(month.atDay(1)))) - start;
    }
}
