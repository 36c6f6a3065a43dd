package org.netmort.survey.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.netmort.survey.estimation.MadeSurveys.F;
import static org.netmort.survey.estimation.MadeSurveys.row;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.netmort.core.InputException;
import org.netmort.core.compute.Seed;
import org.netmort.survey.Dataset;
import org.netmort.survey.Design;
import org.netmort.survey.ReferenceSample;
import org.netmort.survey.Targets;
import org.netmort.survey.Weighting;
import org.netmort.survey.Weighting.Method;
import org.netmort.survey.WeightingPlan;
import org.netmort.survey.weighting.WeightingException;
import org.netmort.survey.weighting.Weights;

/** The weightings, alone and under the estimators. */
class WeightingTest {
    /** Rows such as "female rich 2": the levels of sex and wealth, then a weight or a population. */
    private static MadeSurveys table(String... rows) {
        MadeSurveys survey = new MadeSurveys();
        survey.covariates = List.of("sex", "wealth");
        for (String row : rows) {
            String[] words = row.split(" ", -1);
            survey.add(F, 30)
                    .is(words[0], words[1])
                    .weight(Double.parseDouble(words[2]))
                    .about("kin")
                    .counts(10, Double.NaN)
                    .more(survey.people.size());
        }
        return survey;
    }

    private static WeightingPlan plan(Method method, @Nullable Double trim, MadeSurveys outside) {
        return new WeightingPlan(
                new Weighting(method, outside.covariates, trim, null),
                new Targets(outside.variables(), outside.design().weights()),
                new ReferenceSample(outside.design(), outside.variables()));
    }

    private static double[] weights(MadeSurveys sample, WeightingPlan plan) throws WeightingException {
        return IntStream.range(0, sample.people.size())
                .mapToDouble(new Weights(sample.build(), plan)::of)
                .toArray();
    }

    @Test
    void poststratificationOnPaper() throws WeightingException {
        MadeSurveys sample = table("f poor 1", "f poor 3", "m poor 5");
        WeightingPlan plan = plan(Method.POSTSTRATIFIED, null, table("m poor 60", "f poor 40"));
        assertThat(weights(sample, plan)).containsExactly(10, 30, 60);
        assertThat(MadeSurveys.estimation()
                        .points(MadeSurveys.datasets(sample.build(), plan))
                        .weights()
                        .get(0)
                        .effectiveSize())
                .isCloseTo(1e4 / 4600, within(1e-12));
        assertThat(weights(sample, new WeightingPlan(new Weighting(Method.NONE, List.of(), null, null), null, null)))
                .containsExactly(1, 1, 1);
    }

    @Test
    void rakingMeetsTheMarginsAndKeepsDesignAndOddsRatios() throws WeightingException {
        double[] w = weights(
                table("f poor 1", "f poor 3", "f rich 2", "m poor 1", "m rich 5"),
                plan(Method.RAKED, null, table("f poor 60", "m poor 10", "m rich 30")));
        assertThat(w[0] + w[1] + w[2]).isCloseTo(60, within(1e-7));
        assertThat(w[2] + w[4]).isCloseTo(30, within(1e-7));
        assertThat(w[3] + w[4]).isCloseTo(40, within(1e-7));
        assertThat(w[1] / w[0]).isCloseTo(3, within(1e-12));
        assertThat((w[0] + w[1]) * w[4] / (w[2] * w[3])).isCloseTo(10, within(1e-9));
    }

    @Test
    void aSaturatedLogisticFitIsPoststratification() throws WeightingException {
        // Wealth nests in sex here, so one coefficient is aliased.
        MadeSurveys sample = table("f poor 1", "f poor 1", "m rich 1");
        MadeSurveys reference = table("f poor 30", "m rich 50", "f poor 10");
        assertThat(weights(sample, plan(Method.IPW, null, reference)))
                .containsExactly(new double[] {20, 20, 50}, within(1e-9));
        assertThat(weights(sample, plan(Method.IPW_INVERSE, null, reference)))
                .containsExactly(new double[] {21.0 / 31, 21.0 / 31, 51.0 / 31}, within(1e-9));
    }

    @Test
    void trimmingCapsAdjustmentsAndKeepsTheSum() throws WeightingException {
        MadeSurveys sample = table(Stream.concat(
                        Stream.of("m rich 1"), Stream.generate(() -> "f rich 1").limit(9))
                .toArray(String[]::new));
        MadeSurveys outside = table("m rich 91", "f rich 9");
        double[] trimmed = weights(sample, plan(Method.POSTSTRATIFIED, 2.0, outside));
        assertThat(trimmed[0] / trimmed[1]).isCloseTo(20, within(1e-9));
        assertThat(Arrays.stream(trimmed).sum()).isCloseTo(100, within(1e-9));
        double[] inverse = weights(sample, plan(Method.IPW_INVERSE, null, outside));
        assertThat(inverse[0] / inverse[1]).isCloseTo(5 / (2 / 11.0), within(1e-7));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        POSTSTRATIFIED | f poor 1,f rich 1,m poor 1 | f poor 5,f rich 5,m poor 5,m rich 5 | No respondent has sex = m, wealth = rich
        POSTSTRATIFIED | f poor 1,m Poor 1          | f poor 5,m poor 5                   | Some respondents have wealth = Poor
        RAKED          | f poor 1,m poor 1          | f poor 5,m rich 5                   | No respondent has wealth = rich
        RAKED          | f poor 1,m rich 1          | f poor 5,f rich 3,m rich 2          | Raking does not converge: sex = m and wealth = rich
        IPW            | f poor 1,m poor 1          | f poor 5,m poor 5,m rich 5          | No respondent has wealth = rich
        IPW            | f poor 1,f rich 1,m poor 1 | f rich 5,m poor 5,m rich 5          | separates the respondents
        """)
    void failuresNameTheCategoryAndSpoilNoOtherWeighting(Method method, String sample, String outside, String message) {
        List<Dataset> datasets = MadeSurveys.datasets(
                table(sample.split(",", -1)).build(),
                plan(method, null, table(outside.split(",", -1))),
                WeightingPlan.DESIGN);
        assertThatThrownBy(() -> MadeSurveys.estimation().check(datasets))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(message, " = ");
        Estimates all = MadeSurveys.estimation().run(datasets, new Seed(1));
        assertThat(all.rows()).hasSize(2);
        assertThat(all.rows().get(0).estimate()).isNaN();
        assertThat(all.rows().get(0).note()).contains(message);
        assertThat(row(all, "design").estimate()).isPositive();
    }

    @Test
    void weightsAreRefittedInEachResample() {
        // Deaths depend on sex alone, so weights refitted to sex leave nothing to vary.
        MadeSurveys sample = table(IntStream.range(0, 60)
                .mapToObj(i -> i % 2 == 0 ? "f poor 1" : "m poor 1")
                .toArray(String[]::new));
        sample.people.forEach(person -> person.about("kin").more(person.levels[0].equals("f") ? 1 : 3));
        MadeSurveys outside = table("f poor 50", "m poor 50");
        for (Method method : List.of(Method.POSTSTRATIFIED, Method.RAKED)) {
            Estimates all = MadeSurveys.estimation()
                    .run(
                            MadeSurveys.datasets(sample.build(), WeightingPlan.DESIGN, plan(method, null, outside)),
                            new Seed(1));
            assertThat(all.rows().get(0).se()).isPositive();
            assertThat(all.rows().get(1).note()).contains("do not vary");
        }
        // What is left under IPW is the reference sample's own error: 20 x the standard error of a share of 60.
        Estimate ipw = row(
                MadeSurveys.estimation("bootstrap: 4000")
                        .run(MadeSurveys.datasets(sample.build(), plan(Method.IPW, null, sample)), new Seed(1)),
                "ipw");
        assertThat(ipw.se()).isCloseTo(20 * Math.sqrt(0.25 / 59), withinPercentage(400 / Math.sqrt(8000)));
    }

    @Test
    void resamplesThatLoseACategoryAreReported() {
        MadeSurveys sample = table("f poor 1", "f poor 1", "f poor 1", "m poor 1");
        Estimate row = row(
                MadeSurveys.estimation()
                        .run(
                                MadeSurveys.datasets(
                                        sample.build(), plan(Method.RAKED, null, table("f poor 5", "m poor 5"))),
                                new Seed(1)),
                "raked");
        assertThat(row.estimate()).isCloseTo(30, within(1e-8));
        assertThat(row.note()).contains("No interval", "No respondent has sex = m");
    }

    @ParameterizedTest
    @EnumSource(names = {"RAKED", "IPW", "IPW_INVERSE"})
    void theOrderOfRowsChangesNoWeight(Method method) throws WeightingException {
        MadeSurveys sample = MadeSurveys.quota(300, 1, 1);
        MadeSurveys outside = MadeSurveys.quota(300, 0, 2);
        outside.people.forEach(person -> person.weight(1 + person.cluster / 7.0));
        double[] before = weights(sample, plan(method, null, outside));
        Collections.reverse(sample.people);
        Collections.reverse(outside.people);
        double[] after = weights(sample, plan(method, null, outside));
        for (int i = 0; i < 300; i++) {
            assertThat(after[299 - i]).isEqualTo(before[i]);
        }
    }

    @Test
    void aRowWithAFrequencyCountsAsThatManyCopies() throws WeightingException {
        WeightingPlan plan = plan(Method.IPW, null, table("f poor 9", "f rich 2", "m poor 4", "m rich 7"));
        double[] copies = weights(table("f poor 1", "f rich 1", "m poor 1", "m rich 1", "m rich 1", "m rich 1"), plan);
        Weights census = new Weights(
                table("f poor 1", "f rich 1", "m poor 1", "m rich 1")
                        .build()
                        .withDesign(Design.census(new double[] {1, 1, 1, 1}, new double[] {1, 1, 1, 3})),
                plan);
        assertThat(census.of(0)).isCloseTo(copies[0], within(1e-10));
        assertThat(census.of(3)).isCloseTo(3 * copies[3], within(1e-10));
    }
}
