package org.netmort.io.page;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.util.Arrays;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.SeriesMarkers;

/**
 * A transparent XChart plot over a frame's data area, with both axes running from 0 to 1. XChart's own axes are off,
 * because it cannot put ticks at chosen places, which dodged categories and short log axes need.
 */
final class Layer {
    static final int MARKER_SIZE = 7;
    private static final Color CLEAR = new Color(0, 0, 0, 0);

    private final ChartFrame frame;
    private final boolean sideways;
    private final XYChart chart;

    Layer(ChartFrame frame, boolean sideways) {
        this.frame = frame;
        this.sideways = sideways;
        chart = new XYChart((int) frame.area.getWidth(), (int) frame.area.getHeight());
        XYStyler styler = chart.getStyler();
        styler.setXAxisMin(0.0).setXAxisMax(1.0).setYAxisMin(0.0).setYAxisMax(1.0);
        styler.setAxisTicksVisible(false)
                .setAxisTitlesVisible(false)
                .setPlotGridLinesVisible(false)
                .setPlotMargin(0);
        styler.setPlotTicksMarksVisible(false);
        styler.setLegendVisible(false).setChartTitleVisible(false).setPlotBorderVisible(false);
        styler.setChartPadding(0).setPlotContentSize(1).setMarkerSize(MARKER_SIZE);
        styler.setChartBackgroundColor(CLEAR).setPlotBackgroundColor(CLEAR);
    }

    void line(double[] x, double[] y, Color colour, BasicStroke stroke) {
        add(x, y, XYSeriesRenderStyle.Line)
                .setLineColor(colour)
                .setLineStyle(stroke)
                .setLineWidth(stroke.getLineWidth());
    }

    void segment(double x1, double y1, double x2, double y2, Color colour, BasicStroke stroke) {
        line(new double[] {x1, x2}, new double[] {y1, y2}, colour, stroke);
    }

    void markers(double[] x, double[] y, Look look) {
        add(x, y, XYSeriesRenderStyle.Scatter).setMarker(look.marker()).setMarkerColor(look.colour());
    }

    void polygon(double[] x, double[] y, Color colour) {
        add(x, y, XYSeriesRenderStyle.PolygonArea).setLineColor(CLEAR).setFillColor(colour);
    }

    void paint() {
        if (chart.getSeriesCollection().isEmpty()) {
            return;
        }
        Graphics2D graphics = (Graphics2D) frame.canvas.graphics.create();
        graphics.translate(frame.area.getX(), frame.area.getY());
        chart.paint(graphics, chart.getWidth(), chart.getHeight());
        graphics.dispose();
    }

    private XYSeries add(double[] x, double[] y, XYSeriesRenderStyle style) {
        XYSeries series = chart.addSeries(
                Integer.toString(chart.getSeriesCollection().size()),
                sideways ? y : x,
                sideways ? Arrays.stream(x).map(share -> 1 - share).toArray() : y);
        series.setXYSeriesRenderStyle(style).setMarker(SeriesMarkers.NONE);
        return series;
    }
}
