package org.netmort.core.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class ChartTest {
    private static final int WIDTH = Picture.HALF_WIDTH;

    private static BufferedImage image(Chart chart) throws IOException {
        return ImageIO.read(
                new ByteArrayInputStream(Picture.of(chart, WIDTH).orElseThrow().png()));
    }

    /** The box, in image pixels, around everything of this colour. */
    private static Rectangle extent(Chart chart, Color colour) throws IOException {
        BufferedImage image = image(chart);
        Rectangle box = new Rectangle(0, 0, -1, -1);
        for (int x = 0; x < image.getWidth(); x++) {
            for (int y = 0; y < image.getHeight(); y++) {
                if (image.getRGB(x, y) == colour.getRGB()) {
                    box.add(new Rectangle(x, y, 1, 1));
                }
            }
        }
        return box;
    }

    private static ChartFrame frame(Plot plot) {
        PlotPainter painter = new PlotPainter(plot, WIDTH);
        return painter.frame(painter.traces());
    }

    /** The height in the image of a value on an axis that covers 0 to 10, with its margins of 5%. */
    private static double pixel(Plot plot, double value) {
        return 2 * frame(plot).y((value + 0.5) / 11);
    }

    @Test
    void anAsymmetricIntervalIsDrawnWhereTheAxesSay() throws IOException {
        Plot plot = new Plot(Axis.linear("x").including(0, 10), Axis.linear("y").including(0, 10))
                .add(ChartSeries.points("").add(9, 2, 1, 9));
        Rectangle drawn = extent(plot, Look.BLUE);
        assertThat(drawn.getMinY()).isCloseTo(pixel(plot, 9), within(2.0));
        assertThat(drawn.getMaxY()).isCloseTo(pixel(plot, 1), within(2.0));
        assertThat(drawn.getCenterX()).isCloseTo(2 * frame(plot).x(9.5 / 11), within(2.0));
    }

    @Test
    void aNegativeBarHangsFromZero() throws IOException {
        Plot plot = new Plot(Axis.categories(""), Axis.linear("y").including(-4, 6))
                .add(ChartSeries.bars("").add("a", -3));
        Rectangle drawn = extent(plot, Look.BLUE);
        assertThat(drawn.getMinY()).isCloseTo(pixel(plot, 4), within(2.0));
        assertThat(drawn.getMaxY()).isCloseTo(pixel(plot, 1), within(2.0));
    }

    @Test
    void aSidewaysPlotListsItsFirstCategoryAtTheTop() throws IOException {
        Plot plot = new Plot(
                        Axis.categories("", List.of("a", "b")), Axis.linear("y").including(0, 10))
                .sideways()
                .add(ChartSeries.bars("").add("a", 8))
                .add(ChartSeries.points("").add("b", 3, 2, 6));
        ChartFrame frame = frame(plot);
        Rectangle bar = extent(plot, Look.BLUE);
        assertThat(bar.getMaxX()).isCloseTo(2 * frame.x(8.5 / 11), within(2.0));
        assertThat(bar.getCenterY()).isCloseTo(2 * frame.y(0.75), within(2.0));
        Rectangle interval = extent(plot, Look.VERMILION);
        assertThat(interval.getMinX()).isCloseTo(2 * frame.x(2.5 / 11), within(2.0));
        assertThat(interval.getMaxX()).isCloseTo(2 * frame.x(6.5 / 11), within(2.0));
        assertThat(interval.getCenterY()).isCloseTo(2 * frame.y(0.25), within(3.0));
    }

    @Test
    void aReferenceBandCoversItsOwnSideOfTheAxis() throws IOException {
        Plot plot = new Plot(Axis.linear("x").including(0, 10), Axis.linear("y").including(0, 10))
                .verticalBand(7, Double.POSITIVE_INFINITY, "");
        BufferedImage image = image(plot);
        int y = (int) pixel(plot, 3);
        assertThat(image.getRGB((int) (2 * frame(plot).x(7.4 / 11)), y)).isEqualTo(Color.WHITE.getRGB());
        assertThat(image.getRGB((int) (2 * frame(plot).x(7.6 / 11)), y)).isNotEqualTo(Color.WHITE.getRGB());
    }

    @Test
    void aLineDoesNotCrossAMissingValue() throws IOException {
        for (double middle : new double[] {5, Double.NaN}) {
            Plot plot = new Plot(Axis.linear("x"), Axis.linear("y").including(0, 10))
                    .add(ChartSeries.line("").add(0, 5).add(2, 5).add(1, middle));
            int colour = image(plot).getRGB((int) (2 * frame(plot).x(0.3)), (int) pixel(plot, 5));
            assertThat(colour == Look.BLUE.getRGB()).isEqualTo(!Double.isNaN(middle));
        }
    }

    @Test
    void dodgedPointsAreComparedWithALevelLine() {
        Plot plot = new Plot(Axis.categories(""), Axis.linear(""));
        for (ChartSeries series :
                List.of(ChartSeries.line("truth"), ChartSeries.points("a"), ChartSeries.points("b"))) {
            plot.add(series.add("young", 1).add("old", 9));
        }
        List<Trace> traces = new PlotPainter(plot, WIDTH).traces();
        Trace.Spot first = traces.get(1).spots().get(0);
        assertThat(first.x()).isLessThan(traces.get(2).spots().get(0).x());
        assertThat(traces.get(0).spots().subList(0, 2))
                .containsExactly(
                        new Trace.Spot(0, first.y(), Double.NaN, Double.NaN),
                        new Trace.Spot(0.5, first.y(), Double.NaN, Double.NaN));
    }

    @Test
    void theCaptionCountsPointsThatALogAxisHides() {
        Plot plot = new Plot(Axis.linear(""), Axis.log(""))
                .add(ChartSeries.points("").add(1, 0).add(2, 3).add(3, -1));
        assertThat(new Figure(plot, "Rates.", "").fullCaption())
                .isEqualTo("Rates. Not shown on the log scale: 2 points at or below zero.");
    }

    @Test
    void aHeatMapRunsFromTheTopLeft() throws IOException {
        HeatMap map = new HeatMap("", "", "")
                .cell("a", "top", 0)
                .cell("b", "top", 9)
                .cell("a", "low", 0)
                .cell("b", "low", 0);
        BufferedImage image = image(map);
        int right = image.getWidth() * 9 / 10;
        assertThat(new Color(image.getRGB(right, image.getHeight() / 4)).getRed())
                .isLessThan(100);
        assertThat(new Color(image.getRGB(right, image.getHeight() * 3 / 4)).getRed())
                .isGreaterThan(240);
    }

    @Test
    void awkwardDataIsDrawn() throws IOException {
        double infinity = Double.POSITIVE_INFINITY;
        List<Chart> charts = new ArrayList<>(List.of(
                new HeatMap("", "", ""),
                new HeatMap("x", "y", "v").cell("a", "b", Double.NaN).mark("a", "b")));
        for (Axis y : List.of(Axis.percent(""), Axis.log("y"))) {
            charts.add(new Plot(Axis.categories(""), y).add(ChartSeries.line("empty")));
            for (double value : new double[] {0, 3, 1e300, Double.NaN, infinity}) {
                charts.add(new Plot(Axis.linear(""), y)
                        .add(ChartSeries.line("same").add(1, value, 0, infinity))
                        .add(ChartSeries.connected("same")
                                .add(1, value, value, value)
                                .add(1, value, value, value))
                        .horizontalLine(value, "line")
                        .verticalBand(-infinity, value, "band"));
            }
        }
        Plot crowded = new Plot(Axis.categories(""), Axis.linear(""));
        for (int i = 0; i < 40; i++) {
            crowded.add(ChartSeries.bars("long".repeat(50) + i).add("name".repeat(50) + i, i));
        }
        charts.add(crowded);
        for (Chart chart : charts) {
            assertThat(image(chart).getWidth()).isEqualTo(2 * WIDTH);
        }
    }
}
