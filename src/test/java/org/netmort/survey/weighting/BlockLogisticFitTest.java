package org.netmort.survey.weighting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmort.survey.Variable;

class BlockLogisticFitTest {
    private static final int BLOCK = 37;
    private static final int ROWS = 150;

    private final Random random = new Random(1);

    /** With four variables the last nests in the first, so that some coefficients are aliased. */
    private CrossTable table(int count) {
        List<Variable> variables = new ArrayList<>();
        for (int v = 0; v < count; v++) {
            int levels = v == 3 ? 2 : 4 - v % 3;
            int[] codes = v == 3
                    ? Arrays.stream(variables.get(0).codes())
                            .map(code -> code / 2)
                            .toArray()
                    : random.ints(ROWS, 0, levels).toArray();
            variables.add(new Variable("v" + v, List.of("a", "b", "c", "d").subList(0, levels), codes));
        }
        return new CrossTable(variables.stream().map(Variable::name).toList(), variables, variables, Fit.REFERENCE);
    }

    private double[][] totals(CrossTable table, double mean) {
        double[][] totals = new double[table.cells()][BLOCK];
        for (int cell : table.sampleCell()) {
            for (int r = 0; r < BLOCK; r++) totals[cell][r] += mean * random.nextInt(3);
        }
        return totals;
    }

    private static double[] slice(double[][] table, int r) {
        return Arrays.stream(table).mapToDouble(cell -> cell[r]).toArray();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void aBlockGetsTheOddsOfSingleFitsAndLeavesThoseThatLoseACategory(int variables) throws WeightingException {
        CrossTable table = table(variables);
        double[][] sample = totals(table, 1);
        double[][] outside = totals(table, 90);
        for (int cell = 0; cell < table.cells(); cell++) {
            if (table.level(cell, variables - 1) == 0) sample[cell][5] = 0;
            if (table.level(cell, variables - 1) == 1) outside[cell][6] = 0;
        }
        LogisticFit fit = new LogisticFit(table);
        fit.adjustments(slice(sample, 0), slice(outside, 0));

        double[][] odds = new double[table.cells()][BLOCK];
        BitSet fitted = fit.adjustTogether(sample, outside, odds);

        assertThat(IntStream.range(0, BLOCK).filter(r -> !fitted.get(r))).containsExactly(5, 6);
        for (int r : fitted.stream().toArray()) {
            double[] alone = new LogisticFit(table).adjustments(slice(sample, r), slice(outside, r));
            for (int cell = 0; cell < alone.length; cell++) {
                assertThat(odds[cell][r]).isCloseTo(alone[cell], withinPercentage(1e-6));
            }
        }
    }

    @Test
    void aBlockLeavesAResampleWhoseOddsAreTooExtremeForASingleFit() throws WeightingException {
        List<Variable> variables = List.of(
                new Variable("sex", List.of("a", "b"), new int[] {0, 0, 1, 1}),
                new Variable("wealth", List.of("a", "b"), new int[] {0, 1, 0, 1}));
        CrossTable table = new CrossTable(List.of("sex", "wealth"), variables, variables, Fit.REFERENCE);
        double[][] sample = {{1, 1}, {1, 1}, {1, 10}, {1, 100}};
        double[][] outside = {{1e5, 1e6}, {1e5, 1}, {1e5, 1}, {1e5, 1}};
        LogisticFit fit = new LogisticFit(table);
        fit.adjustments(slice(sample, 0), slice(outside, 0));

        assertThat(fit.adjustTogether(sample, outside, new double[4][2]).stream())
                .containsExactly(0);
        assertThatThrownBy(() -> fit.adjustments(slice(sample, 1), slice(outside, 1)))
                .isInstanceOf(WeightingException.class);
    }
}
