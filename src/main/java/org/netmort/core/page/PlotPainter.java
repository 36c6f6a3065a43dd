package org.netmort.core.page;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.netmort.core.page.Trace.Spot;

/** Fits the axes of a plot, places its series side by side on categories, and draws them from back to front. */
final class PlotPainter {
    private static final Look GRID = Look.plain(new Color(0xE9EBEE), 0.8f);
    /** The share of a category's width that its bars fill. */
    private static final double GROUP_WIDTH = 0.76;

    private final Plot plot;
    private final int width;
    private final List<String> categories;
    private final List<ChartSeries> bars;
    private final List<ChartSeries> marked;
    /** The room for one category of a sideways plot. */
    private final int rowHeight;

    private final Scale across;
    private final Scale up;

    PlotPainter(Plot plot, int width) {
        this.plot = plot;
        this.width = width;
        categories = plot.categories();
        bars = plot.series.stream().filter(ChartSeries::isBars).toList();
        marked = plot.series.stream().filter(ChartSeries::hasMarkers).toList();
        rowHeight = plot.backToBack ? 18 : Math.max(24, 8 + 8 * Math.max(bars.size(), marked.size()));
        List<Double> xs = new ArrayList<>(plot.x.included());
        List<Double> ys = new ArrayList<>(plot.y.included());
        for (ChartSeries series : plot.series) {
            for (ChartSeries.Point point : series.points) {
                xs.add(point.x());
                ys.addAll(List.of(point.y(), point.lower(), point.upper()));
            }
        }
        for (Plot.Guide guide : plot.guides) {
            (guide.horizontal() ? ys : xs).addAll(List.of(guide.from(), guide.to()));
        }
        if (!bars.isEmpty()) {
            ys.add(0.0);
        }
        if (plot.diagonal.isPresent()) {
            xs.addAll(ys);
            ys = xs;
        }
        across = plot.x.categorical()
                ? Scale.ofCategories(plot.x.title(), categories, plot.sideways)
                : Scale.covering(plot.x, xs, width > Picture.HALF_WIDTH ? 11 : 8);
        up = plot.backToBack ? Scale.mirrored(plot.y, ys, 8) : Scale.covering(plot.y, ys, 8);
    }

    Picture paint() {
        List<Trace> data = traces();
        List<Trace> guides = guides();
        List<Trace> all = Stream.concat(guides.stream(), data.stream()).toList();
        ChartFrame frame = frame(Stream.concat(data.stream(), guides.stream()).toList());
        Layer back = new Layer(frame, plot.sideways);
        up.tickShares().forEach(at -> back.segment(0, at, 1, at, GRID));
        all.forEach(trace -> trace.addBands(back));
        back.paint();
        data.stream().filter(trace -> trace.series().isBars()).forEach(trace -> drawBars(frame, trace));
        Layer front = new Layer(frame, plot.sideways);
        all.forEach(trace -> trace.addMarks(front));
        front.paint();
        frame.drawAxes();
        return frame.finish(data.stream()
                .flatMap(trace -> trace.spots().stream())
                .anyMatch(spot -> spot.shown() || spot.hasInterval()));
    }

    ChartFrame frame(List<Trace> traces) {
        List<ChartFrame.Key> keys = traces.stream().map(Trace::key).toList();
        return plot.sideways
                ? new ChartFrame(width, rowHeight * Math.max(2, categories.size()), up, across, keys)
                : new ChartFrame(width, width > Picture.HALF_WIDTH ? 270 : 230, across, up, keys);
    }

    List<Trace> traces() {
        List<Trace> traces = new ArrayList<>();
        int coloured = 0;
        int black = 0;
        for (ChartSeries series : plot.series) {
            Look look = series.reference
                    ? Look.reference(series.style.orElse(black++))
                    : Look.numbered(series.style.orElse(coloured++));
            traces.add(new Trace(series, look, spots(series)));
        }
        return traces;
    }

    /** The reference lines and bands. Those with labels differ in dashes or in depth, to be found in the legend. */
    private List<Trace> guides() {
        List<Trace> traces = new ArrayList<>();
        int lines = 0;
        int bands = 0;
        for (Plot.Guide guide : plot.guides) {
            String label = guide.label();
            Scale scale = guide.horizontal() ? up : across;
            if (guide.isLine()) {
                Look look = label.isEmpty() ? Look.HAIRLINE : Look.guideLine(lines++);
                double at = scale.share(guide.from());
                traces.add(
                        guide.horizontal()
                                ? Trace.line(label, look, 0, at, 1, at)
                                : Trace.line(label, look, at, 0, at, 1));
            } else {
                Look look = Look.guideBand(label.isEmpty() ? 0 : bands++);
                double from = scale.reach(guide.from());
                double to = scale.reach(guide.to());
                traces.add(
                        guide.horizontal()
                                ? Trace.rectangle(label, look, 0, from, 1, to)
                                : Trace.rectangle(label, look, from, 0, to, 1));
            }
        }
        if (!bars.isEmpty()) {
            traces.add(Trace.line("", Look.plain(Look.INK, 0.8f), 0, up.share(0), 1, up.share(0)));
        }
        plot.diagonal.ifPresent(label -> traces.add(Trace.line(label, Look.HAIRLINE, 0, 0, 1, 1)));
        return traces;
    }

    private List<Spot> spots(ChartSeries series) {
        double shift = plot.backToBack ? 0 : dodge(series);
        List<Spot> spots = new ArrayList<>();
        Set<String> missing = new LinkedHashSet<>(categories);
        for (ChartSeries.Point point : series.points) {
            double x = across.share(plot.x.categorical() ? categories.indexOf(point.category()) + shift : point.x());
            missing.remove(point.category());
            if (!Double.isNaN(x)) {
                spots.add(new Spot(x, up.share(point.y()), up.reach(point.lower()), up.reach(point.upper())));
            }
        }
        // A line must not pass over a category for which it has no value.
        for (String category : missing) {
            spots.add(new Spot(across.share(categories.indexOf(category) + shift), Double.NaN));
        }
        spots.sort(Comparator.comparingDouble(Spot::x));
        boolean dodged = plot.x.categorical() && marked.size() > 1;
        return (dodged || plot.sideways) && series.kind == ChartSeries.Kind.LINE ? steps(spots) : spots;
    }

    /** Level across each category: beside a sloping line, a dodged point would seem to be too high or too low. */
    private List<Spot> steps(List<Spot> spots) {
        double half = 0.5 / categories.size();
        return spots.stream()
                .flatMap(spot -> Stream.of(-half, half)
                        .map(side -> new Spot(spot.x() + side, spot.y(), spot.lower(), spot.upper())))
                .toList();
    }

    /** How far a series stands from the middle of each category. Plain lines stay in the middle. */
    private double dodge(ChartSeries series) {
        List<ChartSeries> group = series.isBars() ? bars : series.hasMarkers() ? marked : List.of(series);
        double widestStep = series.isBars() ? 1 : plot.sideways ? 6.0 / rowHeight : 14.0 * categories.size() / width;
        return (group.indexOf(series) - (group.size() - 1) / 2.0) * Math.min(GROUP_WIDTH / group.size(), widestStep);
    }

    /** Not left to XChart, which cannot hatch. */
    private void drawBars(ChartFrame frame, Trace trace) {
        double half = 0.46 * GROUP_WIDTH / (plot.backToBack ? 1 : bars.size()) / categories.size();
        for (Spot spot : trace.spots().stream().filter(Spot::shown).toList()) {
            frame.canvas.bar(
                    plot.sideways
                            ? frame.box(up.share(0), spot.x() - half, spot.y(), spot.x() + half)
                            : frame.box(spot.x() - half, up.share(0), spot.x() + half, spot.y()),
                    trace.look());
        }
    }
}
