package org.netmort.survey.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.netmort.demography.Cells;
import org.netmort.survey.Background;
import org.netmort.survey.Design;
import org.netmort.survey.Respondents;
import org.netmort.survey.Survey;

class MeasurementsTest {
    private static Design design(int clusters, int take, int clustersInStratum) {
        double[] weights = new double[clusters * take];
        Arrays.fill(weights, 1);
        return new Design(
                weights,
                null,
                IntStream.range(0, weights.length).map(row -> row / take).toArray(),
                IntStream.range(0, clusters).map(c -> c / clustersInStratum).toArray());
    }

    @Test
    void theCovarianceWithinClustersIsAsWorkedOnPaper() {
        // About the mean of 3, the totals are -3 and 3 and the squares 5 and 5: (2 x 18 - 10) / 4 pairs.
        double[] values = {1, 2, 4, 5};
        assertThat(new RowValues(design(2, 2, 2), row -> values[row]).clusterCovariance())
                .isEqualTo(6.5);
        assertThat(new RowValues(design(4, 1, 4), row -> values[row]).clusterCovariance())
                .isNaN();
    }

    @Test
    void strataExplainNoneOfTheCovarianceHoweverSmallTheyAre() {
        SplittableRandom random = new SplittableRandom(1);
        int clusters = 4000;
        double[] effect = random.doubles(clusters, 0, Math.sqrt(12)).toArray();
        RowValues values = new RowValues(
                design(clusters, 20, 2), row -> 10.0 * (row / 40) + effect[row / 20] + random.nextGaussian());
        // The effects have a variance of 1, and 2,000 differences measure it to 0.03.
        assertThat(values.clusterCovariance()).isCloseTo(1, within(0.12));
    }

    @Test
    void aDeathThatTwoNeighboursReportIsOneRepeatForEachReport() {
        int clusters = 600;
        Design design = design(clusters, 2, clusters);
        int rows = design.size();
        Cells cells = new Cells(List.of(15, 35, 55));
        Survey survey = new Survey(
                design,
                new Respondents(new byte[rows], new int[rows], new int[rows], null, List.of()),
                new Background(1, 1, Map.of(), 1, 0),
                List.of());
        Measurements out = new Measurements(survey, cells);
        int[] oneEach = IntStream.rangeClosed(0, rows).toArray();
        assertThat(out.repeatedReports(oneEach, death -> death / 2 % 6)).isCloseTo(1, within(1e-9));
        // Every pair of cells equally often, as chance would have it.
        assertThat(out.repeatedReports(
                        IntStream.rangeClosed(0, rows)
                                .map(row -> Math.min(row, 72))
                                .toArray(),
                        death -> death % 2 == 0 ? death / 2 % 6 : death / 12))
                .isCloseTo(0, within(1e-9));
    }
}
