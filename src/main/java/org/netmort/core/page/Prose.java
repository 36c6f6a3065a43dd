package org.netmort.core.page;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.netmort.core.Numbers;

/** Small pieces of English, for reports and messages. */
public final class Prose {
    private static final Pattern BREAKS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069]+");
    private static final int LONGEST_NAME = 60;

    private Prose() {}

    public static String capital(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    public static String clipped(String text) {
        return text.codePointCount(0, text.length()) <= LONGEST_NAME
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_NAME - 1)) + "…";
    }

    public static String count(long n, String noun) {
        return Numbers.count((double) n) + " " + noun + (n == 1 ? "" : "s");
    }

    /** The lowest and highest of some values, or one of them when they print alike. */
    public static String span(DoubleStream values, DoubleFunction<String> format) {
        DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
        if (range.getCount() == 0) {
            return "";
        }
        String low = format.apply(range.getMin());
        String high = format.apply(range.getMax());
        return low.equals(high) ? low : low + " to " + high;
    }

    public static <T> String span(Collection<T> items, ToDoubleFunction<T> value, DoubleFunction<String> format) {
        return span(items.stream().mapToDouble(value), format);
    }

    /** Words that stand only if something holds. */
    public static String when(boolean holds, String text) {
        return holds ? text : "";
    }

    public static String list(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    public static String list(List<String> items, int most) {
        return items.size() <= most
                ? list(items)
                : String.join(", ", items.subList(0, most)) + " and " + Numbers.count(items.size() - most) + " more";
    }

    public static String sentences(String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(" "));
    }

    /** Empty when either end is missing. */
    public static String span(double low, double high, DoubleFunction<String> format) {
        return Double.isFinite(low + high) ? span(DoubleStream.of(low, high), format) : "";
    }

    /** A user's text, unable to break a line, steer a terminal or change the direction of writing. */
    public static String oneLine(String text) {
        return BREAKS.matcher(text).replaceAll(" ");
    }

    public static String duration(double seconds) {
        if (seconds < 100) {
            return Numbers.count(Math.max(2, seconds)) + " seconds";
        }
        return seconds < 6000 ? Numbers.count(seconds / 60) + " minutes" : Numbers.count(seconds / 3600) + " hours";
    }
}
