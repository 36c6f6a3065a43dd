package org.netmort.core.page;

import static org.netmort.core.Lists.grouped;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;

/**
 * Points, lines and bars on two axes.
 *
 * <pre>{@code
 * new Plot(Axis.categories("Age"), Axis.percent("Coverage"))
 *         .add(ChartSeries.points("Women").add("15-24", 0.94, 0.92, 0.95))
 *         .horizontalLine(0.95, "Nominal")
 * }</pre>
 */
public final class Plot implements Chart {
    /** A reference band, or a line when its ends are equal. */
    record Guide(boolean horizontal, double from, double to, String label) {
        boolean isLine() {
            return Double.compare(from, to) == 0;
        }
    }

    final Axis x;
    final Axis y;
    final List<ChartSeries> series = new ArrayList<>();
    final List<Guide> guides = new ArrayList<>();
    Optional<String> diagonal = Optional.empty();
    boolean sideways;
    boolean backToBack;

    public Plot(Axis x, Axis y) {
        if (y.categorical()) {
            throw new IllegalArgumentException("Only the x axis can hold categories");
        }
        this.x = x;
        this.y = y;
    }

    public Plot add(ChartSeries added) {
        if (added.isBars() && (!x.categorical() || y.log())) {
            throw new IllegalArgumentException("Bars need categories and a y axis that has a zero");
        }
        series.add(added);
        return this;
    }

    /** Adds a series of points for each name among the rows. {@code point} adds a row to its series. */
    public <T> Plot points(List<T> rows, Function<T, String> name, BiConsumer<ChartSeries, T> point) {
        grouped(rows, name)
                .forEach((label, own) -> add(ChartSeries.points(label).addAll(own, point)));
        return this;
    }

    /** A reference line. Its label goes in the legend unless empty, as for all the lines and bands. */
    public Plot horizontalLine(double at, String label) {
        return horizontalBand(at, at, label);
    }

    public Plot horizontalBand(double from, double to, String label) {
        return guide(new Guide(true, from, to, label));
    }

    /** On an axis of categories, the first is at 0, the second at 1, and so on. */
    public Plot verticalLine(double at, String label) {
        return verticalBand(at, at, label);
    }

    public Plot verticalBand(double from, double to, String label) {
        return guide(new Guide(false, from, to, label));
    }

    /** Draws y = x, and gives both axes the same range. */
    public Plot diagonal(String label) {
        if (x.categorical() || x.log() != y.log()) {
            throw new IllegalArgumentException("The diagonal needs two linear axes or two log axes");
        }
        diagonal = Optional.of(label);
        return this;
    }

    /** Lists the categories down the side, where long names fit. The lines and bands turn with the axes. */
    public Plot sideways() {
        if (!x.categorical()) {
            throw new IllegalArgumentException("Only a plot of categories can be turned");
        }
        sideways = true;
        return this;
    }

    /** Turns it sideways as a pyramid: bars share their rows, and those below zero are labelled by their size. */
    public Plot backToBack() {
        backToBack = true;
        return sideways();
    }

    List<String> categories() {
        Set<String> all = new LinkedHashSet<>(x.categories());
        for (ChartSeries one : series) {
            for (ChartSeries.Point point : one.points) {
                if (x.categorical() == (point.category() == null)) {
                    throw new IllegalArgumentException("Series '" + one.name + "' needs "
                            + (x.categorical() ? "categories" : "numbers") + " for the axis '" + x.title() + "'");
                }
                if (point.category() != null) {
                    all.add(point.category());
                }
            }
        }
        return List.copyOf(all);
    }

    long offLogScale() {
        return series.stream()
                .flatMap(one -> one.points.stream())
                .filter(point -> (y.log() && point.y() <= 0) || (x.log() && point.x() <= 0))
                .count();
    }

    private Plot guide(Guide guide) {
        if (!Double.isNaN(guide.from()) && !Double.isNaN(guide.to())) {
            guides.add(guide);
        }
        return this;
    }
}
