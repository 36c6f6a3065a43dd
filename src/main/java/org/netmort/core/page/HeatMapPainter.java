package org.netmort.core.page;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.netmort.core.Numbers;

/**
 * Draws a heat map. The cells carry their own text, which XChart's cannot, and the legend gives the two ends of the
 * shading.
 */
final class HeatMapPainter {
    private static final Color PALE = new Color(0xF4F6F8);

    private static final Color EMPTY_EDGE = new Color(0xE1E4E8);

    private final HeatMap map;
    private final int width;
    private final List<HeatMap.Tile> ranked;
    private final double origin;
    private final double span;

    HeatMapPainter(HeatMap map, int width) {
        this.map = map;
        this.width = width;
        ranked = map.tiles.values().stream()
                .filter(tile -> Double.isFinite(tile.value()))
                .sorted(Comparator.comparingDouble(HeatMap.Tile::value))
                .toList();
        double low = ranked.isEmpty() ? 0 : ranked.get(0).value();
        double high = ranked.isEmpty() ? 0 : ranked.get(ranked.size() - 1).value();
        origin = map.centre.orElse(low);
        // The floor keeps rounding error from being shaded as a pattern.
        span = Math.max(
                Math.max(high - origin, origin - low), Math.max(map.reach, 1e-9 * Math.max(1, Math.abs(origin))));
    }

    Picture paint() {
        List<String> columns = map.tiles.keySet().stream()
                .map(HeatMap.Place::column)
                .distinct()
                .toList();
        List<String> rows =
                map.tiles.keySet().stream().map(HeatMap.Place::row).distinct().toList();
        Scale across = Scale.ofCategories(map.columnTitle, columns, false);
        Scale down = Scale.ofCategories(map.rowTitle, rows, true);
        int height = Math.max(Math.min(230, 50 + 60 * rows.size()), 22 * rows.size());
        ChartFrame frame = new ChartFrame(width, height, across, down, keys());
        map.tiles.forEach((place, tile) -> {
            double x = columns.indexOf(place.column()) - 0.5;
            double y = rows.indexOf(place.row()) - 0.5;
            Rectangle2D box = frame.box(across.share(x), down.share(y), across.share(x + 1), down.share(y + 1));
            drawTile(frame.canvas, box, tile, map.marked.contains(place));
        });
        return frame.finish(!map.tiles.isEmpty());
    }

    private void drawTile(Canvas canvas, Rectangle2D box, HeatMap.Tile tile, boolean marked) {
        canvas.fill(box, shade(tile.value()));
        canvas.draw(box, Double.isFinite(tile.value()) ? Color.WHITE : EMPTY_EDGE, Look.stroke(1));
        if (marked) {
            outline(canvas, box);
        }
        String text = tile.text().isEmpty() && !Double.isFinite(tile.value()) ? "–" : tile.text();
        // A number is shrunk to fit, or left out: cut short, it would be another number.
        double zoom = Math.min(1, (box.getWidth() - 4) / Math.max(1, Canvas.widthOf(text)));
        if (zoom < 0.55) {
            return;
        }
        var before = canvas.graphics.getTransform();
        canvas.graphics.translate(box.getCenterX(), box.getCenterY());
        canvas.graphics.scale(zoom, zoom);
        canvas.text(text, 0, 0, 0.5, Color.BLACK);
        canvas.graphics.setTransform(before);
    }

    private List<ChartFrame.Key> keys() {
        List<ChartFrame.Key> keys = new ArrayList<>();
        if (!ranked.isEmpty()) {
            HeatMap.Tile low = ranked.get(0);
            HeatMap.Tile high = ranked.get(ranked.size() - 1);
            String label =
                    (map.valueTitle.isEmpty() ? "" : map.valueTitle + ": ") + endLabel(low) + " to " + endLabel(high);
            keys.add(new ChartFrame.Key(label, (canvas, box) -> {
                for (int i = 0; i < box.getWidth(); i++) {
                    double value = low.value() + (high.value() - low.value()) * i / (box.getWidth() - 1);
                    canvas.fill(new Rectangle2D.Double(box.getX() + i, box.getY(), 1.5, box.getHeight()), shade(value));
                }
            }));
        }
        if (!map.marked.isEmpty()) {
            keys.add(new ChartFrame.Key(map.markMeaning, HeatMapPainter::outline));
        }
        return keys;
    }

    private String endLabel(HeatMap.Tile tile) {
        if (map.endFormat.isPresent()) {
            return map.endFormat.get().apply(tile.value());
        }
        return tile.text().isEmpty() ? Numbers.significant(tile.value(), 3) : tile.text();
    }

    private static void outline(Canvas canvas, Rectangle2D box) {
        canvas.draw(
                new Rectangle2D.Double(box.getX() + 1.5, box.getY() + 1.5, box.getWidth() - 3, box.getHeight() - 3),
                Look.INK,
                Look.stroke(2));
    }

    /** Stops short of the full colour, so that black text reads on every cell. */
    private Color shade(double value) {
        if (!Double.isFinite(value)) {
            return Color.WHITE;
        }
        Color end = map.centre.isPresent() && value > origin ? Look.VERMILION : Look.BLUE;
        double depth = 0.72 * Math.min(1, Math.abs(value - origin) / span);
        return new Color(
                mix(PALE.getRed(), end.getRed(), depth),
                mix(PALE.getGreen(), end.getGreen(), depth),
                mix(PALE.getBlue(), end.getBlue(), depth));
    }

    private static int mix(int from, int to, double share) {
        return (int) Math.round(from + share * (to - from));
    }
}
