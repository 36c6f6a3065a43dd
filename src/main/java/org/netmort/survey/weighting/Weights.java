package org.netmort.survey.weighting;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;
import org.netmort.survey.Design;
import org.netmort.survey.ReferenceSample;
import org.netmort.survey.Survey;
import org.netmort.survey.Targets;
import org.netmort.survey.Variable;
import org.netmort.survey.Weighting;
import org.netmort.survey.WeightingPlan;

/**
 * One weighting of one survey: each row's starting weight times the adjustment of its cell. Every covariate is
 * categorical, so a fit, and its refit in a resample, needs only the cells' totals. Not thread-safe.
 */
public final class Weights {
    private final Design design;
    private final WeightingPlan plan;
    private final @Nullable CrossTable table;
    private final @Nullable Fit fit;
    private final double[] outside;
    /** The logistic fit counts respondents, whatever the scale of their design weights. */
    private final double unit;

    private final double[] adjustment;

    /** Fits the weights. */
    public Weights(Survey survey, WeightingPlan plan) throws WeightingException {
        this.design = survey.design();
        this.plan = plan;
        Weighting.Method method = plan.weighting().method();
        if (!method.needsTargets() && !method.needsReference()) {
            table = null;
            fit = null;
            outside = new double[0];
            unit = 1;
            adjustment = new double[] {1};
            return;
        }
        List<Variable> covariates = survey.respondents().covariates();
        if (method.needsTargets()) {
            Targets targets = required(plan.targets(), "targets");
            table = new CrossTable(plan.weighting().by(), covariates, targets.variables(), Fit.TARGETS);
            fit = method == Weighting.Method.RAKED ? new Raking(table) : new Poststratification(table);
            outside = totals(table.outsideCell(), table.cells(), row -> targets.population()[row]);
            unit = 1;
        } else {
            ReferenceSample reference = required(plan.reference(), "a reference sample");
            table = new CrossTable(plan.weighting().by(), covariates, reference.variables(), Fit.REFERENCE);
            fit = new LogisticFit(table);
            outside = totals(table.outsideCell(), table.cells(), row -> expected(reference.design(), row));
            unit = meanWeight(design);
        }
        double[] sample = totals(table.sampleCell(), table.cells(), this::starting);
        if (!(sum(sample) > 0)) throw new WeightingException("There is no respondent to weight.");
        adjustment = Refitting.once(plan.weighting(), fit, unit, sample, outside);
    }

    private <T> T required(@Nullable T given, String what) {
        if (given != null) return given;
        throw InputException.atKey("weighting", plan.weighting().label() + " needs " + what + ".");
    }

    private static double[] totals(int[] cell, int cells, IntToDoubleFunction weight) {
        ExactSums sums = new ExactSums(cells);
        for (int row = 0; row < cell.length; row++) sums.add(cell[row], weight.applyAsDouble(row));
        return sums.toArray();
    }

    private static double meanWeight(Design design) {
        ExactSums sums = new ExactSums(2);
        for (int row = 0; row < design.size(); row++) {
            sums.add(0, expected(design, row));
            sums.add(1, copies(design, row));
        }
        return sums.get(0) / sums.get(1);
    }

    static double sum(double[] values) {
        double sum = 0;
        for (double value : values) sum += value;
        return sum;
    }

    private static double copies(Design design, int row) {
        double[] frequency = design.frequency();
        return frequency == null ? 1 : frequency[row];
    }

    /** A row's design weight, times the number of copies that it stands for. */
    public static double expected(Design design, int row) {
        return copies(design, row) * design.weights()[row];
    }

    /** What a row counts for before any adjustment. */
    public double starting(int row) {
        return plan.weighting().method() == Weighting.Method.NONE ? copies(design, row) : expected(design, row);
    }

    /** What a row counts for in every total. */
    public double of(int row) {
        return table == null ? starting(row) : starting(row) * adjustment[table.sampleCell()[row]];
    }

    public boolean isFitted() {
        return table != null;
    }

    public int cells() {
        return adjustment.length;
    }

    public int cell(int row) {
        return table == null ? 0 : table.sampleCell()[row];
    }

    /** The design of the reference sample, if the weights are fitted against one. */
    public @Nullable Design reference() {
        ReferenceSample reference = plan.reference();
        return reference != null && plan.weighting().method().needsReference() ? reference.design() : null;
    }

    public int referenceCell(int row) {
        return requireNonNull(table).outsideCell()[row];
    }

    /** Prepares to fit these weights again, in {@code block} resamples at a time. */
    public Refitting refitting(int block) {
        return new Refitting(plan.weighting(), requireNonNull(fit), unit, outside, block);
    }

    /** The number of respondents, and the sums of their weights and squared weights. */
    public record Moments(double count, double sum, double squares) {
        /** Kish's effective sample size. */
        public double effectiveSize() {
            return sum * sum / squares;
        }

        /** The weight of one respondent in a sample of the effective size. */
        public double effectiveWeight() {
            return squares / sum;
        }
    }

    public Moments moments() {
        double count = 0;
        double sum = 0;
        double squares = 0;
        for (int row = 0; row < design.size(); row++) {
            double copies = copies(design, row);
            if (copies == 0) continue;
            double weight = of(row);
            count += copies;
            sum += weight;
            squares += weight * weight / copies;
        }
        return new Moments(count, sum, squares);
    }
}
