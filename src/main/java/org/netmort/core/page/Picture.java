package org.netmort.core.page;

import java.util.Optional;

/** A chart as a PNG. Sizes are in CSS pixels. */
record Picture(byte[] png, int width, int height) {
    static final int FULL_WIDTH = 840;
    static final int HALF_WIDTH = 420;
    static final String UNDRAWN = "This chart could not be drawn, because Java found no fonts or no graphics libraries"
            + " on this machine. Install a full Java runtime and a font (on Debian or Ubuntu: apt install"
            + " default-jre fontconfig fonts-dejavu-core), then run the command again. No number is affected.";

    /** Empty on a machine that cannot draw. */
    static Optional<Picture> of(Chart chart, int width) {
        if (System.getProperty("java.awt.headless") == null) System.setProperty("java.awt.headless", "true");
        // Only the probe is guarded, so that a fault in a chart is never blamed on the machine.
        try {
            Canvas.probe();
        } catch (LinkageError | InternalError | RuntimeException e) {
            return Optional.empty();
        }
        return Optional.of(
                chart instanceof Plot plot
                        ? new PlotPainter(plot, width).paint()
                        : new HeatMapPainter((HeatMap) chart, width).paint());
    }
}
