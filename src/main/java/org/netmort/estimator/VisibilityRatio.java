package org.netmort.estimator;

import static org.netmort.estimator.VisibilityColumns.DEAD;
import static org.netmort.estimator.VisibilityColumns.LIVING;
import static org.netmort.estimator.VisibilityColumns.PER_CELL;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.netmort.core.Numbers;
import org.netmort.core.page.Prose;
import org.netmort.survey.estimation.Formula;
import org.netmort.survey.estimation.JoinedColumns;
import org.netmort.survey.estimation.Notes;
import org.netmort.survey.estimation.Ratio;
import org.netmort.survey.estimation.RowRecipe;
import org.netmort.survey.estimation.Totals;

/**
 * Estimates delta times tau for the dead of some cells: their ties who know of the death, over what the living of their sex
 * and age report. Dividing by the same for living members cancels what relatives do not know. For one thread.
 */
final class VisibilityRatio {
    private final JoinedColumns columns;
    private final List<Ratio> usualTies;
    private final int[] deadCells;
    private final int[] allCells;
    private final int offset;

    /** The latest resamples and their ratios, which every row of these cells asks for. */
    private double[][] resamples = {};

    private double[] ratios = {};

    /** Takes each cell's mean ties to known populations in the main survey, on any one scale. */
    VisibilityRatio(JoinedColumns columns, List<Ratio> usualTies, int[] deadCells) {
        this.columns = columns;
        this.usualTies = usualTies;
        this.deadCells = deadCells;
        allCells = IntStream.range(0, usualTies.size()).toArray();
        offset = columns.first().width();
    }

    /** A row of network survival, divided by this ratio. */
    RowRecipe.Direct correct(RowRecipe.Direct row) {
        return new RowRecipe.Direct(
                row.key(),
                columns,
                new Corrected(row.formula()),
                row.deaths(),
                row.exposure(),
                totals -> row.obstacle().on(totals).isEmpty()
                        ? obstacle(totals)
                        : row.obstacle().on(totals),
                totals -> Notes.join(row.remark().on(totals), remark(totals)));
    }

    private double at(double[] totals) {
        return overUsual(totals, deadCells, DEAD) / overUsual(totals, allCells, LIVING);
    }

    /** A cell with no respondent in the main survey has nothing to compare with, and is left out. */
    private double overUsual(double[] totals, int[] cells, int people) {
        double given = 0;
        double usual = 0;
        for (int cell : cells) {
            double each = usualTies.get(cell).at(totals);
            if (Double.isNaN(each)) continue;
            usual += totals[offset + PER_CELL * cell + people] * each;
            given += totals[offset + PER_CELL * cell + people + 1];
        }
        return given / usual;
    }

    private String obstacle(Totals totals) {
        if (!(overUsual(totals.weighted(), allCells, LIVING) > 0)) {
            return "No living member in the visibility sample has a tie to a known population, so there is no visibility ratio.";
        }
        if (deaths(totals) == 0) {
            return "The visibility sample has no death in this group. Pool more widely with visibility_by.";
        }
        return at(totals.weighted()) > 0
                ? ""
                : "Nobody is said to know of this group's deaths in the visibility sample.";
    }

    private long deaths(Totals totals) {
        return Arrays.stream(deadCells)
                .filter(cell -> !Double.isNaN(usualTies.get(cell).at(totals.weighted())))
                .mapToLong(cell -> totals.respondents()[offset + PER_CELL * cell + DEAD])
                .sum();
    }

    private String remark(Totals totals) {
        return "Divided by a visibility ratio of " + Numbers.three(at(totals.weighted())) + ", from "
                + Prose.count(deaths(totals), "death") + ".";
    }

    private final class Corrected implements Formula {
        private final Formula plain;

        Corrected(Formula plain) {
            this.plain = plain;
        }

        @Override
        public double at(double[] totals) {
            return plain.at(totals) / VisibilityRatio.this.at(totals);
        }

        @Override
        public void apply(double[][] totals, double[] values) {
            if (!Arrays.equals(totals, resamples)) {
                resamples = totals;
                ratios = new double[values.length];
                double[] one = new double[totals.length];
                for (int r = 0; r < ratios.length; r++) {
                    for (int column = 0; column < one.length; column++) one[column] = totals[column][r];
                    ratios[r] = VisibilityRatio.this.at(one);
                }
            }
            plain.apply(totals, values);
            for (int r = 0; r < values.length; r++) values[r] /= ratios[r];
        }
    }
}
