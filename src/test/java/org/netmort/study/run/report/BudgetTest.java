package org.netmort.study.run.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.netmort.demography.Sex;

class BudgetTest {
    private static final String SWEEP = """
            sweep:
              violations.degree_ratio: [1, 0.7]
              survey: [{respondents: 2970, visibility_sample: 10}, {respondents: 2400, visibility_sample: 200}]
            """;
    private static final String COSTS = "plan: {costs: {interview: 1, by_survey: {visibility-sample: 3}}}\n";

    /** The smaller main survey is made the more precise, to show that a method is taken only at its full budget. */
    private static Made made(String yaml) {
        Made made = new Made(yaml);
        for (int c = 0; c < 4; c++) {
            made.in(c + 1)
                    .add(
                            new Made.Row(Made.women(), 0.2, c < 2 ? 0.2 : 0.14, c % 2 == 0 ? 0.01 : 0.001),
                            new Made.Row(
                                    Made.q45("generalized-survival", "meal", Sex.FEMALE),
                                    0.2,
                                    0.2,
                                    c % 2 == 0 ? 0.05 : 0.02));
        }
        return made;
    }

    @Test
    void theFindingSaysWhereASecondSamplePaysAndHowToDivide() {
        assertThat(made(COSTS + SWEEP).finding())
                .contains(
                        "At a cost of about 3,000",
                        "network-survival (meal) with degree_ratio = 1, at 5.0% of the truth",
                        "generalized-survival (meal) with degree_ratio = 0.7, at 10.0% of the truth",
                        "has a bias of −30.0% with degree_ratio = 0.7",
                        "puts 2,400 in the survey and 200 in the visibility-sample, which takes 20% of the cost");
    }

    @Test
    void withSeveralKeysItSaysWhichToFieldAndWhatWouldChangeThat() {
        assertThat(made(COSTS + """
                survey: {visibility_sample: 10}
                sweep: {violations.degree_ratio: [1, 0.7], violations.precision: [1, 0.9]}
                """).finding())
                .contains(
                        "is right, field network-survival (meal).",
                        "Then come generalized-survival (meal) at 25.0%",
                        "With degree_ratio = 0.7, the best is generalized-survival (meal) at 25.0%, against 30.4%",
                        "The best stays the same with precision = 0.9",
                        "the smallest worst case is that of generalized-survival (meal) at 25.0%");
    }

    @Test
    void unequalCostsAreNotCalledOneBudget() {
        assertThat(made(COSTS.replace("3}", "10}") + SWEEP).finding())
                .contains("At unequal costs, from 2,970 to 4,400");
        assertThat(made(SWEEP).finding()).doesNotContain("cost");
    }
}
