package org.netmort.world.fieldwork;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmort.core.compute.Seed;
import org.netmort.demography.Days;
import org.netmort.study.scenario.Scenario;
import org.netmort.study.testbed.Worlds;
import org.netmort.world.ByInstrument;
import org.netmort.world.population.Population;

/** The dates given to a steady stream of deaths, before an interview on day 0. */
class TelescopingTest {
    private static final Population POPULATION = Worlds.population("{population: {size: 3000}}");
    private static final Seed REPORTS = new Seed(1);
    private static final int PER_DAY = 200;

    private static Recall recall(String telescoping) {
        Scenario scenario = Worlds.scenario("{mechanisms: {telescoping: " + telescoping + "}}");
        return new Recall(
                new Fieldwork(
                        POPULATION,
                        Worlds.adults(POPULATION),
                        scenario.worldCells(),
                        scenario.violations(),
                        scenario.mechanisms(),
                        false),
                ByInstrument::rosters);
    }

    /** The reports dated so many days ago, over the deaths of a day. */
    private static double[] rates(String telescoping) {
        Recall recall = recall(telescoping);
        double[] rates = new double[10 * Days.YEAR];
        for (int k = 0; k < 4 * Days.YEAR * PER_DAY; k++) {
            rates[-recall.day(REPORTS.at(k), -1 - k / PER_DAY, 0)] += 1.0 / PER_DAY;
        }
        assertThat(rates[0]).isZero();
        return rates;
    }

    /** Four standard errors of a Poisson count are allowed. */
    private static void assertRate(double[] rates, int from, int days, double expected) {
        assertThat(IntStream.rangeClosed(from + 1, from + days)
                                .mapToDouble(day -> rates[day])
                                .sum()
                        / days)
                .as("%d days from %d ago", days, from)
                .isCloseTo(expected, within(4 * Math.sqrt(expected / days / PER_DAY)));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 8})
    void scatterLeavesASteadyRateSteadyUpToTheLastDay(int months) {
        double[] rates = rates("{sd_months: " + months + "}");
        assertRate(rates, 0, 1, 1);
        for (int month = 0; month < 18; month++) {
            assertRate(rates, 30 * month, 30, 1);
        }
    }

    @Test
    void aShiftBringsInItsMonthsOfDeathsAndPilesThemNowhere() {
        double[] rates = rates("6");
        assertRate(rates, 0, Days.YEAR, 18.0 / 12);
        assertRate(rates, 0, 2 * Days.YEAR, 30.0 / 24);
        assertRate(rates, 0, 1, Math.exp(0.5));
        for (int month = 0; month < 7; month++) {
            assertRate(rates, 30 * month, 30, Math.exp(0.5));
        }
    }

    @Test
    void theErrorGrowsWithTheTimeSinceTheDeath() {
        Recall recall = recall("{shift_months: 3, sd_months: 2}");
        IntSummaryStatistics yesterday = IntStream.range(0, 1000)
                .map(k -> recall.day(REPORTS.at(k), -1, 0))
                .summaryStatistics();
        assertThat(yesterday.getMin()).isGreaterThanOrEqualTo(-2);
        assertThat(yesterday.getMax()).isEqualTo(-1);
        // The mean's standard error is two days.
        assertThat(IntStream.range(0, 1000)
                        .map(k -> recall.day(REPORTS.at(k), -1000, 0) + 1000)
                        .average()
                        .orElseThrow())
                .isCloseTo(Days.YEAR / 4.0, within(8.0));
    }
}
