package org.netmort.study.validate;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.netmort.core.Lists;
import org.netmort.core.Numbers;
import org.netmort.core.config.Key;
import org.netmort.core.page.Table;
import org.netmort.core.page.TableCell;

/**
 * A published figure beside the same figure from many simulated surveys. The published one comes from a single survey, so
 * it agrees if it lies among the central 95% of them.
 *
 * @param cause the likely cause, should the two disagree
 */
record Published(String figure, Role role, double value, double median, double low, double high, String cause) {
    /** Whether the simulation was set to give a figure. */
    enum Role {
        /** A setting was chosen to give it. */
        FITTED,
        /** It follows from fitted figures, so agreement is no evidence. */
        DERIVED,
        PREDICTED
    }

    /** A published estimate and its 95% limits. */
    record Interval(
            @Key(doc = "The estimate.") double estimate,
            @Key(doc = "The lower limit.") double lower,
            @Key(doc = "The upper limit.") double upper) {
        double relativeWidth() {
            return (upper - lower) / estimate;
        }
    }

    static Published fitted(String figure, double value, double[] simulated) {
        return of(figure, Role.FITTED, value, simulated, "The scenario's settings only come near this figure.");
    }

    static Published of(String figure, Role role, double value, double[] simulated, String cause) {
        Percentile quantile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        quantile.setData(Arrays.stream(simulated).filter(Double::isFinite).toArray());
        return new Published(
                figure, role, value, quantile.evaluate(50), quantile.evaluate(2.5), quantile.evaluate(97.5), cause);
    }

    boolean agrees() {
        return low <= value && value <= high;
    }

    static double[] ratios(double[] above, double[] below) {
        return IntStream.range(0, above.length)
                .mapToDouble(r -> above[r] / below[r])
                .toArray();
    }

    /** Agreements count only among predictions, but no disagreement is hidden. */
    static String tally(String study, List<Published> figures) {
        List<Published> predicted = Lists.where(figures, figure -> figure.role == Role.PREDICTED);
        List<Published> others = Lists.where(figures, figure -> figure.role != Role.PREDICTED);
        String score = Lists.where(predicted, Published::agrees).size() + " of " + predicted.size();
        return (predicted.isEmpty()
                        ? "No figure of the " + study + " study is predicted."
                        : "Figures predicted for the " + study + " study that agree with the published ones: " + score
                                + ".")
                + " Not counted are " + others.size()
                + " that were fitted to it or follow from those; the simulation misses "
                + Lists.where(others, figure -> !figure.agrees()).size() + " of them.";
    }

    /** Each cause of a disagreement is given once, in a lettered note. */
    static Table fill(Table table, List<Published> figures) {
        table.text("Figure", "Role")
                .numbers("Published", "Simulated", "95% of surveys")
                .text("Agreement")
                .note(
                        "A setting was chosen to give each fitted figure, and a derived figure follows from fitted ones. Only a predicted figure's agreement is evidence.");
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
                    each.agrees() ? each.agreement() : TableCell.warn("differs " + letter(causes.indexOf(each.cause))));
        }
        for (int c = 0; c < causes.size(); c++) {
            table.note(letter(c) + " " + causes.get(c));
        }
        return table;
    }

    private TableCell agreement() {
        return role == Role.PREDICTED ? TableCell.pass("agrees") : TableCell.of("matches");
    }

    private static String letter(int index) {
        return "(" + (char) ('a' + index) + ")";
    }

    private static String number(double value) {
        return Numbers.significant(value, value >= 1 ? 3 : 2);
    }
}
