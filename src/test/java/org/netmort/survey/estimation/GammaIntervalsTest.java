package org.netmort.survey.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.netmort.survey.estimation.MadeSurveys.F;
import static org.netmort.survey.estimation.MadeSurveys.row;

import java.util.function.Function;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmort.core.compute.Seed;

@Tag("slow")
class GammaIntervalsTest {
    private static final double Z = 1.959963985;
    private static final int SURVEYS = 2000;

    @ParameterizedTest
    @ValueSource(doubles = {0.0005, 0.025, 0.25, 0.75, 0.975, 0.9995})
    void quantilesInvertTheDistribution(double share) {
        GammaQuantile quantile = new GammaQuantile(share);
        for (double shape = 0.02; shape < 1e5; shape *= 1.3) {
            assertThat(Gamma.regularizedGammaP(shape, quantile.at(shape))).isCloseTo(share, within(1e-6));
        }
    }

    /** One respondent to a cluster, each with 1,000 person-days. */
    private static MadeSurveys reporting(int... deaths) {
        MadeSurveys survey = new MadeSurveys();
        for (int count : deaths) {
            survey.add(F, 30).about("kin").counts(10, Double.NaN).more(count);
        }
        return survey;
    }

    private static double limit(double estimate, double count, double shape, double share) {
        return estimate / count * new GammaDistribution(null, shape, 1, 1e-12).inverseCumulativeProbability(share);
    }

    @Test
    void deathsSpreadEvenlyGiveTheExactPoissonInterval() {
        MadeSurveys survey = reporting(1, 1, 1, 1, 1, 1, 1, 1, 1, 0);
        // R: poisson.test(9)$conf.int
        Estimate plain = row(survey.run("interval: gamma"), "kin");
        assertThat(plain.lower()).isCloseTo(4.115373, within(1e-6));
        assertThat(plain.upper()).isCloseTo(17.084803, within(1e-6));
        Estimate usual = row(survey.run(), "kin");
        assertThat(usual.lower()).isCloseTo(limit(9, 9, 9.5, 0.025), within(1e-6));
        assertThat(usual.upper()).isCloseTo(plain.upper(), within(1e-9));
    }

    @Test
    void theUpperLimitAllowsForADeathHeavierThanThoseSeen() {
        MadeSurveys survey = reporting(1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 0, 0, 0, 0);
        survey.people
                .subList(11, 15)
                .forEach(person -> person.weight(11).about("kin").counts(0, Double.NaN));
        // Eleven deaths of weight 1 give a rate of 10. The effective weight is (11 + 4 x 121) / 55 = 9.
        survey.people.get(0).about("kin").counts(11, Double.NaN);
        survey.people.get(1).about("kin").counts(9, Double.NaN);
        double shape = (11 + 9) * (11 + 9) / (11 + 81.0);
        assertThat(row(survey.run(), "kin").upper())
                .isCloseTo(limit(10 * 20 / 11.0, shape, shape, 0.975), withinPercentage(1e-4));
    }

    @Test
    void threeDeathsGiveLimitsNoNearerThanPoissons() {
        Estimate rate = row(reporting(1, 1, 1, 0, 0, 0, 0, 0, 0, 0).run(), "kin");
        // R: poisson.test(3)$conf.int
        assertThat(rate.lower()).isBetween(0.1, 0.618673);
        assertThat(rate.upper()).isBetween(8.767273, 12.0);
    }

    @Test
    void gammaRestsOnTheEffectiveCountAndAProbabilityOnItsHazard() {
        Estimates all = MadeSurveys.clustered(1500, 15, 1).run("interval: gamma", "estimators: [network-survival]");
        double t = 2.228138852; // R: qt(0.975, 15 - 5)
        Estimate q = row(all, "45q15, male");
        double hazard = -Math.log1p(-q.estimate());
        double count = Math.pow(hazard * (1 - q.estimate()) / q.se() * Z / t, 2);
        assertThat(count).isLessThan(q.deaths());
        assertThat(-Math.log1p(-q.lower())).isCloseTo(limit(hazard, count, count, 0.025), withinPercentage(1e-4));
        assertThat(-Math.log1p(-q.upper())).isCloseTo(limit(hazard, count, count + 1, 0.975), withinPercentage(1e-4));
    }

    @Test
    void aDegreeGetsALogInterval() {
        MadeSurveys survey = MadeSurveys.clustered(600, 15, 1);
        assertThat(row(survey.run(), "degree, male, 25-34"))
                .isEqualTo(row(survey.run("interval: log-t"), "degree, male, 25-34"));
    }

    @Test
    void anAreaHasOnlyItsOwnClustersDegreesOfFreedom() {
        MadeSurveys survey = reporting(9, 14, 20, 3, 5, 4, 6, 2, 7, 5, 4, 3);
        for (int k = 0; k < 3; k++) survey.people.get(k).in(1, k).on(100, "camp");
        Estimate camp = row(survey.run("interval: log-t", "by: [area]"), "kin, camp");
        // R: qt(0.975, 2)
        assertThat(Math.log(camp.upper() / camp.estimate()) * camp.estimate() / camp.se())
                .isCloseTo(4.302653, within(1e-6));
    }

    @Test
    void theTangentOfARatioHasTheTextbookSlopes() {
        // At 6 / 3 the slopes are 1/3 and -2/3, so these resamples move it by 1, 2 and -3. The second has no ratio.
        Linearised tangent = new Linearised(3);
        tangent.add(2, Ratio.total(0).over(Ratio.total(1)), new double[] {6, 3}, new double[][] {{9, 6, 3}, {3, 0, 6}});
        assertThat(tangent.sd()).isCloseTo(Math.sqrt(7), within(1e-5));
    }

    @Test
    void resamplesThatNearlyEmptyADenominatorDoNotWidenTheDefault() {
        MadeSurveys survey = reporting(5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5);
        for (int k = 3; k < 12; k++) survey.people.get(k).about("kin").counts(0.1, Double.NaN);
        Estimate plain = row(survey.run("interval: gamma"), "kin");
        assertThat(plain.upper()).isGreaterThan(10 * plain.estimate());
        assertThat(row(survey.run(), "kin").upper()).isBetween(2 * plain.estimate(), 4 * plain.estimate());
    }

    @ParameterizedTest
    @ValueSource(doubles = {6, 20})
    void theDefaultCoversAPoissonRateFromTwelveClusters(double deaths) {
        double covered = coverage(
                deaths / 1.2,
                "kin",
                random -> reporting(
                        PoissonSampler.of(random, deaths / 12).samples(12).toArray()));
        assertThat(covered).isGreaterThan(0.94);
    }

    /** The network that happens to hear of fewer deaths varies less, and so gets more of the weight. */
    @Test
    void theDefaultCoversABlendWhoseWeightIsFitted() {
        double covered = coverage(10, "blended-cdr", random -> {
            MadeSurveys survey = new MadeSurveys();
            var deaths = PoissonSampler.of(random, 5);
            for (int k = 0; k < 12; k++) {
                MadeSurveys.Person person = survey.add(F, 30);
                // Four people report each death.
                person.about("kin").counts(200, Double.NaN).more(4 * deaths.sample());
                person.about("neighbours").counts(200, Double.NaN).more(4 * deaths.sample());
            }
            return survey;
        });
        assertThat(covered).isBetween(0.94, 0.98);
    }

    private static double coverage(double truth, String words, Function<UniformRandomProvider, MadeSurveys> draw) {
        UniformRandomProvider random = new Seed(1).stream();
        Estimation estimation = MadeSurveys.estimation("bootstrap: 200");
        int covered = 0;
        for (int i = 0; i < SURVEYS; i++) {
            Estimate rate =
                    row(estimation.run(MadeSurveys.datasets(draw.apply(random).build()), new Seed(i)), words);
            covered += rate.lower() <= truth && truth <= rate.upper() ? 1 : 0;
        }
        return (double) covered / SURVEYS;
    }
}
