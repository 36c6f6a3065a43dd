package org.netmort.core.page;

import static org.netmort.core.Lists.where;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** A series, or a reference line or band, placed on a plot, and how it is drawn there. */
record Trace(ChartSeries series, Look look, List<Spot> spots) {
    /** A point in shares of the two axes. */
    record Spot(double x, double y, double lower, double upper) {
        Spot(double x, double y) {
            this(x, y, Double.NaN, Double.NaN);
        }

        boolean shown() {
            return !Double.isNaN(x) && !Double.isNaN(y);
        }

        boolean hasInterval() {
            return !Double.isNaN(lower) && !Double.isNaN(upper);
        }
    }

    static Trace line(String label, Look look, double x1, double y1, double x2, double y2) {
        return new Trace(ChartSeries.line(label), look, List.of(new Spot(x1, y1), new Spot(x2, y2)));
    }

    static Trace rectangle(String label, Look look, double x1, double y1, double x2, double y2) {
        List<Spot> corners = List.of(new Spot(x2, y2), new Spot(x1, y2), new Spot(x1, y1), new Spot(x2, y1));
        return new Trace(new ChartSeries(label, ChartSeries.Kind.AREA), look, corners);
    }

    void addBands(Layer layer) {
        if (isBand()) {
            layer.polygon(spots, look);
        }
    }

    private boolean isBand() {
        return series.kind == ChartSeries.Kind.AREA;
    }

    void addMarks(Layer layer) {
        where(spots, Spot::hasInterval).forEach(spot -> addErrorBar(layer, spot));
        for (List<Spot> run : runs()) {
            if (series.hasLine()) {
                layer.line(run, look);
            }
            if (series.hasMarkers() || (series.hasLine() && run.size() == 1)) {
                layer.markers(run, look);
            }
        }
    }

    ChartFrame.Key key() {
        return new ChartFrame.Key(series.name, this::drawSample);
    }

    private void drawSample(Canvas canvas, Rectangle2D box) {
        double middle = box.getCenterY();
        if (series.isBars()) {
            canvas.bar(box, look);
        }
        if (isBand()) {
            canvas.fill(box, look.tint());
        }
        if (series.hasLine()) {
            canvas.draw(new Line2D.Double(box.getX(), middle, box.getMaxX(), middle), look.colour(), look.stroke());
        }
        if (series.hasMarkers()) {
            double x = series.hasLine() ? box.getCenterX() : box.getMaxX() - 6;
            canvas.graphics.setColor(look.colour());
            look.marker().paint(canvas.graphics, x, middle, Layer.MARKER_SIZE);
        }
    }

    private void addErrorBar(Layer layer, Spot spot) {
        Look thin = Look.plain(series.isBars() ? Look.INK : look.colour(), 1.1f);
        layer.segment(spot.x(), spot.lower(), spot.x(), spot.upper(), thin);
        double cap = 2.5 / layer.length();
        for (double end : new double[] {spot.lower(), spot.upper()}) {
            // An end that runs off the axis has no cap.
            if (end > 0 && end < 1) {
                layer.segment(spot.x() - cap, end, spot.x() + cap, end, thin);
            }
        }
    }

    private List<List<Spot>> runs() {
        List<List<Spot>> runs = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= spots.size(); i++) {
            if (i < spots.size() && spots.get(i).shown()) {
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
