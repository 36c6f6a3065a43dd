package org.netmort.survey.loglinear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Cell i of a table counts the deaths on just those lists whose bits are set in i. */
class LogLinearFitTest {
    private static final ListModel ALL_PAIRS = ListModel.upTo(3, 2);
    private static final ListModel THROUGH_THIRD = ListModel.of(3, List.of(List.of(1, 3), List.of(2, 3)));

    /** Whether a model has an estimate depends on which cells are empty, so every such case is tried, at any size. */
    @Test
    void threeListsGiveTheClosedFormsAndNoNumberWhereThoseDivideByZero() {
        SplittableRandom random = new SplittableRandom(1);
        for (int empty = 0; empty < 254; empty += 2) {
            for (int largest : new int[] {3, 100, 1_000_000}) {
                double[] n = new double[8];
                for (int cell = 1; cell < 8; cell++) {
                    n[cell] = (empty >> cell & 1) == 1 ? 0 : 1 + largest / 100 + random.nextInt(largest);
                }
                check(THROUGH_THIRD, n, n[1] * n[2] / n[3]);
                check(ALL_PAIRS, n, n[7] * n[1] * n[2] * n[4] / (n[3] * n[5] * n[6]));
            }
        }
    }

    private static void check(ListModel model, double[] table, double expected) {
        LogLinearFit fit = LogLinearFit.of(model, table);
        if (!Double.isFinite(expected)) {
            assertThat(fit.unlisted()).as(Arrays.toString(table)).isNaN();
            return;
        }
        assertThat(fit.unlisted()).as(Arrays.toString(table)).isCloseTo(expected, within(1e-6 * (1 + expected)));
        ProfileLikelihood limits = ProfileLikelihood.of(fit, 1.96);
        assertThat(fit.listed() + expected).as(Arrays.toString(table)).isBetween(limits.lower(), limits.upper());
    }

    @Test
    void theSlopesAreThoseOfTheClosedForm() {
        double[] slopes = LogLinearFit.of(THROUGH_THIRD, new double[] {0, 30, 20, 10, 9, 8, 7, 6})
                .slopes();
        assertThat(slopes).containsExactly(new double[] {0, 2, 3, -6, 0, 0, 0, 0}, within(1e-6));
    }

    /** Two lists of 40 and 30 that share 10, against the multinomial likelihood written out for whole numbers. */
    @Test
    void theProfileHoldsTheTotalsThatTheLikelihoodAllows() {
        double[] logs = IntStream.range(0, 400)
                .mapToDouble(n -> n < 60
                        ? -1e9
                        : IntStream.range(0, 60)
                                        .mapToDouble(i -> Math.log(n - i))
                                        .sum()
                                + 40 * Math.log(40.0 / n)
                                + (n - 40) * Math.log1p(-40.0 / n)
                                + 30 * Math.log(30.0 / n)
                                + (n - 30) * Math.log1p(-30.0 / n))
                .toArray();
        double best = Arrays.stream(logs).max().orElseThrow();
        int[] allowed = IntStream.range(0, 400)
                .filter(n -> 2 * (best - logs[n]) < 1.96 * 1.96)
                .toArray();
        ProfileLikelihood limits =
                ProfileLikelihood.of(LogLinearFit.of(ListModel.independence(2), new double[] {0, 30, 20, 10}), 1.96);
        assertThat(Math.ceil(limits.lower())).isEqualTo(allowed[0]);
        assertThat(Math.floor(limits.upper())).isEqualTo(allowed[allowed.length - 1]);
    }

    @Test
    void theSearchFindsTheDependenceThatMadeATableAndItsTotal() {
        int[] models = {0, 0, 1, 8, 113, 6893};
        for (int lists = 2; lists <= ListModel.MOST_LISTS; lists++) {
            ListModel truth = ListModel.of(
                    lists,
                    lists == 2
                            ? List.of()
                            : lists < 5 ? List.of(List.of(1, 2)) : List.of(List.of(1, 2), List.of(3, 4, 5)));
            double[] table = new double[1 << lists];
            Arrays.setAll(
                    table,
                    cell -> 5000
                            * IntStream.of(truth.terms())
                                    .filter(term -> term != 0 && (term & cell) == term)
                                    .mapToDouble(term -> Integer.bitCount(term) == 1 ? 0.3 : 2)
                                    .reduce(1, (a, b) -> a * b));
            table[0] = 0;
            List<LogLinearFit> ranked = ModelSearch.ranked(table);
            assertThat(ranked.get(0).model()).isEqualTo(truth);
            assertThat(ranked.get(0).unlisted()).isCloseTo(5000, withinPercentage(1e-5));
            if (ModelSearch.triesEveryModel(lists)) {
                assertThat(ranked).hasSize(models[lists]);
            }
        }
    }
}
