package org.netmort.core.page;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** A named run of points in a {@link Plot}. NaN is a gap. A series with an empty name stays out of the legend. */
public final class ChartSeries {
    enum Kind {
        POINTS,
        LINE,
        CONNECTED,
        BARS,
        /** A reference band. */
        AREA
    }

    record Point(@Nullable String category, double x, double y, double lower, double upper) {}

    final String name;
    final Kind kind;
    final List<Point> points = new ArrayList<>();

    boolean reference;
    OptionalInt style = OptionalInt.empty();

    ChartSeries(String name, Kind kind) {
        this.name = name;
        this.kind = kind;
    }

    public static ChartSeries points(String name) {
        return new ChartSeries(name, Kind.POINTS);
    }

    /** A line from left to right, without markers. Among dodged points it is drawn as steps. */
    public static ChartSeries line(String name) {
        return new ChartSeries(name, Kind.LINE);
    }

    /** Markers joined by a line. */
    public static ChartSeries connected(String name) {
        return new ChartSeries(name, Kind.CONNECTED);
    }

    /** Bars from zero, grouped with the plot's other bars. They need categories. */
    public static ChartSeries bars(String name) {
        return new ChartSeries(name, Kind.BARS);
    }

    public ChartSeries add(double x, double y) {
        return add(x, y, Double.NaN, Double.NaN);
    }

    /** A point with the two ends of its interval. */
    public ChartSeries add(double x, double y, double lower, double upper) {
        points.add(new Point(null, x, y, lower, upper));
        return this;
    }

    public ChartSeries add(String category, double y) {
        return add(category, y, Double.NaN, Double.NaN);
    }

    public ChartSeries add(String category, double y, double lower, double upper) {
        points.add(new Point(category, Double.NaN, y, lower, upper));
        return this;
    }

    /** {@code point} adds one row to the series. */
    public <T> ChartSeries addAll(Collection<T> rows, BiConsumer<ChartSeries, T> point) {
        rows.forEach(row -> point.accept(this, row));
        return this;
    }

    /** Draws in black, as for the truth or a total. */
    public ChartSeries reference() {
        reference = true;
        return this;
    }

    /** Picks the colour, marker and dashes, from 0, so that a series looks the same in every chart. */
    public ChartSeries style(int index) {
        if (index < 0) throw new IllegalArgumentException("Styles count from 0");
        style = OptionalInt.of(index);
        return this;
    }

    boolean isBars() {
        return kind == Kind.BARS;
    }

    boolean hasLine() {
        return kind == Kind.LINE || kind == Kind.CONNECTED;
    }

    boolean hasMarkers() {
        return kind == Kind.POINTS || kind == Kind.CONNECTED;
    }
}
