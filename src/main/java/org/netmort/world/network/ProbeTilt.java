package org.netmort.world.network;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;
import org.netmort.core.compute.Workers;
import org.netmort.demography.ByCell;
import org.netmort.demography.Cell;
import org.netmort.demography.Cells;
import org.netmort.world.population.Frame;
import org.netmort.world.population.People;
import org.netmort.world.population.Population;

/**
 * Sets c2 by choosing who joins the known populations. The chance is logistic in a person's ties to each cell of the
 * frame, with slopes found by Newton's method so that the members' mean ties to each are the dial times the candidates'.
 */
final class ProbeTilt {
    private static final int MOST_FITTED = 200_000;
    private static final int MOST_STEPS = 60;
    private static final double TOLERANCE = 1e-6;

    private final List<Cell> cells;
    /** Each living person's ties to the frame members of each cell that has any. */
    private final int[] ties;

    private final int[] candidates;
    private final double[] usual;

    ProbeTilt(TieModel wiring, Population population, Frame frame, int[] candidates, Cells all, Workers workers) {
        this.candidates = candidates;
        People people = population.people();
        int[] present = Arrays.stream(frame.persons())
                .map(p -> people.cell(p, all))
                .distinct()
                .sorted()
                .toArray();
        cells = Arrays.stream(present).mapToObj(all::get).toList();
        int width = present.length;
        int[] column = IntStream.range(0, population.living())
                .map(p -> frame.includes(p) ? Arrays.binarySearch(present, people.cell(p, all)) : -1)
                .toArray();
        ties = new int[Math.multiplyExact(population.living(), width)];
        wiring.stream(workers, (from, to, count) -> {
            for (int k = 0; k < count; k++) {
                if (column[to[k]] >= 0) {
                    ties[from[k] * width + column[to[k]]]++;
                }
                if (column[from[k]] >= 0) {
                    ties[to[k] * width + column[from[k]]]++;
                }
            }
        });
        usual = new double[width];
        for (int person : candidates) {
            for (int c = 0; c < width; c++) {
                usual[c] += (double) ties[person * width + c] / candidates.length;
            }
        }
    }

    /** Each candidate's chance of joining the largest group. */
    double[] chances(double largest, ByCell dial) {
        int stride = 1 + candidates.length / MOST_FITTED;
        List<double[]> fitted = IntStream.iterate(0, i -> i < candidates.length, i -> i + stride)
                .mapToObj(i -> features(candidates[i], dial))
                .toList();
        double share = largest / candidates.length;
        double[] slopes = new double[cells.size() + 1];
        slopes[0] = FastMath.log(share / (1 - share));
        for (int step = 0; step < MOST_STEPS && Double.isFinite(slopes[0]); step++) {
            RealVector change = newtonStep(fitted, slopes, share);
            if (change == null) {
                double[] found = slopes;
                return Arrays.stream(candidates)
                        .mapToDouble(p -> logistic(dot(found, features(p, dial))))
                        .toArray();
            }
            slopes = descend(fitted, slopes, change, share);
        }
        throw InputException.atKey(
                "violations.probe_degree_ratio",
                "too few people have so many or so few ties that the known populations could be drawn from them. Bring this nearer 1, or use a larger population or a network whose degrees vary more.");
    }

    /** A constant, then how far the person's ties to each cell are from what the dial asks of the average member. */
    private double[] features(int person, ByCell dial) {
        double[] features = new double[cells.size() + 1];
        features[0] = 1;
        for (int c = 0; c < cells.size(); c++) {
            features[c + 1] = usual[c] == 0 ? 0 : ties[person * cells.size() + c] / usual[c] - dial.at(cells.get(c));
        }
        return features;
    }

    /** Null once the members are as many and as connected as asked. */
    private static @Nullable RealVector newtonStep(List<double[]> rows, double[] slopes, double share) {
        int width = slopes.length;
        double[] gradient = new double[width];
        double[][] curvature = new double[width][width];
        gradient[0] = -share * rows.size();
        for (double[] row : rows) {
            double chance = logistic(dot(slopes, row));
            for (int j = 0; j < width; j++) {
                gradient[j] += chance * row[j];
                double scaled = chance * (1 - chance) * row[j];
                for (int k = 0; k < width; k++) {
                    curvature[j][k] += scaled * row[k];
                }
            }
        }
        RealVector slope = new ArrayRealVector(gradient);
        return slope.getLInfNorm() < TOLERANCE * share * rows.size()
                ? null
                : new SingularValueDecomposition(new Array2DRowRealMatrix(curvature))
                        .getSolver()
                        .solve(slope);
    }

    /** Halves the step until it lowers the convex loss whose gradient is the gap to the dial. */
    private static double[] descend(List<double[]> rows, double[] slopes, RealVector change, double share) {
        double before = loss(rows, slopes, share);
        // At a solution the loss is an entropy, so a negative one shows that there is none.
        for (double size = 1; size > 1e-6 && before >= 0; size /= 2) {
            double[] next =
                    new ArrayRealVector(slopes).combine(1, -size, change).toArray();
            if (loss(rows, next, share) <= before) {
                return next;
            }
        }
        return new double[] {Double.NaN};
    }

    private static double loss(List<double[]> rows, double[] slopes, double share) {
        double loss = -share * rows.size() * slopes[0];
        for (double[] row : rows) {
            double odds = dot(slopes, row);
            loss += Math.max(odds, 0) + FastMath.log1p(FastMath.exp(-Math.abs(odds)));
        }
        return loss;
    }

    private static double logistic(double logOdds) {
        return 1 / (1 + FastMath.exp(-logOdds));
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int j = 0; j < a.length; j++) {
            sum += a[j] * b[j];
        }
        return sum;
    }
}
