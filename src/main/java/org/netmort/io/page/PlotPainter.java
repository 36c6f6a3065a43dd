package org.netmort.io.page;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Fits the axes of a plot, places its series side by side on categories, and draws them from back to front. */
final class PlotPainter {
    private static final Color GRID = new Color(0xE9EBEE);
    private static final Color GUIDE = new Color(0x555D66);
    /** The share of a category's width that its bars fill. */
    private static final double GROUP_WIDTH = 0.76;

    private final Plot plot;
    private final int width;
    private final List<String> categories;
    private final List<Series> bars;
    private final Scale across;
    private final Scale up;

    PlotPainter(Plot plot, int width) {
        this.plot = plot;
        this.width = width;
        categories = plot.categories();
        bars = plot.series.stream()
                .filter(series -> series.kind == Series.Kind.BARS)
                .toList();
        List<Double> xs = new ArrayList<>(plot.x.included);
        List<Double> ys = new ArrayList<>(plot.y.included);
        for (Series series : plot.series) {
            for (Series.Point point : series.points) {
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
        across = plot.x.categorical
                ? Scale.ofCategories(categories)
                : Scale.covering(plot.x, xs, width > Picture.HALF_WIDTH ? 11 : 8);
        up = Scale.covering(plot.y, ys, 8);
    }

    Picture paint() {
        List<Trace> traces = traces();
        ChartFrame frame = frame(traces);
        Layer back = new Layer(frame, plot.sideways);
        for (Scale.Tick tick : up.ticks()) {
            back.segment(0, up.share(tick.value()), 1, up.share(tick.value()), GRID, Look.stroke(0.8f));
        }
        for (Plot.Guide guide : plot.guides) {
            if (!guide.isLine()) {
                addGuide(back, guide);
            }
        }
        traces.forEach(trace -> trace.addBands(back));
        back.paint();
        traces.forEach(trace -> drawBars(frame, trace));

        Layer front = new Layer(frame, plot.sideways);
        for (Plot.Guide guide : plot.guides) {
            if (guide.isLine()) {
                addGuide(front, guide);
            }
        }
        if (!bars.isEmpty()) {
            front.segment(0, up.share(0), 1, up.share(0), Look.INK, Look.stroke(0.8f));
        }
        if (plot.diagonal.isPresent()) {
            front.segment(0, 0, 1, 1, GUIDE, Look.stroke(0.8f));
        }
        traces.forEach(trace -> trace.addMarks(front, 5 / length(frame)));
        front.paint();
        frame.drawAxes();
        if (traces.stream()
                .flatMap(trace -> trace.spots().stream())
                .noneMatch(spot -> spot.shown() || spot.hasInterval())) {
            frame.canvas.text("No values to show", frame.x(0.5), frame.y(0.55), 0.5, GUIDE);
        }
        return frame.canvas.finish();
    }

    ChartFrame frame(List<Trace> traces) {
        List<ChartFrame.Key> keys =
                new ArrayList<>(traces.stream().map(Trace::key).toList());
        for (Plot.Guide guide : plot.guides) {
            keys.add(
                    guide.isLine()
                            ? lineKey(guide.label(), strokeOf(guide))
                            : new ChartFrame.Key(guide.label(), (canvas, box) -> canvas.fill(box, shadeOf(guide))));
        }
        plot.diagonal.ifPresent(label -> keys.add(lineKey(label, Look.stroke(0.8f))));
        if (plot.sideways) {
            List<String> upward = new ArrayList<>(categories);
            Collections.reverse(upward);
            return new ChartFrame(
                    width,
                    rowHeight() * Math.max(2, categories.size()),
                    new ChartFrame.Side(plot.y.title, up, false),
                    new ChartFrame.Side(plot.x.title, Scale.ofCategories(upward), true),
                    keys);
        }
        return new ChartFrame(
                width,
                width > Picture.HALF_WIDTH ? 270 : 230,
                new ChartFrame.Side(plot.x.title, across, plot.x.categorical),
                new ChartFrame.Side(plot.y.title, up, false),
                keys);
    }

    /** The room for one category of a sideways plot. */
    private int rowHeight() {
        return Math.max(
                24,
                8
                        + 8
                                * Math.max(bars.size(), (int) plot.series.stream()
                                        .filter(Series::hasMarkers)
                                        .count()));
    }

    /** The length of the axis that holds the categories or the x values. */
    private double length(ChartFrame frame) {
        return plot.sideways ? frame.area.getHeight() : frame.area.getWidth();
    }

    List<Trace> traces() {
        List<Trace> traces = new ArrayList<>();
        int coloured = 0;
        int black = 0;
        for (Series series : plot.series) {
            Look look = series.reference
                    ? Look.reference(series.style.orElse(black++))
                    : Look.numbered(series.style.orElse(coloured++));
            traces.add(new Trace(series, look, spots(series)));
        }
        return traces;
    }

    private List<Trace.Spot> spots(Series series) {
        double shift = dodge(series);
        List<Trace.Spot> spots = new ArrayList<>();
        Set<String> missing = new LinkedHashSet<>(categories);
        for (Series.Point point : series.points) {
            double x = across.share(plot.x.categorical ? categories.indexOf(point.category()) + shift : point.x());
            missing.remove(point.category());
            if (Double.isNaN(x)) {
                continue;
            }
            spots.add(new Trace.Spot(x, up.share(point.y()), up.reach(point.lower()), up.reach(point.upper())));
        }
        // A line must not pass over a category for which it has no value.
        for (String category : missing) {
            spots.add(new Trace.Spot(
                    across.share(categories.indexOf(category) + shift), Double.NaN, Double.NaN, Double.NaN));
        }
        spots.sort(Comparator.comparingDouble(Trace.Spot::x));
        boolean dodged = plot.x.categorical
                && plot.series.stream().filter(Series::hasMarkers).count() > 1;
        return (dodged || plot.sideways) && series.kind == Series.Kind.LINE ? steps(spots) : spots;
    }

    /** Level across each category: beside a sloping line, a dodged point would seem to be too high or too low. */
    private List<Trace.Spot> steps(List<Trace.Spot> spots) {
        double half = 0.5 / categories.size();
        return spots.stream()
                .flatMap(spot -> Stream.of(-half, half)
                        .map(side -> new Trace.Spot(spot.x() + side, spot.y(), spot.lower(), spot.upper())))
                .toList();
    }

    /** How far a series stands from the middle of each category. Plain lines stay in the middle. */
    private double dodge(Series series) {
        if (bars.contains(series)) {
            return (bars.indexOf(series) - (bars.size() - 1) / 2.0) * GROUP_WIDTH / bars.size();
        }
        List<Series> marked = plot.series.stream().filter(Series::hasMarkers).toList();
        if (!marked.contains(series)) {
            return 0;
        }
        double step = Math.min(
                GROUP_WIDTH / marked.size(), plot.sideways ? 6.0 / rowHeight() : 14.0 * categories.size() / width);
        return (marked.indexOf(series) - (marked.size() - 1) / 2.0) * step;
    }

    private void drawBars(ChartFrame frame, Trace trace) {
        if (!bars.contains(trace.series())) {
            return;
        }
        double barWidth = 0.92 * GROUP_WIDTH * length(frame) / bars.size() / Math.max(1, categories.size());
        double zero = plot.sideways ? frame.x(up.share(0)) : frame.y(up.share(0));
        for (Trace.Spot spot : trace.spots()) {
            if (!spot.shown()) {
                continue;
            }
            double end = plot.sideways ? frame.x(spot.y()) : frame.y(spot.y());
            frame.canvas.bar(
                    plot.sideways
                            ? new Rectangle2D.Double(
                                    Math.min(zero, end),
                                    frame.y(1 - spot.x()) - barWidth / 2,
                                    Math.abs(end - zero),
                                    barWidth)
                            : new Rectangle2D.Double(
                                    frame.x(spot.x()) - barWidth / 2,
                                    Math.min(zero, end),
                                    barWidth,
                                    Math.abs(end - zero)),
                    trace.look());
        }
    }

    private void addGuide(Layer layer, Plot.Guide guide) {
        Scale scale = guide.horizontal() ? up : across;
        double from = scale.reach(guide.from());
        double to = scale.reach(guide.to());
        double[] fixed = guide.isLine() ? new double[] {from, from} : new double[] {from, from, to, to};
        double[] spanned = guide.isLine() ? new double[] {0, 1} : new double[] {0, 1, 1, 0};
        double[] x = guide.horizontal() ? spanned : fixed;
        double[] y = guide.horizontal() ? fixed : spanned;
        if (!guide.isLine()) {
            layer.polygon(x, y, shadeOf(guide));
        } else if (!Double.isNaN(scale.share(guide.from()))) {
            layer.line(x, y, GUIDE, strokeOf(guide));
        }
    }

    private BasicStroke strokeOf(Plot.Guide guide) {
        return guide.label().isEmpty() ? Look.stroke(0.8f) : Look.guideStroke(rank(guide));
    }

    private Color shadeOf(Plot.Guide guide) {
        return new Color(85, 93, 102, 28 + 26 * (rank(guide) % 4));
    }

    /** Its place among the labelled lines, or among the labelled bands, which the legend must tell apart. */
    private int rank(Plot.Guide guide) {
        return Math.max(
                0,
                plot.guides.stream()
                        .filter(other -> other.isLine() == guide.isLine()
                                && !other.label().isEmpty())
                        .toList()
                        .indexOf(guide));
    }

    private static ChartFrame.Key lineKey(String label, BasicStroke stroke) {
        return new ChartFrame.Key(
                label,
                (canvas, box) -> canvas.draw(
                        new Line2D.Double(box.getX(), box.getCenterY(), box.getMaxX(), box.getCenterY()),
                        GUIDE,
                        stroke));
    }
}
