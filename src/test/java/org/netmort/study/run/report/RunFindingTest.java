package org.netmort.study.run.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.netmort.study.run.report.Made.men;
import static org.netmort.study.run.report.Made.women;

import java.time.YearMonth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netmort.demography.AgeRange;
import org.netmort.demography.RowKey;
import org.netmort.demography.Sex;
import org.netmort.demography.TargetDefinition;
import org.netmort.study.run.report.Made.Row;
import org.netmort.world.truth.BiasParts;

/** With 400 surveys and a spread of a tenth of the truth, the margin of a relative bias is 1.966 x 0.1 / sqrt(399) = 1.0%. */
class RunFindingTest {
    private static String finding(Row... rows) {
        return new Made("").add(rows).finding();
    }

    private static Row unbiased() {
        return new Row(women(), 0.2, 0.2, 0.02);
    }

    @Test
    void givesTheDirectionAndSizeOfEachBias() {
        assertThat(finding(new Row(women(), 0.2, 0.15, 0.02), new Row(men(), 0.3, 0.33, 0.03)))
                .startsWith(
                        "With network-survival (meal), 45q15 for women is 25.0% ± 1.0% too low and 45q15 for men is 10.0% ± 1.0% too high.");
    }

    @Test
    void aBiasInsideItsMarginIsNotCalledOne() {
        assertThat(finding(unbiased().mean(0.2018)))
                .contains(
                        "no bias shows beyond Monte Carlo error: 45q15 for women is off by +0.9% ± 1.0%",
                        "equals the truth", "Sampling adds nothing")
                .doesNotContain("too high");
        assertThat(finding(unbiased().mean(0.2022)))
                .contains("is 1.1% ± 1.0% too high")
                .doesNotContain("no bias shows");
    }

    @Test
    void keepsTheEstimandsBiasApartFromThatOfSampling() {
        assertThat(finding(new Row(women(), 0.25, 0.2, 0.02).mean(0.21)))
                .contains(
                        "is 16.0% ± 0.8% too low",
                        "is 20.0% too low, which no sample size cures", "mean is 5.0% ± 1.0% above the estimand");
    }

    @Test
    void aWideMarginIsNoProofOfNoBias() {
        assertThat(finding(unbiased().surveys(4))).contains("too wide to rule out a large bias");
        assertThat(finding(unbiased())).doesNotContain("too wide");
    }

    @Test
    void oneSurveyProvesNothing() {
        assertThat(finding(unbiased().surveys(1).covers(1, 1)))
                .contains("One survey cannot tell bias from chance", "is +10.0%", "Coverage cannot be judged")
                .doesNotContain("too high", "hold", "Sampling adds");
    }

    @Test
    void aTruthOfZeroHasNoRelativeBias() {
        assertThat(finding(new Row(women(), 0, 0.01, 0.001))).startsWith("There is no relative bias to report");
    }

    @Test
    void factorsAreWeightedByEachCellsShareOfTheHazard() {
        // The hazards are 30 x 0.002 and 15 x 0.012, so delta is (0.5 + 3) / 4. Ages from 60 are outside 45q15.
        Made made = new Made("")
                .cell(new AgeRange(15, 45), 20, 0.5, 0.8, 1)
                .cell(new AgeRange(45, 60), 120, 1, 0.8, 1)
                .cell(new AgeRange(60, AgeRange.OPEN), 500, 2, 1, 0.5)
                .add(new Row(women(), 0.2, 0.15, 0.02));
        assertThat(made.finding())
                .contains(
                        "×0.800 from deaths that go unreported (true positive rate τ) and ×0.875 from the dead having fewer ties than the living (degree ratio δ).")
                .doesNotContain("false reports");
    }

    @Test
    void aCellWithNoReportsIsBlamedOnReporting() {
        assertThat(new Made("")
                        .cell(new AgeRange(15, 60), 20, 1, 0, Double.NaN)
                        .add(new Row(women(), 0.2, 0, 0))
                        .finding())
                .contains("100.0% too low", "×0.000 from deaths that go unreported");
    }

    @Test
    void factorsAreNotQuotedForWeightsThatTheyDoNotDescribe() {
        Made made = new Made("")
                .cell(new AgeRange(15, 60), 20, 0.5, 1, 1)
                .add(new Row(women().withWeighting("raked"), 0.2, 0.18, 0.02)
                        .parts(new BiasParts(1, 1, 1, 1, 0.9, Double.NaN, Double.NaN)));
        assertThat(made.finding()).contains("×0.900 from selection").doesNotContain("degree ratio");
    }

    @Test
    void siblingsGetTheirUnseenShares() {
        assertThat(finding(new Row(Made.q45("sibling", "siblings", Sex.MALE), 0.2, 0.144, 0.02)
                        .parts(new BiasParts(1, 0.9, 1, 0.8, 1, 0.25, 0.125))))
                .contains(
                        "×0.800 from reporting errors and ×0.900 from leaving out people",
                        "25.0% of these deaths and 12.5% of the exposure");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "400 | 0.935 | 0.935 | The 95% intervals hold: they contain the truth in 93.5%",
                "400 | 1 | 1 | hold, with room to spare",
                "4000 | 0.935 | 0.95 | fall a little short: they contain the truth in 93.5%",
                "400 | 0.5 | 0.95 | do not hold: they contain the truth in 50.0% of surveys. They contain the estimand in 95.0%, so the bias is at fault",
                "4000 | 0.5 | 0.935 | so the bias is mostly at fault",
                "400 | 0.7 | 0.7 | would fall short even if the estimand were the truth",
                "20 | 0.85 | 0.85 | 20 surveys are too few to be sure",
                "20 | 0 | 0.95 | do not hold"
            })
    void judgesCoverageByTheNumberOfSurveys(int surveys, double truth, double estimand, String words) {
        assertThat(finding(unbiased().surveys(surveys).covers(truth, estimand))).contains(words);
    }

    private static Row oldWomen() {
        return new Row(
                new RowKey(
                        "sibling",
                        "siblings",
                        "design",
                        TargetDefinition.DEATH_RATE,
                        Sex.FEMALE,
                        new AgeRange(65, AgeRange.OPEN),
                        null,
                        null),
                0.05,
                0.036,
                0.005);
    }

    @Test
    void intervalsAreNotSaidToHoldAboveARowWhoseIntervalsFail() {
        assertThat(finding(
                        unbiased().covers(0.95, 0.95),
                        new Row(Made.q45("sibling", "siblings", Sex.FEMALE), 0.2, 0.2, 0.02).covers(0.95, 0.95),
                        oldWomen().covers(0.42, 0.96)))
                .contains(
                        "of the headline estimates contain the truth in 95.0% of surveys. But intervals do not hold for 1 of 1 other row: they contain the truth in 42.0%",
                        "the bias is at fault")
                .doesNotContain("intervals hold");
    }

    @Test
    void poorCoverageThatCouldBeChanceIsNotCalledSound() {
        assertThat(finding(
                        unbiased().surveys(60).covers(53 / 60.0, 0.95),
                        new Row(men(), 0.3, 0.3, 0.03).surveys(60).covers(0.95, 0.95)))
                .contains("60 surveys are too few to be sure")
                .doesNotContain("intervals hold");
    }

    @Test
    void groupingIsANamedPartAndANamedFactor() {
        Made siblings = new Made("nqx: dhs\nnetworks: {siblings: siblings}")
                .add(new Row(Made.q45("sibling", "siblings", Sex.MALE), 0.2, 0.3, 0.02)
                        .parts(new BiasParts(1.5, 1, 1, 1, 1, 0.1, 0.1)));
        assertThat(siblings.finding())
                .contains(
                        "×1.500 from grouping (one rate for each of the age_groups, the DHS formula and counting in whole months).");
        assertThat(siblings.html()).contains("Grouping is what");
        // Twice the hazard of a chance of 0.2 is a chance of 0.36.
        Made network = new Made("")
                .cell(new AgeRange(15, AgeRange.OPEN), 100, 1, 1, 1)
                .add(new Row(women(), 0.2, 0.36, 0.02).parts(new BiasParts(1.8, 1, 1, 1, 1, Double.NaN, Double.NaN)));
        assertThat(network.finding())
                .contains("The effect on death rates is ×2.000 from grouping (one rate for each of the age_groups).");
    }

    @Test
    void coverageIsJudgedAgainstTheScenariosOwnLevel() {
        assertThat(new Made("confidence: 0.8").add(unbiased().covers(0.8, 0.8)).finding())
                .contains("The 80% intervals hold");
    }

    @Test
    void saysWhenThereAreNoIntervals() {
        assertThat(new Made("bootstrap: 0").add(unbiased()).finding())
                .contains("No intervals were computed")
                .doesNotContain("hold");
    }

    @Test
    void aSweepNamesItsExtremesAndTheConditionWhoseIntervalsFail() {
        Made made = new Made("sweep: {violations.degree_ratio: [0.5, 1, 1.2], bootstrap: [100]}")
                .add(new Row(women(), 0.2, 0.1, 0.02).covers(0, 0.95))
                .in(2)
                .add(unbiased().covers(0.95, 0.95))
                .in(3)
                .add(new Row(women(), 0.2, 0.24, 0.02).covers(0.5, 0.95));
        assertThat(made.finding())
                .contains(
                        "Over 3 conditions",
                        "runs from −50.0% ± 1.0% to +20.0% ± 1.0%. The first is for 45q15 for women with degree_ratio = 0.5; the second for 45q15 for women with degree_ratio = 1.2.",
                        "Of the 3 headline estimates, 2 are biased",
                        "with degree_ratio = 0.5, the estimand",
                        "do not hold for 2 of 3",
                        "least often for 45q15 for women by network-survival (meal) with degree_ratio = 0.5.");
    }

    @Test
    void oneOddResultAmongManyIsChance() {
        Made made = new Made("populations: 20").add(unbiased().mean(0.2024).covers(0.92, 0.92));
        for (int c = 2; c <= 20; c++) {
            made.in(c).add(unbiased().covers(0.95, 0.95));
        }
        assertThat(made.finding())
                .contains(
                        "No estimate is biased beyond Monte Carlo error, allowing for the 20 comparisons",
                        "intervals hold");
    }

    @Test
    void comparesWeightings() {
        RowKey kin = Made.cdr("network-cdr", "kin", null);
        assertThat(finding(
                        new Row(kin.withWeighting("none"), 0.5, 0.35, 0.05),
                        new Row(kin.withWeighting("ipw"), 0.5, 0.48, 0.05)))
                .contains("−30.0% ± 1.0% unweighted and −4.0% ± 1.0% with ipw");
    }

    @Test
    void saysWhyRowsHaveNoEstimate() {
        Row never = new Row(men(), 0.3, Double.NaN, 0).surveys(0).fails(400, "No respondent is male.");
        assertThat(finding(unbiased().fails(100, "Raking did not converge."), never))
                .contains(
                        "No survey could estimate 45q15 for men by network-survival (meal). No respondent is male.",
                        "In 100 of 500 surveys there was no estimate of 45q15 for women by network-survival (meal). Raking did not converge.");
        assertThat(finding(never)).startsWith("No survey gave an estimate.").contains("No respondent is male.");
    }

    @Test
    void reportsExpectations() {
        String yaml = "expect: [{quantity: 45q15, rel_bias: [-0.03, 0.03]}]";
        assertThat(new Made(yaml).add(unbiased()).finding()).endsWith("The scenario's expectation is met.");
        assertThat(new Made(yaml).add(unbiased().mean(0.25)).finding())
                .contains("misses 1 of", "rel_bias")
                .doesNotContain("is met");
    }

    @Test
    void tellsDetectionFromFalseAlarms() {
        Made made = new Made("")
                .add(
                        new Row(Made.cdr("household", "household", null), 0.5, 0.5, 0.1),
                        new Row(Made.cdr("household", "household", YearMonth.of(2023, 2)), 0.95, 0.95, 0.1),
                        new Row(Made.cdr("household", "household", YearMonth.of(2023, 3)), 2, 2, 0.1));
        assertThat(made.finding())
                .contains(
                        "Overall, the truth is not above it, and 0.0% of surveys raise a false alarm.",
                        "above it in 2023-03, where 100.0% of surveys detect it; elsewhere 50.0% raise a false alarm, most often in 2023-02, whose true rate is 0.950.",
                        "up to 5 points");
    }

    private static Made discrepancy(String observed, double lastHousehold) {
        Made made = new Made("observed: " + observed + "\nsweep: {violations.true_positive_rate: [1, 0.9, 0.7]}");
        double[][] rates = {{0.44, 0.44, 0.44}, {0.8, 0.8, 0.81}, {0.6, 0.45, lastHousehold}};
        for (int c = 0; c < rates.length; c++) {
            made.in(c + 1)
                    .add(
                            new Row(Made.cdr("network-cdr", "kin", null), rates[c][0], rates[c][1], 0.02),
                            new Row(Made.cdr("network-cdr", "neighbours", null), rates[c][0], 0.1, 0.02),
                            new Row(Made.cdr("household", "household", null), rates[c][0], rates[c][2], 0.05));
        }
        return made;
    }

    @Test
    void aConditionIsPossibleOnlyIfItCouldGiveEveryObservedRate() {
        String both = "[{estimator: network-cdr, network: kin, cdr: 0.44}, {estimator: household, cdr: 0.81}]";
        assertThat(discrepancy(both, 0.72).finding())
                .startsWith(
                        "Of 3 conditions, 1 could give both 0.44 by network-cdr (kin) and 0.81 by household, with a true rate of 0.60 per")
                .contains(
                        "what is possible, not what happened",
                        "−25.0% for network-cdr (kin) and +20.0% for household",
                        "true_positive_rate = 0.7.")
                .doesNotContain("edge");
        assertThat(discrepancy(both, 0.70).finding())
                .startsWith("None of the 3 conditions")
                .contains("The closest, with true_positive_rate = 0.7, gives 0.45 and 0.70", "not what happened");
    }

    @Test
    void anObservationThatNamesSeveralRowsOrNoneIsNotGuessedAt() {
        Observed observed =
                Observed.of(discrepancy("[{estimator: network-cdr, cdr: 0.44}, {estimator: housheold, cdr: 0.81}]", 0.8)
                        .result());
        assertThat(observed.fits()).isEmpty();
        assertThat(observed.problems())
                .satisfiesExactly(
                        first -> assertThat(first).contains("Give its network"),
                        second -> assertThat(second).contains("matches no crude death rate"));
    }
}
