package org.netmort.study.validate;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.netmort.demography.Cells;
import org.netmort.demography.RowKey;
import org.netmort.instrument.network.KnownCounts;
import org.netmort.instrument.network.NetworkReports;
import org.netmort.instrument.network.ReportedDeaths;
import org.netmort.survey.Survey;

/** Weighted sums over a survey's first network, by plain loops that share no code with the estimators. */
final class CellSums {
    /** By cell: y, the deaths reported in it, and x, its respondents' ties to the known populations. */
    final double[] y;

    final double[] x;
    private final double[] yy;
    private final double[] xx;
    private final double[] xy;
    private final int rows;

    CellSums(Survey survey, Cells cells) {
        y = new double[cells.size()];
        x = new double[cells.size()];
        yy = new double[cells.size()];
        xx = new double[cells.size()];
        xy = new double[cells.size()];
        rows = survey.size();
        KnownCounts known = known(survey);
        ReportedDeaths deaths = NetworkReports.in(survey).get(0).deaths();
        int[] soFar = new int[cells.size()];
        for (int row = 0; row < rows; row++) {
            double weight = survey.design().weights()[row];
            double ties = known.total(row);
            int own = cells.indexOf(
                    survey.respondents().sex()[row], survey.respondents().age()[row]);
            x[own] += weight * ties;
            xx[own] += weight * ties * ties;
            Arrays.fill(soFar, 0);
            for (int d = deaths.start()[row]; d < deaths.start()[row + 1]; d++) {
                int cell = cells.indexOf(deaths.sex()[d], deaths.age()[d]);
                if (cell == Cells.NONE) {
                    continue;
                }
                y[cell] += weight;
                yy[cell] += weight * (2 * soFar[cell]++ + 1);
                xy[cell] += cell == own ? weight * ties : 0;
            }
        }
    }

    double ties() {
        return Arrays.stream(x).sum();
    }

    static KnownCounts known(Survey survey) {
        return Objects.requireNonNull(NetworkReports.in(survey).get(0).known());
    }

    static double total(Survey sample, IntToDoubleFunction value) {
        return IntStream.range(0, sample.size())
                .mapToDouble(row -> sample.design().weights()[row] * value.applyAsDouble(row))
                .sum();
    }

    static int cell(Cells cells, RowKey key) {
        return cells.indexOf(
                Objects.requireNonNull(key.sex()).code(), key.ages().from());
    }

    /** Of a census: the relative variances of the two totals, and their covariance, in simple random samples of n. */
    RatioTheory inSamplesOf(int n, int cell) {
        double scale = (1.0 / n - 1.0 / rows) * rows / (rows - 1);
        return new RatioTheory(
                scale * (rows * yy[cell] / (y[cell] * y[cell]) - 1),
                scale * (rows * xx[cell] / (x[cell] * x[cell]) - 1),
                scale * (rows * xy[cell] / (x[cell] * y[cell]) - 1));
    }
}
