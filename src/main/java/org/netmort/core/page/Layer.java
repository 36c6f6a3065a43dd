package org.netmort.core.page;

import java.awt.Color;
import java.awt.Graphics2D;
import java.util.List;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.netmort.core.page.Trace.Spot;

/** A transparent XChart plot over a frame's data area, with both axes running from 0 to 1. */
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

    /** The length in pixels of the axis that holds the categories or the x values. */
    double length() {
        return sideways ? chart.getHeight() : chart.getWidth();
    }

    void line(List<Spot> spots, Look look) {
        add(spots, XYSeriesRenderStyle.Line)
                .setLineColor(look.colour())
                .setLineStyle(look.stroke())
                .setLineWidth(look.stroke().getLineWidth());
    }

    void segment(double x1, double y1, double x2, double y2, Look look) {
        line(List.of(new Spot(x1, y1), new Spot(x2, y2)), look);
    }

    void markers(List<Spot> spots, Look look) {
        add(spots, XYSeriesRenderStyle.Scatter).setMarker(look.marker()).setMarkerColor(look.colour());
    }

    void polygon(List<Spot> spots, Look look) {
        add(spots, XYSeriesRenderStyle.PolygonArea).setLineColor(CLEAR).setFillColor(look.tint());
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

    private XYSeries add(List<Spot> spots, XYSeriesRenderStyle style) {
        double[] x = spots.stream().mapToDouble(Spot::x).toArray();
        double[] y = spots.stream().mapToDouble(Spot::y).toArray();
        String name = Integer.toString(chart.getSeriesCollection().size());
        XYSeries series = sideways ? chart.addSeries(name, y, x) : chart.addSeries(name, x, y);
        series.setXYSeriesRenderStyle(style).setMarker(SeriesMarkers.NONE);
        return series;
    }
}
