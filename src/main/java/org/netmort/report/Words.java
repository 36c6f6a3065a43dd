package org.netmort.report;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Quantity;
import org.netmort.demography.RowKey;
import org.netmort.demography.Sex;
import org.netmort.io.Numbers;

/** How the run's report names rows and writes numbers. */
final class Words {
    static final String CDR_AXIS = "Deaths per 10,000 person-days";
    private static final int LONGEST_NAME = 60;

    private Words() {}

    static String people(@Nullable Sex sex) {
        return sex == null ? "both sexes" : sex == Sex.FEMALE ? "women" : "men";
    }

    /** A row's quantity, to stand inside a sentence. */
    static String what(RowKey key) {
        String ages = key.quantity().isProbability() || key.ages().equals(AgeRange.ALL)
                ? ""
                : " aged " + key.ages().label();
        String who = key.sex() != null
                ? " for " + people(key.sex()) + ages
                : ages.isEmpty() ? "" : " at ages " + key.ages().label();
        String name =
                switch (key.quantity()) {
                    case Q45_15, Q35_15 -> key.quantity().label();
                    case CDR -> key.ages().equals(AgeRange.ALL) ? "the crude death rate" : "the death rate";
                    case DEATH_RATE -> "the death rate";
                    case DEATHS -> "the number of deaths";
                    case DEGREE -> "the mean degree";
                };
        return name
                + who
                + (key.area() == null ? "" : " in " + key.area())
                + (key.month() == null ? "" : " in " + key.month());
    }

    /** The same, for a table or a legend. */
    static String heading(RowKey key) {
        return capital(
                what(key).replaceFirst("^the ", "").replaceFirst(" for ", ", ").replaceFirst(" aged ", " "));
    }

    static String capital(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    static String clipped(String text) {
        return text.codePointCount(0, text.length()) <= LONGEST_NAME
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_NAME - 1)) + "…";
    }

    /** Death rates are shown per 1,000 person-years. */
    static double scale(Quantity quantity) {
        return quantity == Quantity.DEATH_RATE ? 1000 : 1;
    }

    static String value(Quantity quantity, double value) {
        return (quantity == Quantity.DEATHS ? Numbers.count(value) : three(value * scale(quantity))).replace('-', '−');
    }

    /** A value to as many decimal places as another, such as its standard error, is shown with. */
    static String like(Quantity quantity, double value, double model) {
        if (!Double.isFinite(value)) {
            return "";
        }
        String shown = value(quantity, model);
        if (shown.isEmpty() || model == 0) {
            return value(quantity, value);
        }
        int decimals = shown.contains(".") ? shown.length() - shown.indexOf('.') - 1 : 0;
        return String.format(Locale.ROOT, "%,." + decimals + "f", value * scale(quantity))
                .replaceFirst("^-(?=[0.]*$)", "")
                .replace('-', '−');
    }

    static String three(double value) {
        return Numbers.significant(value, 3);
    }

    static String signed(double change) {
        return Numbers.signedPercent(change).replace('-', '−');
    }

    static String times(double factor) {
        return Double.isFinite(factor) ? String.format(Locale.ROOT, "%.3f", factor) : "";
    }

    static String level(double confidence) {
        return Numbers.full(Math.round(confidence * 1000) / 10.0) + "%";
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

    static String count(long n, String noun) {
        return Numbers.count((double) n) + " " + noun + (n == 1 ? "" : "s");
    }

    /** The lowest and highest of some values, or one of them when they print alike. */
    static String span(DoubleStream values, DoubleFunction<String> format) {
        DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
        if (range.getCount() == 0) {
            return "";
        }
        String low = format.apply(range.getMin());
        String high = format.apply(range.getMax());
        return low.equals(high) ? low : low + " to " + high;
    }

    static String list(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    static String list(List<String> items, int most) {
        return items.size() <= most
                ? list(items)
                : String.join(", ", items.subList(0, most)) + " and " + Numbers.count(items.size() - most) + " more";
    }

    static String sentences(String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(" "));
    }

    /** The units of some rows, as a footnote. */
    static String units(List<Line> lines) {
        return lines.stream()
                .map(line -> line.key().quantity())
                .distinct()
                .map(quantity -> switch (quantity) {
                    case Q45_15 -> "45q15 is the chance of dying between ages 15 and 60.";
                    case Q35_15 -> "35q15 is the chance of dying between ages 15 and 50.";
                    case CDR -> "Crude and under-five rates are per 10,000 person-days.";
                    case DEATH_RATE -> "Rates by age and sex are per 1,000 person-years.";
                    case DEATHS -> "Deaths are those of the whole population.";
                    case DEGREE -> "A degree counts ties to people who could be interviewed.";
                })
                .collect(Collectors.joining(" "));
    }
}
