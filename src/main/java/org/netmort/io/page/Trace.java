package org.netmort.io.page;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** A series placed on a plot, from left to right, and how it is drawn there. */
record Trace(Series series, Look look, List<Spot> spots) {
    /** A point in shares of the two axes. */
    record Spot(double x, double y, double lower, double upper) {
        boolean shown() {
            return !Double.isNaN(y);
        }

        boolean hasInterval() {
            return !Double.isNaN(lower) && !Double.isNaN(upper);
        }
    }

    void addBands(Layer layer) {
        if (!series.banded) {
            return;
        }
        for (List<Spot> run : runs(Spot::hasInterval)) {
            int size = run.size();
            double[] x = new double[2 * size];
            double[] y = new double[2 * size];
            for (int i = 0; i < size; i++) {
                x[i] = run.get(i).x();
                y[i] = run.get(i).lower();
                x[2 * size - 1 - i] = x[i];
                y[2 * size - 1 - i] = run.get(i).upper();
            }
            if (size > 1) {
                layer.polygon(x, y, look.tint());
            }
        }
    }

    void addMarks(Layer layer, double capWidth) {
        for (List<Spot> run : runs(Spot::hasInterval)) {
            // A band over one point has no width.
            if (!series.banded || run.size() == 1) {
                run.forEach(spot -> addErrorBar(layer, spot, capWidth));
            }
        }
        for (List<Spot> run : runs(Spot::shown)) {
            double[] x = run.stream().mapToDouble(Spot::x).toArray();
            double[] y = run.stream().mapToDouble(Spot::y).toArray();
            if (series.hasLine()) {
                layer.line(x, y, look.colour(), look.stroke());
            }
            if (series.hasMarkers() || (series.hasLine() && run.size() == 1)) {
                layer.markers(x, y, look);
            }
        }
    }

    ChartFrame.Key key() {
        return new ChartFrame.Key(series.name, this::drawSample);
    }

    private void drawSample(Canvas canvas, Rectangle2D box) {
        double middle = box.getCenterY();
        if (series.kind == Series.Kind.BARS) {
            canvas.bar(box, look);
        }
        if (series.banded) {
            canvas.fill(box, look.tint());
        }
        if (series.hasLine()) {
            canvas.draw(new Line2D.Double(box.getX(), middle, box.getMaxX(), middle), look.colour(), look.stroke());
        }
        if (series.hasMarkers()) {
            canvas.graphics.setColor(look.colour());
            look.marker()
                    .paint(
                            canvas.graphics,
                            series.hasLine() || series.banded ? box.getCenterX() : box.getMaxX() - 6,
                            middle,
                            Layer.MARKER_SIZE);
        }
    }

    private void addErrorBar(Layer layer, Spot spot, double capWidth) {
        var colour = series.kind == Series.Kind.BARS ? Look.INK : look.colour();
        var stroke = Look.stroke(1.1f);
        layer.segment(spot.x(), spot.lower(), spot.x(), spot.upper(), colour, stroke);
        for (double end : new double[] {spot.lower(), spot.upper()}) {
            // An end that runs off the axis has no cap.
            if (end > 0 && end < 1) {
                layer.segment(spot.x() - capWidth / 2, end, spot.x() + capWidth / 2, end, colour, stroke);
            }
        }
    }

    private List<List<Spot>> runs(Predicate<Spot> present) {
        List<List<Spot>> runs = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= spots.size(); i++) {
            if (i < spots.size() && present.test(spots.get(i))) {
                continue;
            }
            if (i > start) {
                runs.add(spots.subList(start, i));
            }
            start = i + 1;
        }
        return runs;
    }
}
