package org.netmort.study.run.report;

import java.util.Locale;
import org.netmort.core.Numbers;
import org.netmort.demography.TargetDefinition;

/** How the run's report writes values, changes and their margins. */
final class RunNumbers {

    private RunNumbers() {}

    static String value(TargetDefinition quantity, double value) {
        return (quantity == TargetDefinition.DEATHS ? Numbers.count(value) : Numbers.three(value * quantity.shownPer()))
                .replace('-', '−');
    }

    /** A value to as many decimal places as another, such as its standard error, is shown with. */
    static String like(TargetDefinition quantity, double value, double model) {
        if (!Double.isFinite(value)) {
            return "";
        }
        String shown = value(quantity, model);
        if (shown.isEmpty() || model == 0) {
            return value(quantity, value);
        }
        int decimals = shown.contains(".") ? shown.length() - shown.indexOf('.') - 1 : 0;
        return String.format(Locale.ROOT, "%,." + decimals + "f", value * quantity.shownPer())
                .replaceFirst("^-(?=[0.]*$)", "")
                .replace('-', '−');
    }

    static String signed(double change) {
        return Numbers.signedPercent(change).replace('-', '−');
    }

    static String times(double factor) {
        return Double.isFinite(factor) ? String.format(Locale.ROOT, "%.3f", factor) : "";
    }

    /** Empty when there is no margin, as with a single survey or a census. */
    static String plusMinus(double margin) {
        return Double.isFinite(margin) && margin > 1e-12 ? " ± " + Numbers.percent(margin) : "";
    }

    static String signed(double change, double margin) {
        return Double.isFinite(change) ? signed(change) + plusMinus(margin) : "";
    }

    /** As in "20.1% ± 0.6% too low". */
    static String tooFar(double change, double margin) {
        return Numbers.percent(Math.abs(change)) + plusMinus(margin) + (change < 0 ? " too low" : " too high");
    }
}
