package org.netmort.study.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmort.core.compute.Seed;
import org.netmort.demography.AgeRange;
import org.netmort.demography.RowKey;
import org.netmort.demography.TargetDefinition;
import org.netmort.study.testbed.Target;
import org.netmort.survey.estimation.Estimate;
import org.netmort.world.truth.BiasParts;

/** The search on normal estimates, whose sample sizes have closed forms. */
class SearchTest {
    private static final double Z = 1.959964;
    private static final double Z_80 = 0.841621;
    private static final RowKey KEY =
            new RowKey("e", "n", "design", TargetDefinition.CDR, null, AgeRange.ALL, null, null);
    private static final SampleSizeSteps PEOPLE =
            new SampleSizeSteps(SampleSizeSteps.Kind.INTERVIEWS, 10, 10, 240, 1_000_000, 50_000);
    private static final Function<SizedSurvey.Size, Double> ROOT_N = size -> 10 / Math.sqrt(size.units());

    /** Estimates around an estimand, with intervals whose widths vary by a lognormal factor. */
    private static final class NormalTrials implements Search.Trials {
        private final ContinuousSampler normal;
        private final double estimand;
        private final Function<SizedSurvey.Size, Double> error;
        double widthSpread;
        int most = Integer.MAX_VALUE;
        int failsBelow;
        double widening = 1;

        NormalTrials(long seed, double estimand, Function<SizedSurvey.Size, Double> error) {
            normal = ZigguratSampler.NormalizedGaussian.of(new Seed(seed).stream());
            this.estimand = estimand;
            this.error = error;
        }

        @Override
        public Optional<String> refusal(SizedSurvey.Size size) {
            return size.units() > most ? Optional.of("too many") : Optional.empty();
        }

        @Override
        public List<List<Estimate>> survey(SizedSurvey.Size size, int count) {
            assertThat(size.units()).isLessThanOrEqualTo(most);
            double se = error.apply(size) * (count == 1000 ? widening : 1);
            return IntStream.range(0, count)
                    .mapToObj(i -> {
                        double at = estimand + se * normal.sample();
                        double half = size.units() < failsBelow
                                ? Double.NaN
                                : Z * se * Math.exp(widthSpread * normal.sample());
                        return List.of(new Estimate(KEY, at, se, at - half, at + half, 0, 0, 0, 0, ""));
                    })
                    .toList();
        }
    }

    private static Goal width(double width) {
        return new Goal(Goal.Kind.WIDTH, width, Double.NaN, 0.95, false);
    }

    private static Goal power(double threshold) {
        return new Goal(Goal.Kind.POWER, threshold, 0.8, 0.95, false);
    }

    private static SearchResult search(Goal goal, double truth, SampleSizeSteps ladder, NormalTrials trials) {
        Search search = new Search(
                goal,
                List.of(new Target(KEY, truth, trials.estimand, truth, BiasParts.NONE, "")),
                ladder,
                trials,
                1000);
        SearchResult rough = search.rough();
        return rough.status() == SearchResult.Status.ROUGH ? search.confirmed() : rough;
    }

    @ParameterizedTest
    @CsvSource({"0.2, 3842", "0.5, 615", "2, 39", "9, 10"})
    void aWidthWithNoNoiseIsMetAtExactlyTheTextbookSize(double width, int step) {
        // n = (2 × 1.96 × 10 / width)², in tens, and never under the ladder's first step.
        SearchResult answer = search(width(width), 2, PEOPLE, new NormalTrials(1, 2, ROOT_N));
        assertThat(answer.status()).isEqualTo(SearchResult.Status.CONFIRMED);
        assertThat(answer.step()).isEqualTo(step);
    }

    @Test
    void aRelativeWidthIsOfTheEstimandSoThatRunningLowGainsNothing() {
        Goal goal = new Goal(Goal.Kind.RELATIVE_WIDTH, 0.25, Double.NaN, 0.95, false);
        assertThat(search(goal, 4, PEOPLE, new NormalTrials(1, 2, ROOT_N)).step())
                .isEqualTo(615);
    }

    static Stream<Arguments> noisyGoals() {
        double perWidth = 2 * Z * 10 / 0.5;
        return Stream.of(
                Arguments.of(power(1.5), 0, Math.pow((Z + Z_80) * 10 / 0.5, 2)),
                Arguments.of(power(2.25), 0, Math.pow((Z + Z_80) * 10 / 0.25, 2)),
                Arguments.of(width(0.5), 0.2, Math.pow(perWidth * Math.exp(0.2 * 0.2 / 2), 2)),
                Arguments.of(
                        new Goal(Goal.Kind.WIDTH, 0.5, 0.8, 0.95, false),
                        0.2,
                        Math.pow(perWidth * Math.exp(0.2 * Z_80), 2)));
    }

    /** Each limit is four standard errors for 150 searches, so a sound search fails about one time in a thousand. */
    @ParameterizedTest
    @MethodSource("noisyGoals")
    void theCrossingIsUnbiasedItsErrorIsHonestAndTheAnswerIsEnough(Goal goal, double widthSpread, double exact) {
        int searches = 150;
        SummaryStatistics scores = new SummaryStatistics();
        int enough = 0;
        for (int seed = 1; seed <= searches; seed++) {
            NormalTrials trials = new NormalTrials(seed, 2, ROOT_N);
            trials.widthSpread = widthSpread;
            SearchResult answer = search(goal, 2, PEOPLE, trials);
            assertThat(answer.status()).isEqualTo(SearchResult.Status.CONFIRMED);
            scores.addValue(Math.log(10 * answer.crossing().step() / exact)
                    / answer.crossing().logError());
            enough += 10 * answer.step() >= exact ? 1 : 0;
        }
        assertThat(scores.getMean()).isCloseTo(0, within(4 / Math.sqrt(searches)));
        assertThat(scores.getStandardDeviation()).isCloseTo(1, within(4 / Math.sqrt(2.0 * searches)));
        assertThat((double) enough / searches).isGreaterThan(0.95 - 4 * Math.sqrt(0.95 * 0.05 / searches));
    }

    @Test
    void biasAcrossTheThresholdLeavesNoSize() {
        assertThat(search(power(1), 1.2, PEOPLE, new NormalTrials(1, 0.9, ROOT_N))
                        .status())
                .isEqualTo(SearchResult.Status.WRONG_SIDE);
    }

    @Test
    void theLargestSampleThatCanBeDrawnIsFoundAndReported() {
        NormalTrials trials = new NormalTrials(1, 2, ROOT_N);
        trials.most = 5_555;
        SearchResult answer = search(width(0.5), 2, PEOPLE, trials);
        assertThat(answer.status()).isEqualTo(SearchResult.Status.BEYOND_POPULATION);
        assertThat(answer.step()).isEqualTo(555);
        assertThat(10 * answer.crossing().step()).isCloseTo(6146.3, within(0.1));
        assertThat(search(width(0.1), 2, PEOPLE, new NormalTrials(1, 2, ROOT_N)).status())
                .isEqualTo(SearchResult.Status.BEYOND_MAX_SIZE);
    }

    @Test
    void withFixedClustersTheCurveFlattens() {
        // Variance = (1 + 20 / take) / 30, so a width of 0.8 needs a take of 80.1, and no take gives 0.7.
        Function<SizedSurvey.Size, Double> error = size -> Math.sqrt((1 + 20.0 / size.perCluster()) / size.clusters());
        SampleSizeSteps takes = new SampleSizeSteps(SampleSizeSteps.Kind.TAKE, 30, 2, 16, 30_000, 50_000);
        assertThat(search(width(0.8), 2, takes, new NormalTrials(1, 2, error)).step())
                .isBetween(81, 84);
        assertThat(search(width(0.7), 2, takes, new NormalTrials(1, 2, error)).status())
                .isEqualTo(SearchResult.Status.BEYOND_CLUSTERS);
    }

    @ParameterizedTest
    @ValueSource(ints = {50, 130, 300, 1000, 4000})
    void sizesThatGiveNoIntervalAreNeverTheAnswer(int firstSound) {
        NormalTrials trials = new NormalTrials(1, 2, ROOT_N);
        trials.failsBelow = 10 * firstSound;
        SearchResult answer = search(width(2), 2, PEOPLE, trials);
        assertThat(answer.status()).isEqualTo(SearchResult.Status.CONFIRMED);
        assertThat(answer.step()).isBetween(firstSound, firstSound * 4 / 3 + 1);
    }

    @Test
    void aFailedConfirmationRaisesTheSize() {
        NormalTrials trials = new NormalTrials(1, 2, ROOT_N);
        trials.widening = 1.1;
        SearchResult answer = search(width(0.5), 2, PEOPLE, trials);
        assertThat(answer.points().stream().filter(SimulatedSize::confirms).map(SimulatedSize::step))
                .containsExactly(615, 744);
        assertThat(answer.status()).isEqualTo(SearchResult.Status.CONFIRMED);
    }
}
