package org.netmort.survey.weighting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The Newton steps of {@link LogisticFit}, taken in a block of resamples side by side. Every array of doubles here holds
 * one number for each resample. A resample that lacks a category, or is separated, never settles, and is left to be
 * fitted singly, which says what is wrong.
 *
 * <p>The cells hang from a tree that branches on one variable after another. Odds are multiplied down it and totals are
 * summed up it, so only the last variable's sums run over every cell.
 */
final class BlockLogisticFit {
    private static final int MOST_STEPS = 8;
    /** One more step in the whole block costs about as much as fitting this share of it singly. */
    private static final double STRAGGLERS = 1 / 32.0;

    /** Past this sum of squared steps the odds may be so extreme that a fit stalls, and only seems to have settled. */
    private static final double FURTHEST = 25;

    private static final long MOST_ARRAYS = 20_000;

    private final int size;
    private final int block;
    private final double[] start;
    /** The exponential of each coefficient. */
    private final double[][] factor;

    private final double[][] score;
    private final double[][][] information;
    private final double[][] inversePivot;
    private final double[] squaredStep;

    private final List<Branch> cells = new ArrayList<>();
    private final List<Product> down = new ArrayList<>();
    private final List<Sum> up = new ArrayList<>();

    /** The cells that agree on the first few variables, with the coefficients that those give them. */
    private record Branch(int[] terms, double[] odds, double[] residual, double[] variance) {}

    private record Product(double[] into, double[] first, double[] second) {}

    private record Sum(double[] into, double[][] terms) {}

    /** Whether a model is small enough to hold for a whole block. */
    static boolean suits(CrossTable table, int size) {
        return 3L * table.cells() * table.variables() + (long) size * size / 2 <= MOST_ARRAYS;
    }

    /** The terms are by variable and cell, as in {@link LogisticFit}, and the coefficients are the sample's. */
    BlockLogisticFit(int[][] terms, double[] coefficients, int block) {
        size = coefficients.length;
        this.block = block;
        start = Arrays.stream(coefficients).map(StrictMath::exp).toArray();
        factor = new double[size][block];
        score = new double[size][block];
        inversePivot = new double[size][block];
        squaredStep = new double[block];
        information = new double[size][][];
        Arrays.setAll(information, i -> new double[i + 1][block]);

        List<List<Branch>> ofTerm = new ArrayList<>();
        for (int i = 0; i < size; i++) ofTerm.add(new ArrayList<>());
        branches(terms, 0, terms[0].length, null, ofTerm);
        for (int i = 0; i < size; i++) {
            up.add(new Sum(score[i], residuals(ofTerm.get(i))));
            for (int j = 0; j <= i; j++) up.add(new Sum(information[i][j], variances(having(j, ofTerm.get(i)))));
        }
    }

    /** Divides a run of cells, which are in the order of their levels, by the next variable. */
    private List<Branch> branches(int[][] terms, int from, int to, @Nullable Branch parent, List<List<Branch>> ofTerm) {
        int variable = parent == null ? 0 : parent.terms.length;
        List<Branch> branches = new ArrayList<>();
        for (int first = from, end = from; first < to; first = end) {
            int term = terms[variable][first];
            while (end < to && terms[variable][end] == term) end++;
            int[] own = parent == null ? new int[1] : Arrays.copyOf(parent.terms, variable + 1);
            own[variable] = term;
            Branch branch = new Branch(own, odds(parent, term), new double[block], new double[block]);
            branches.add(branch);
            if (term < size) ofTerm.get(term).add(branch);
            if (variable == terms.length - 1) {
                cells.add(branch);
            } else {
                List<Branch> children = branches(terms, first, end, branch, ofTerm);
                up.add(new Sum(branch.residual, residuals(children)));
                up.add(new Sum(branch.variance, variances(children)));
            }
        }
        return branches;
    }

    private double[] odds(@Nullable Branch parent, int term) {
        if (parent == null) return factor[term];
        if (term == size) return parent.odds;
        double[] odds = new double[block];
        down.add(new Product(odds, parent.odds, factor[term]));
        return odds;
    }

    private static List<Branch> having(int term, List<Branch> branches) {
        List<Branch> found = new ArrayList<>();
        for (Branch branch : branches) {
            for (int own : branch.terms) {
                if (own == term) found.add(branch);
            }
        }
        return found;
    }

    private static double[][] residuals(List<Branch> branches) {
        double[][] residuals = new double[branches.size()][];
        Arrays.setAll(residuals, b -> branches.get(b).residual);
        return residuals;
    }

    private static double[][] variances(List<Branch> branches) {
        double[][] variances = new double[branches.size()][];
        Arrays.setAll(variances, b -> branches.get(b).variance);
        return variances;
    }

    /** Writes each cell's odds, and returns the resamples whose last step was no longer than {@code lastStep}. */
    BitSet fit(double[][] sample, double[][] outside, double lastStep, double[][] odds) {
        for (int j = 0; j < size; j++) Arrays.fill(factor[j], start[j]);
        setOdds();
        double[] travelled = new double[block];
        BitSet settled = new BitSet(block);
        for (int steps = 0; steps < MOST_STEPS && block - settled.cardinality() > STRAGGLERS * block; steps++) {
            setEquations(sample, outside);
            solve();
            step();
            setOdds();
            for (int r = 0; r < block; r++) {
                travelled[r] += squaredStep[r];
                settled.set(r, squaredStep[r] < lastStep * lastStep && travelled[r] < FURTHEST);
            }
        }
        for (int cell = 0; cell < odds.length; cell++) System.arraycopy(cells.get(cell).odds, 0, odds[cell], 0, block);
        return settled;
    }

    private void setOdds() {
        for (Product product : down) BlockArithmetic.multiply(product.into, product.first, product.second);
    }

    private void setEquations(double[][] sample, double[][] outside) {
        for (int c = 0; c < sample.length; c++) {
            Branch cell = cells.get(c);
            setResidualAndVariance(sample[c], outside[c], cell.odds, cell.residual, cell.variance);
        }
        for (Sum sum : up) BlockArithmetic.sum(sum.into, sum.terms);
    }

    private static void setResidualAndVariance(
            double[] sample, double[] outside, double[] odds, double[] residual, double[] variance) {
        for (int r = 0; r < odds.length; r++) {
            double against = odds[r];
            double ours = sample[r];
            double p = 1 / (1 + against);
            double expected = (outside[r] + ours) * p;
            residual[r] = expected - ours;
            variance[r] = expected * p * against;
        }
    }

    /** As {@link Cholesky#solve}. It leaves the solution in place of the score. */
    private void solve() {
        for (int i = 0; i < size; i++) {
            double[][] row = information[i];
            for (int j = 0; j < i; j++) {
                BlockArithmetic.subtractProducts(row[j], row, information[j], j);
                BlockArithmetic.multiply(row[j], row[j], inversePivot[j]);
            }
            System.arraycopy(row[i], 0, inversePivot[i], 0, block);
            BlockArithmetic.subtractProducts(inversePivot[i], row, row, i);
            invert(inversePivot[i], row[i]);
            BlockArithmetic.subtractProducts(score[i], row, score, i);
            BlockArithmetic.multiply(score[i], score[i], inversePivot[i]);
        }
        for (int i = size - 1; i >= 0; i--) {
            BlockArithmetic.multiply(score[i], score[i], inversePivot[i]);
            for (int j = 0; j < i; j++) BlockArithmetic.subtractProduct(score[j], information[i][j], score[i]);
        }
    }

    private static void invert(double[] pivot, double[] diagonal) {
        for (int r = 0; r < pivot.length; r++) pivot[r] = Cholesky.inverseRoot(pivot[r], diagonal[r]);
    }

    private void step() {
        Arrays.fill(squaredStep, 0);
        for (int j = 0; j < size; j++) {
            BlockArithmetic.addProduct(squaredStep, score[j], score[j]);
            raise(factor[j], score[j]);
        }
    }

    /** Adds the inverse hyperbolic sine of a step to a coefficient. That damps a long step, and needs no exponential. */
    private static void raise(double[] factor, double[] step) {
        for (int r = 0; r < factor.length; r++) {
            double by = step[r];
            factor[r] *= Math.sqrt(1 + by * by) + by;
        }
    }
}
