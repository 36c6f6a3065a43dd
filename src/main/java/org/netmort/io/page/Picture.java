package org.netmort.io.page;

import java.util.Base64;

/** A chart as a PNG, or the reason why this machine cannot draw it. */
sealed interface Picture {
    /** Widths on the page, in CSS pixels. */
    int FULL_WIDTH = 840;

    int HALF_WIDTH = 420;

    record Drawn(byte[] png, int width, int height) implements Picture {
        String dataUri() {
            return "data:image/png;base64," + Base64.getEncoder().encodeToString(png);
        }
    }

    record Undrawn(String reason) implements Picture {}

    @FunctionalInterface
    interface Source {
        Picture draw(Chart chart, int width);
    }

    static Picture of(Chart chart, int width) {
        if (System.getProperty("java.awt.headless") == null) System.setProperty("java.awt.headless", "true");
        // Only the probe is guarded, so that a fault in a chart is never blamed on the machine.
        try {
            Canvas.probe();
        } catch (LinkageError | InternalError | RuntimeException e) {
            return new Undrawn("This chart could not be drawn, because Java found no fonts or no graphics libraries"
                    + " on this machine. Install a full Java runtime and a font (on Debian or Ubuntu: apt install"
                    + " default-jre fontconfig fonts-dejavu-core), then run the command again. No number is affected.");
        }
        return chart instanceof Plot plot
                ? new PlotPainter(plot, width).paint()
                : new HeatMapPainter((HeatMap) chart, width).paint();
    }
}
