package org.netmort.world.truth;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Sex;
import org.netmort.world.population.Population;

/**
 * The true 45q15 of a long window, beside that of its last twelve months.
 *
 * @param error the standard error of their ratio's log, as both are counted from a finite population
 */
public record WindowLag(int months, Sex sex, double window, double lastYear, double error) {
    private static final int YEAR = 12;
    private static final AgeRange ADULTS = new AgeRange(15, 60);

    /** For each sex and each of these windows that is longer than a year, unless nobody died in the last. */
    public static List<WindowLag> of(Population population, IntStream windowMonths) {
        int[] windows =
                windowMonths.filter(months -> months > YEAR).distinct().sorted().toArray();
        if (windows.length == 0) return List.of();
        Exposure lastYear = exposure(population, YEAR);
        return Arrays.stream(windows)
                .boxed()
                .flatMap(months -> {
                    Exposure window = exposure(population, months);
                    return Arrays.stream(Sex.values()).map(sex -> of(months, sex, window, lastYear));
                })
                .filter(lag -> lag.lastYear > 0 && Double.isFinite(lag.error))
                .toList();
    }

    private static WindowLag of(int months, Sex sex, Exposure window, Exposure lastYear) {
        // The last year's deaths are among the window's, so the two move together by that share.
        double shared = (double) lastYear.deaths(sex, ADULTS) / window.deaths(sex, ADULTS);
        return new WindowLag(
                months,
                sex,
                window.probability(sex, ADULTS),
                lastYear.probability(sex, ADULTS),
                relativeError(lastYear, sex) * Math.sqrt(1 - shared));
    }

    private static double relativeError(Exposure lives, Sex sex) {
        double variance = IntStream.range(ADULTS.from(), ADULTS.to())
                .mapToObj(age -> new AgeRange(age, age + 1))
                .filter(age -> lives.personYears(sex, age) > 0)
                .mapToDouble(age -> lives.rate(sex, age) / lives.personYears(sex, age))
                .sum();
        double chance = lives.probability(sex, ADULTS);
        return Math.sqrt(variance) * (1 - chance) / chance;
    }

    private static Exposure exposure(Population population, int months) {
        return Exposure.between(
                population,
                population.people().count(),
                population.period().firstDayOf(-months),
                population.period().firstDayOf(0));
    }

    /** The window's truth over the last year's, less 1. */
    public double gap() {
        return window / lastYear - 1;
    }
}
