package org.netmort.validation;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.netmort.demography.RowKey;
import org.netmort.io.Numbers;
import org.netmort.io.page.Table;
import org.netmort.io.page.TableCell;

/**
 * A published figure beside the same figure from many simulated surveys. The published one comes from a single survey, so
 * it agrees if it lies among the central 95% of them.
 *
 * @param cause the likely cause, should the two disagree
 */
record Published(String figure, Role role, double value, double median, double low, double high, String cause) {
    /** Whether the simulation was set to give a figure. */
    enum Role {
        INPUT,
        PREDICTION
    }

    static Published input(String figure, double value, double[] simulated) {
        return of(figure, Role.INPUT, value, simulated, "The scenario's settings only come near this input.");
    }

    static Published prediction(String figure, double value, double[] simulated, String cause) {
        return of(figure, Role.PREDICTION, value, simulated, cause);
    }

    private static Published of(String figure, Role role, double value, double[] simulated, String cause) {
        Percentile quantile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        quantile.setData(Arrays.stream(simulated).filter(Double::isFinite).toArray());
        return new Published(
                figure, role, value, quantile.evaluate(50), quantile.evaluate(2.5), quantile.evaluate(97.5), cause);
    }

    boolean agrees() {
        return low <= value && value <= high;
    }

    /** An interval's width over its estimate, which does not depend on the level of mortality. */
    static double[] relativeWidths(List<Outcome.Rows> surveys, RowKey key) {
        return surveys.stream()
                .map(rows -> rows.get(key))
                .mapToDouble(row -> (row.upper() - row.lower()) / row.estimate())
                .toArray();
    }

    static double[] ratios(double[] above, double[] below) {
        return IntStream.range(0, above.length)
                .mapToDouble(r -> above[r] / below[r])
                .toArray();
    }

    static String tally(String study, List<Published> figures) {
        List<Published> predictions = figures.stream()
                .filter(figure -> figure.role == Role.PREDICTION)
                .toList();
        long agreeing = predictions.stream().filter(Published::agrees).count();
        return "Of " + predictions.size() + " figures predicted for the " + study + " study, " + agreeing
                + " agree with the published ones"
                + (agreeing == predictions.size() ? "." : "; each disagreement is shown with its likely cause.");
    }

    /** Each cause of a disagreement is given once, in a lettered note. */
    static Table table(String caption, List<Published> figures) {
        Table table = new Table(caption)
                .text("Figure", "Role")
                .numbers("Published", "Simulated", "95% of surveys")
                .text("Agreement");
        List<String> causes = figures.stream()
                .filter(figure -> !figure.agrees())
                .map(Published::cause)
                .distinct()
                .toList();
        for (Published each : figures) {
            table.cells(
                    TableCell.of(each.figure),
                    TableCell.of(each.role.name().toLowerCase(Locale.ROOT)),
                    TableCell.of(number(each.value)),
                    TableCell.of(number(each.median)),
                    TableCell.of(number(each.low) + " to " + number(each.high)),
                    each.agrees()
                            ? TableCell.pass("agrees")
                            : TableCell.warn("differs " + letter(causes.indexOf(each.cause))));
        }
        for (int c = 0; c < causes.size(); c++) {
            table.note(letter(c) + " " + causes.get(c));
        }
        return table;
    }

    private static String letter(int index) {
        return "(" + (char) ('a' + index) + ")";
    }

    private static String number(double value) {
        return Numbers.significant(value, value >= 1 ? 3 : 2);
    }
}
