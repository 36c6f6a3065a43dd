package org.netmort.survey.statistics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.netmort.demography.Cells;
import org.netmort.survey.Survey;

/** The statistics of one set of answers, as its instrument adds them, with those that every kind of death report shares. */
public final class Measurements {
    public static final Cause FERTILITY = new Cause("population.fertility.scale", Cause.Scale.LOG, 1, 0.3, 0.4, 1.6);
    public static final Cause HOUSEHOLD_SIZE = Cause.level("population.household_size", 4.5, 3.5, 20);

    public final Survey survey;
    public final Cells cells;
    private final List<Statistic> statistics = new ArrayList<>();

    public Measurements(Survey survey, Cells cells) {
        this.survey = survey;
        this.cells = cells;
    }

    public List<Statistic> statistics() {
        return List.copyOf(statistics);
    }

    public RowValues rows(IntToDoubleFunction value) {
        return new RowValues(survey.design(), value);
    }

    public void predict(String name, double value) {
        statistics.add(Statistic.predicted(name, value));
    }

    public void fit(String name, double value, @Nullable Cause cause, Inversion inversion) {
        statistics.add(Statistic.fitted(name, value, cause, inversion));
    }

    /** Villages that differ in mortality, by about this coefficient of variation where a survey cannot say. */
    public static Cause villageMortality(double usual) {
        return Cause.spread("population.village_mortality_cv", usual, 0.2, 1);
    }

    /**
     * How many deaths an interview reports, and how they bunch in interviews and in clusters beyond chance.
     *
     * @param exposure what each row's deaths should be in proportion to
     * @param families what makes one interview's deaths come together; null if nothing is fitted to that
     * @param local how much of the differences between {@code villages} reaches a cluster's reports
     */
    public void deaths(
            RowValues deaths, RowValues exposure, @Nullable Cause families, Cause villages, Inversion local) {
        RowValues expected = deaths.expectedFrom(exposure);
        RowValues surplus = deaths.minus(expected);
        predict("deaths per interview", deaths.mean());
        fit(
                "excess variance of deaths between interviews",
                surplus.with(deaths, (gap, count) -> gap * gap - count).mean()
                        / expected.with(expected, (a, b) -> a * b).mean(),
                families,
                // The frailest families die out before they can be asked, which hides most of their spread.
                Inversion.excess(0.35));
        fit(
                "excess variance of deaths between clusters",
                surplus.clusterCovariance() / (expected.mean() * expected.mean()),
                villages,
                local);
    }

    /**
     * How often a death is reported again from its own cluster. Nobody is named, so this is told from how many more pairs of
     * reports share a sex and age group than chance would give.
     *
     * @param start row r's entries are from {@code start[r]} up to {@code start[r + 1]}
     * @param cellOf the cell of an entry that is a death, or {@link Cells#NONE}
     */
    public double repeatedReports(int[] start, IntUnaryOperator cellOf) {
        int clusters = survey.design().stratumOfCluster().length;
        if (clusters >= survey.size()) return Double.NaN;
        int[] cell = new int[start[survey.size()]];
        double[] share = new double[cells.size()];
        double deaths = 0;
        for (int entry = 0; entry < cell.length; entry++) {
            cell[entry] = cellOf.applyAsInt(entry);
            if (cell[entry] == Cells.NONE) continue;
            share[cell[entry]]++;
            deaths++;
        }
        double unlike = 1;
        for (int c = 0; c < share.length; c++) {
            share[c] /= deaths;
            unlike -= share[c] * share[c];
        }
        double[][] earlier = new double[clusters][share.length];
        double pairs = 0;
        for (int row = 0; row < survey.size(); row++) {
            double[] own = new double[share.length];
            int count = 0;
            for (int entry = start[row]; entry < start[row + 1]; entry++) {
                if (cell[entry] == Cells.NONE) continue;
                own[cell[entry]]++;
                count++;
            }
            double[] others = earlier[survey.design().cluster()[row]];
            for (int c = 0; c < own.length && count > 0; c++) {
                double surplus = own[c] - count * share[c];
                pairs += 2 * surplus * others[c];
                others[c] += surplus;
            }
        }
        return pairs / unlike / deaths;
    }
}
