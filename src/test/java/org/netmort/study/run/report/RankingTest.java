package org.netmort.study.run.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.netmort.demography.AgeRange;
import org.netmort.demography.RowKey;
import org.netmort.demography.Sex;
import org.netmort.demography.TargetDefinition;
import org.netmort.study.run.RunResult;
import org.netmort.study.run.report.Made.Row;

class RankingTest {
    private static final String STUDY = """
  networks: {meal: mixing, work: mixing, siblings: siblings}
  survey: {experiment: [meal, work], sibling_survey: 10000}
  """;

    private static Row row(String estimator, String network, double bias, double sd) {
        return new Row(Made.q45(estimator, network, Sex.FEMALE), 0.2, 0.2 + bias, sd);
    }

    @Test
    void findsTheInterviewsThatMatchTheBest() {
        Made made = new Made(STUDY)
                .add(
                        row("dansum", "meal", -0.011, 0.001),
                        row("sibling", "siblings", 0.006, 0.016),
                        row("network-survival", "work", 0, 0.02),
                        row("network-survival", "meal", 0, 0.01));
        Ranking ranking = Ranking.of(made.result().conditions().get(0)).get(0);
        assertThat(ranking.lines())
                .extracting(line -> line.approach().label())
                .containsExactly("network-survival (meal)", "dansum (meal)", "sibling", "network-survival (work)");
        assertThat(ranking.needed(ranking.lines().get(1))).isInfinite();
        // 10,000 x 0.016^2 / (0.01^2 - 0.006^2); and an arm of 2,000 with twice the standard error.
        assertThat(ranking.needed(ranking.lines().get(2))).isCloseTo(40_000, within(1e-3));
        assertThat(ranking.needed(ranking.lines().get(3))).isCloseTo(8000, within(1e-3));
        assertThat(made.finding())
                .contains(
                        "network-survival (meal) has the lowest root mean squared error: 0.0100, from 2,000 interviews",
                        "sibling would need about 40,000 interviews in place of 10,000.",
                        "Bias alone keeps dansum (meal) from matching it");
    }

    @Test
    void anUnknownEstimatorAndSpanOfAgesAreReported() {
        AgeRange span = new AgeRange(0, 5);
        RowKey key =
                new RowKey("novel", "meal", "design", TargetDefinition.probability(span), Sex.MALE, span, null, null);
        Made made =
                new Made(STUDY).add(new Row(key, 0.1, 0.08, 0.001), new Row(key.withNetwork("work"), 0.1, 0.1, 0.001));
        assertThat(made.finding())
                .contains("5q0 for men is 20.0%", "too low with novel (meal)", "novel (work) has the lowest");
    }

    @Test
    void aLeadInsideMonteCarloErrorIsATie() {
        assertThat(new Made(STUDY)
                        .add(
                                row("network-survival", "meal", 0.007, 0.007),
                                row("network-survival", "work", 0.0071, 0.007))
                        .finding())
                .contains("cannot separate it from network-survival (work)")
                .doesNotContain("would need");
    }

    @Test
    void siblingHistoriesWithNoSurveyOfTheirOwnHaveTheMainOne() {
        RunResult run = new Made("networks: {meal: mixing, siblings: siblings}")
                .add(row("sibling", "siblings", 0, 0.01))
                .result();
        assertThat(Ranking.interviews(
                        ResultLine.headline(run.conditions().get(0)).get(0)))
                .isEqualTo(4000);
    }

    @Test
    void aSweepCountsTheWins() {
        Made made = new Made(STUDY + "populations: 3");
        double[] biases = {0, 0.05, 0.06};
        for (int c = 0; c < biases.length; c++) {
            made.in(c + 1).add(row("network-survival", "meal", biases[c], 0.01), row("sibling", "siblings", 0, 0.02));
        }
        assertThat(made.finding())
                .contains("is that of sibling in 2 conditions and network-survival (meal) in 1 condition.")
                .doesNotContain("the lead is");
    }

    @Test
    void theSexesAreNotRankedAgainstEachOther() {
        assertThat(Ranking.of(new Made("")
                        .add(new Row(Made.women(), 0.2, 0.2, 0.01), new Row(Made.men(), 0.3, 0.3, 0.02))
                        .result()
                        .conditions()
                        .get(0)))
                .isEmpty();
    }
}
