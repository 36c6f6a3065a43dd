package org.netmort.study.wording;

import static org.netmort.core.page.Prose.when;

import java.util.Locale;
import org.netmort.core.Numbers;
import org.netmort.core.page.Prose;
import org.netmort.demography.TargetDefinition;

/** How every report writes a quantity's values, and changes with their margins. A missing value is empty. */
public final class Amounts {
    private Amounts() {}

    /** In the unit of the quantity's footnote, for a page. */
    public static String value(TargetDefinition quantity, double value) {
        return typeset(scaled(quantity, value));
    }

    /** For a reader of real results, who may be at a terminal: a probability is a percentage. */
    public static String everyday(TargetDefinition quantity, double value) {
        return quantity.isProbability() ? Numbers.percent(value) : scaled(quantity, value);
    }

    /** Two everyday values; empty when either is missing. */
    public static String span(TargetDefinition quantity, double low, double high) {
        return Prose.span(low, high, value -> everyday(quantity, value));
    }

    /** To follow a value as the CSV files have it, with a space in front; empty for a pure number. */
    public static String unit(TargetDefinition quantity) {
        return when(!quantity.unit().isEmpty(), " " + quantity.unit());
    }

    /** A value to as many decimal places as another, such as its standard error, is shown with. */
    public static String like(TargetDefinition quantity, double value, double model) {
        String shown = value(quantity, model);
        if (!Double.isFinite(value) || shown.isEmpty() || model == 0) {
            return value(quantity, value);
        }
        int decimals = shown.contains(".") ? shown.length() - shown.indexOf('.') - 1 : 0;
        return typeset(String.format(Locale.ROOT, "%,." + decimals + "f", value * quantity.shownPer())
                .replaceFirst("^-(?=[0.]*$)", ""));
    }

    public static String times(double factor) {
        return Double.isFinite(factor) ? String.format(Locale.ROOT, "%.3f", factor) : "";
    }

    /** Empty when there is no margin, as with a single survey, a census, or a share of none or all. */
    public static String plusMinus(double margin) {
        return when(Double.isFinite(margin) && margin > 1e-12, " ± " + Numbers.percent(margin));
    }

    public static String percent(double share, double margin) {
        return Numbers.percent(share) + plusMinus(margin);
    }

    public static String signed(double change) {
        return typeset(Numbers.signedPercent(change));
    }

    public static String signed(double change, double margin) {
        return when(Double.isFinite(change), signed(change) + plusMinus(margin));
    }

    /** As in "20.1% ± 0.6% too low". */
    public static String tooFar(double change, double margin) {
        return percent(Math.abs(change), margin) + (change < 0 ? " too low" : " too high");
    }

    private static String scaled(TargetDefinition quantity, double value) {
        double shown = value * quantity.shownPer();
        return quantity.scale() == TargetDefinition.Scale.COUNT ? Numbers.count(shown) : Numbers.three(shown);
    }

    private static String typeset(String number) {
        return number.replace('-', '−');
    }
}
