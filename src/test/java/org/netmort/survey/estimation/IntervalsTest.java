package org.netmort.survey.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.netmort.survey.estimation.MadeSurveys.F;
import static org.netmort.survey.estimation.MadeSurveys.M;
import static org.netmort.survey.estimation.MadeSurveys.row;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmort.core.compute.Seed;
import org.netmort.demography.RowKey;
import org.netmort.survey.Design;

class IntervalsTest {
    @Test
    void quantilesAreOfType7() {
        // R: quantile(c(1, 2, 4, 8, 16), c(0.1, 0.9))
        ResampleSpread.Limits five =
                ResampleSpread.of(new double[] {8, 1, Double.NaN, 16, 2, 4}).limits(0.1, new double[6]);
        assertThat(five.lower()).isCloseTo(1.4, within(1e-12));
        assertThat(five.upper()).isCloseTo(12.8, within(1e-12));

        UniformRandomProvider random = new Seed(1).stream();
        List<DoubleUnaryOperator> shapes = List.of(
                u -> u,
                u -> 1 / u,
                Math::log,
                u -> Math.floor(3 * u) - 1,
                u -> u < 0.5 ? -0.0 : 0.0,
                u -> u < 0.01 ? 1 : 0);
        for (DoubleUnaryOperator shape : shapes) {
            for (int size : new int[] {2, 3, 41, 1000, 1001}) {
                for (double share : new double[] {0.0005, 0.025, 0.25}) {
                    double[] values = random.doubles(size).map(shape).toArray();
                    Percentile oracle = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
                    ResampleSpread.Limits limits = ResampleSpread.of(values).limits(share, new double[size]);
                    assertThat(limits.lower()).isCloseTo(oracle.evaluate(values, 100 * share), within(1e-8));
                    assertThat(limits.upper()).isCloseTo(oracle.evaluate(values, 100 * (1 - share)), within(1e-8));
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 26, 64, 300})
    void eachClusterIsDrawnABinomialNumberOfTimes(int n) {
        int resamples = 10_000;
        double[][] times = new ClusterDraws(
                        new Design(new double[0], null, new int[0], new int[n]), new Seed(n), resamples)
                .next();
        double chance = Math.pow(1 - 1.0 / n, n - 1);
        // Five standard errors: a false alarm about once in 2,000 seeds over all the clusters.
        for (double[] cluster : times) {
            assertThat(ResampleSpread.of(cluster).mean()).isCloseTo(1, within(5 / Math.sqrt(resamples)));
            assertThat(Arrays.stream(cluster).filter(count -> count == 0).count() / (double) resamples)
                    .isCloseTo(chance, within(2.5 / Math.sqrt(resamples)));
        }
        assertThat(Arrays.stream(times).mapToDouble(cluster -> cluster[7]).sum())
                .isCloseTo(n, within(1e-9));
    }

    @Test
    void aLargeStratumMissesAboutOneClusterInE() {
        Design design = new Design(new double[0], null, new int[0], new int[10_000]);
        double[][] times = new ClusterDraws(design, new Seed(1), 2).next();
        assertThat(Arrays.stream(times).mapToDouble(row -> row[1]).sum()).isCloseTo(10_000, within(1e-6));
        // The number missed has a standard deviation of 31.
        assertThat(Arrays.stream(times).filter(row -> row[1] == 0).count()).isCloseTo(3679, within(125L));
    }

    @Test
    void drawsDoNotDependOnTheBlock() {
        Design design = MadeSurveys.clustered(100, 23, 1).design();
        double[][] whole = new ClusterDraws(design, new Seed(1), 20).next();
        ClusterDraws halves = new ClusterDraws(design, new Seed(1), 10);
        halves.next();
        double[][] second = halves.next();
        for (int k = 0; k < 23; k++) {
            assertThat(whole[k]).endsWith(second[k]);
        }
    }

    @Test
    void theBootstrapVarianceOfATotalIsTheTextbookOne() {
        // Exposure is the same in each cluster, so the rate is 10,000 x deaths / 7,000.
        int[][] deaths = {{0, 4}, {1, 2, 6}, {3, 5}};
        MadeSurveys survey = new MadeSurveys();
        for (int stratum = 0; stratum < 3; stratum++) {
            for (int count : deaths[stratum]) {
                survey.add(F, 30)
                        .in(stratum, survey.people.size() - 1)
                        .about("kin")
                        .counts(10, Double.NaN)
                        .more(count);
            }
        }
        // The sum over strata of n / (n - 1) x the squares about the mean. Drawing n of n would give 24.
        double variance = 2 * 8 + 1.5 * 14 + 2 * 2;
        assertThat(row(survey.run("bootstrap: 40000"), "kin").se())
                .isCloseTo(Math.sqrt(variance) * 10 / 7, withinPercentage(400 / Math.sqrt(2 * 40_000)));
    }

    @Test
    void aClusterWithNoRowsStaysInTheDesign() {
        MadeSurveys survey = new MadeSurveys();
        survey.add(F, 30).in(0, 1).about("kin").counts(10, Double.NaN).more(1);
        assertThat(row(survey.run(), "kin").note())
                .containsPattern("No interval: [45]\\d\\d of 1,000 resamples give no estimate");
    }

    @ParameterizedTest
    @ValueSource(strings = {"percentile", "log-t", "gamma", "adjusted-gamma"})
    void noReportedDeathGivesAGammaLimit(String interval) {
        MadeSurveys survey = new MadeSurveys();
        for (int i = 0; i < 10; i++) {
            survey.add(F, 30).weight(7).about("kin").counts(10, Double.NaN);
        }
        Estimate none = row(survey.run("interval: " + interval), "kin");
        assertThat(none.estimate()).isZero();
        assertThat(none.lower()).isZero();
        // R: poisson.test(0, 10000)$conf.int x 10,000
        assertThat(none.upper()).isCloseTo(3.688879454, within(1e-8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"percentile", "log-t", "adjusted-gamma"})
    void noIntervalHasZeroWidthAndEveryGapHasANote(String interval) {
        List<RowKey> keys = MadeSurveys.clustered(600, 30, 1).run("bootstrap: 0").rows().stream()
                .map(Estimate::key)
                .toList();
        for (int seed = 0; seed < 60; seed++) {
            Estimates all = MadeSurveys.clustered(20 + 2 * seed, 1 + seed % 20, seed)
                    .run("interval: " + interval, "bootstrap: 100", "bias_correction: " + (seed % 3 == 0));
            assertThat(all.rows()).map(Estimate::key).isEqualTo(keys);
            for (Estimate row : all.rows()) {
                if (Double.isNaN(row.estimate() + row.lower() + row.upper())) {
                    assertThat(row.note()).isNotEmpty();
                } else {
                    assertThat(row.upper()).isFinite().isGreaterThan(row.lower());
                }
            }
        }
    }

    @Test
    void oneClusterOrIdenticalClustersGiveNoInterval() {
        MadeSurveys survey = new MadeSurveys();
        for (int i = 0; i < 4; i++) {
            survey.add(M, 30).about("kin").counts(10, Double.NaN).more(1);
        }
        assertThat(row(survey.run(), "kin").note()).contains("do not vary");
        survey.people.forEach(person -> person.in(0, 0));
        Estimate single = row(survey.run(), "kin");
        assertThat(single.estimate()).isEqualTo(10);
        assertThat(single.upper()).isNaN();
        assertThat(single.note()).contains("no stratum has two clusters");
    }

    @Test
    void logIntervalsUseTheDesignsDegreesOfFreedom() {
        Estimates all = MadeSurveys.clustered(1500, 15, 1).run("interval: log-t", "estimators: [network-survival]");
        double t = 2.228138852; // R: qt(0.975, 15 - 5)
        Estimate rate = row(all, "death_rate, male, 25-34");
        assertThat(rate.upper())
                .isCloseTo(rate.estimate() * Math.exp(t * rate.se() / rate.estimate()), withinPercentage(1e-6));
        assertThat(rate.lower() * rate.upper()).isCloseTo(rate.estimate() * rate.estimate(), withinPercentage(1e-9));
        Estimate q = row(all, "45q15, male");
        assertThat(Math.log1p(-q.lower()) * Math.log1p(-q.upper()))
                .isCloseTo(Math.pow(Math.log1p(-q.estimate()), 2), withinPercentage(1e-9));
    }

    @Test
    void theBiasCorrectionDividesByTheResamplesExcess() {
        // A resample is one of the two respondents, with rates of 10 and 2.5, against 4 for both.
        MadeSurveys survey = new MadeSurveys();
        survey.add(F, 30).about("kin").counts(10, Double.NaN).more(1);
        survey.add(F, 30).about("kin").counts(40, Double.NaN).more(1);
        assertThat(row(survey.run("bias_correction: true", "bootstrap: 40000"), "kin")
                        .estimate())
                .isCloseTo(4 * 4 / 6.25, withinPercentage(400 * 0.6 / 200));
    }

    @Test
    void theOrderOfRowsChangesNoBitOfAPointEstimate() {
        for (MadeSurveys survey : List.of(MadeSurveys.clustered(500, 20, 1), MadeSurveys.quota(500, 1, 1))) {
            Estimation estimation = MadeSurveys.estimation("by: [area, month]");
            List<Double> before = estimation.run(MadeSurveys.datasets(survey.build()), new Seed(1)).rows().stream()
                    .filter(row -> Double.isNaN(row.theta()))
                    .map(Estimate::estimate)
                    .toList();
            Collections.reverse(survey.people);
            assertThat(estimation.points(MadeSurveys.datasets(survey.build())).rows())
                    .filteredOn(row -> !row.key().estimator().equals("blended-cdr"))
                    .map(Estimate::estimate)
                    .isEqualTo(before);
        }
    }
}
