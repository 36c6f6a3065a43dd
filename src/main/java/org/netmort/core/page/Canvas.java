package org.netmort.core.page;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.util.ArrayList;
import java.util.List;

/** An image measured in CSS pixels and drawn at twice that size, to stay sharp in print. */
final class Canvas {
    static final int LINE_HEIGHT = 15;
    private static final int ZOOM = 2;
    private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
    private static final FontRenderContext METRICS = new FontRenderContext(null, true, true);
    /** The directions of the strokes in each hatching, in degrees. */
    private static final int[][] HATCHINGS = {{}, {45}, {0}, {135}, {45, 135}, {90}, {0, 90}};

    final Graphics2D graphics;
    private final BufferedImage image;

    Canvas(int width, int height) {
        image = new BufferedImage(ZOOM * width, ZOOM * height, BufferedImage.TYPE_3BYTE_BGR);
        graphics = image.createGraphics();
        graphics.scale(ZOOM, ZOOM);
        fill(new Rectangle2D.Double(0, 0, width, height), Color.WHITE);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setFont(FONT);
    }

    /** Throws on a machine that has no fonts or no graphics libraries. */
    static void probe() {
        new Canvas(8, 8).text("0", 4, 4, 0.5, Look.INK);
    }

    static double widthOf(String text) {
        return FONT.getStringBounds(Prose.oneLine(text), METRICS).getWidth();
    }

    /** The text, with its middle cut out if it is too wide: long names tend to differ at their ends. */
    static String shorten(String text, double width) {
        String shown = text;
        for (int kept = Math.min(text.length() / 2, 150); kept > 0 && widthOf(shown) > width; kept--) {
            shown = text.substring(0, kept) + "…" + text.substring(text.length() - kept + 1);
        }
        return shown;
    }

    /** Breaks after spaces, and after the hyphens and underscores of names. A single word may overflow. */
    static List<String> wrap(String text, double width) {
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : text.split("(?<= )|(?<=\\p{L}[-_])", -1)) {
            if (!line.isBlank() && widthOf((line + word).strip()) > width) {
                lines.add(line.strip());
                line = "";
            }
            line += word;
        }
        lines.add(line.strip());
        return lines;
    }

    /** Text centred on y. The share {@code align} of its width lies left of x. */
    void text(String text, double x, double y, double align, Color colour) {
        graphics.setColor(colour);
        graphics.drawString(Prose.oneLine(text), (float) (x - align * widthOf(text)), (float) (y + 4.3));
    }

    void turnedText(String text, double x, double y, double align, double degrees) {
        var before = graphics.getTransform();
        graphics.rotate(-Math.toRadians(degrees), x, y);
        text(text, x, y, align, Look.INK);
        graphics.setTransform(before);
    }

    void fill(Shape shape, Color colour) {
        graphics.setColor(colour);
        graphics.fill(shape);
    }

    void draw(Shape shape, Color colour, BasicStroke stroke) {
        graphics.setColor(colour);
        graphics.setStroke(stroke);
        graphics.draw(shape);
    }

    void rule(double x1, double y1, double x2, double y2) {
        draw(new Line2D.Double(x1, y1, x2, y2), Look.INK, Look.stroke(0.8f));
    }

    void bar(Rectangle2D bar, Look look) {
        fill(bar, look.colour());
        double radius = (bar.getWidth() + bar.getHeight()) / 2;
        for (int degrees : HATCHINGS[look.hatching()]) {
            Graphics2D inside = (Graphics2D) graphics.create();
            inside.clip(bar);
            inside.translate(bar.getCenterX(), bar.getCenterY());
            inside.rotate(-Math.toRadians(degrees));
            inside.setColor(new Color(255, 255, 255, 190));
            inside.setStroke(Look.stroke(0.9f));
            for (int at = (int) -radius; at < radius; at += 5) inside.draw(new Line2D.Double(-radius, at, radius, at));
            inside.dispose();
        }
    }

    Picture finish() {
        graphics.dispose();
        byte[] pixels = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
        byte[] png = Png.of(pixels, image.getWidth(), image.getHeight());
        return new Picture(png, image.getWidth() / ZOOM, image.getHeight() / ZOOM);
    }
}
