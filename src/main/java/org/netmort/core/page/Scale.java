package org.netmort.core.page;

import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An axis fitted to its values. {@code low} and {@code high} are in powers of ten on a log axis. */
record Scale(String title, boolean categorical, double low, double high, boolean log, List<Tick> ticks) {
    record Tick(double value, String label) {}

    private static final double MARGIN = 0.05;
    private static final List<double[]> LOG_STEPS =
            List.of(new double[] {1, 2, 5}, new double[] {1, 3}, new double[] {1});

    /** With {@code downward}, the first is at the far end: the top of an upright axis. */
    static Scale ofCategories(String title, List<String> labels, boolean downward) {
        List<Tick> ticks = IntStream.range(0, labels.size())
                .mapToObj(i -> new Tick(i, labels.get(i)))
                .toList();
        double end = Math.max(1, labels.size()) - 0.5;
        return new Scale(title, true, downward ? end : -0.5, downward ? -0.5 : end, false, ticks);
    }

    /** Covers the values that the axis can show, with round ticks, at most about {@code mostTicks} of them. */
    static Scale covering(Axis axis, List<Double> values, int mostTicks) {
        DoubleSummaryStatistics range = Stream.concat(values.stream(), axis.included().stream())
                .mapToDouble(value -> axis.log() ? StrictMath.log10(value) : value)
                .filter(Double::isFinite)
                .summaryStatistics();
        double low = range.getCount() == 0 ? 0 : range.getMin();
        double high = range.getCount() == 0 ? 1 : range.getMax();
        double size = Math.max(Math.abs(low), Math.abs(high));
        double margin = MARGIN * (high - low);
        // Values that differ only by rounding error are one value, and must not be magnified into a pattern.
        if (high - low <= Math.max(1e-9 * size, 1e-12)) margin = axis.log() ? 0.35 : size <= 1e-12 ? 0.1 : 0.1 * size;
        low -= margin;
        high += margin;
        List<Tick> ticks =
                axis.log() ? logTicks(low, high, mostTicks) : roundTicks(low, high, mostTicks, axis.percent());
        return new Scale(axis.title(), false, low, high, axis.log(), ticks);
    }

    /** As {@link #covering}, but reaching as far on each side of zero, with no signs. */
    static Scale mirrored(Axis axis, List<Double> values, int mostTicks) {
        Scale both = covering(
                axis, values.stream().flatMap(value -> Stream.of(value, -value)).toList(), mostTicks);
        List<Tick> ticks = both.ticks.stream()
                .map(tick -> new Tick(tick.value, tick.label.replace("−", "")))
                .toList();
        return new Scale(both.title, false, both.low, both.high, false, ticks);
    }

    /** How far along the axis a value lies, from 0 to 1; NaN where it cannot be shown. */
    double share(double value) {
        double share = ((log ? StrictMath.log10(value) : value) - low) / (high - low);
        return Double.isFinite(share) ? share : Double.NaN;
    }

    /** As {@link #share}, but the end of an interval that cannot be shown runs to the edge. */
    double reach(double value) {
        double at = log ? StrictMath.log10(Math.max(0, value)) : value;
        return Double.isInfinite(at) ? Math.max(0, Math.signum(at * (high - low))) : share(value);
    }

    DoubleStream tickShares() {
        return ticks.stream().mapToDouble(tick -> share(tick.value()));
    }

    private static List<Tick> roundTicks(double low, double high, int mostTicks, boolean percent) {
        double least = high / mostTicks - low / mostTicks;
        int power = (int) Math.floor(StrictMath.log10(least));
        BigDecimal step = IntStream.of(1, 2, 5, 10)
                .mapToObj(digit ->
                        BigDecimal.valueOf(digit).scaleByPowerOfTen(power).stripTrailingZeros())
                .filter(candidate -> candidate.doubleValue() >= least)
                .findFirst()
                .orElse(BigDecimal.TEN.scaleByPowerOfTen(power));
        List<Tick> ticks = new ArrayList<>();
        for (long i = (long) Math.ceil(low / step.doubleValue()); i <= high / step.doubleValue(); i++) {
            BigDecimal value = step.multiply(BigDecimal.valueOf(i));
            ticks.add(new Tick(value.doubleValue(), percent ? label(value.scaleByPowerOfTen(2)) + "%" : label(value)));
        }
        return ticks;
    }

    private static List<Tick> logTicks(double low, double high, int mostTicks) {
        int stride = (int) Math.ceil((high - low) / mostTicks);
        List<Tick> ticks = new ArrayList<>();
        for (double[] digits : LOG_STEPS) {
            ticks.clear();
            for (int power = (int) Math.floor(low); power <= high; power++) {
                for (double digit : digits) {
                    double at = power + StrictMath.log10(digit);
                    if (at < low || at > high || power % stride != 0) continue;
                    BigDecimal value = BigDecimal.valueOf((long) digit).scaleByPowerOfTen(power);
                    ticks.add(new Tick(value.doubleValue(), label(value)));
                }
            }
            if (ticks.size() <= mostTicks + 1 && (stride == 1 || digits.length == 1)) break;
        }
        if (ticks.size() >= 3 || high - low > 1.5) return ticks;
        return roundTicks(StrictMath.pow(10, low), StrictMath.pow(10, high), mostTicks, false);
    }

    private static String label(BigDecimal value) {
        double size = value.abs().doubleValue();
        if (size == 0 && value.scale() > 6) return "0";
        boolean extreme = size != 0 && (size < 1e-6 || size >= 1e10);
        DecimalFormat format =
                new DecimalFormat(extreme ? "0.#########E0" : "#,##0", DecimalFormatSymbols.getInstance(Locale.ROOT));
        if (!extreme) format.setMinimumFractionDigits(Math.max(0, value.scale()));
        return format.format(value).replace('E', 'e').replace('-', '−');
    }
}
