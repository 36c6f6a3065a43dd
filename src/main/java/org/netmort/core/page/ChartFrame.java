package org.netmort.core.page;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * Lays out and draws what surrounds the data: legend, tick labels and titles. The image grows to hold them.
 *
 * <p>XChart 4.0 cannot do this part. It wraps neither labels nor legends, never returns from an axis of long names,
 * and takes no ticks at chosen places, which dodged categories and short log axes need.
 */
final class ChartFrame {
    /** An entry of the legend, and how to draw its sample in a box. */
    record Key(String label, BiConsumer<Canvas, Rectangle2D> sample) {}

    private static final int LINE = Canvas.LINE_HEIGHT;
    private static final int KEY_WIDTH = 26;
    private static final int KEY_HEIGHT = 19;
    private static final int MOST_KEYS = 24;
    private static final int SLANT = 45;

    final Canvas canvas;
    final Rectangle2D area;
    private final Scale across;
    private final Scale up;
    private final double rowLabelWidth;

    ChartFrame(int width, int dataHeight, Scale across, Scale up, List<Key> keys) {
        this.across = across;
        this.up = up;
        List<String> upTitle = Canvas.wrap(up.title(), dataHeight);
        rowLabelWidth = Math.min(widest(up), width / 3.0);
        double left = Math.ceil(LINE * upTitle.size() + 16 + rowLabelWidth);
        double right = across.categorical() ? 4 : Math.ceil(widest(across) / 2 + 1);
        double slot = (width - left - right) / Math.max(1, across.ticks().size());
        boolean slanted = across.categorical() && !fitsLevel(slot);
        double slantedWidth = Math.min(Math.min(widest(across), 190), (left + slot / 2) * 1.9);
        if (slanted) {
            left = Math.ceil(Math.max(left, 0.72 * slantedWidth - slot / 2 + 8));
        }
        int dataWidth = (int) (width - left - right);
        double labelHeight = slanted ? 0.72 * slantedWidth + 10 : LINE * (across.categorical() ? mostLines(slot) : 1);
        List<String> title = across.title().isEmpty() ? List.of() : Canvas.wrap(across.title(), dataWidth);

        List<Key> listed = listed(keys, dataWidth);
        List<Rectangle2D> boxes = flow(listed, left, width);
        double top = boxes.isEmpty() ? 8 : boxes.get(boxes.size() - 1).getMaxY() + 12;
        area = new Rectangle2D.Double(left, top, dataWidth, dataHeight);
        double titleTop = area.getMaxY() + 12 + labelHeight;
        canvas = new Canvas(width, (int) titleTop + LINE * title.size() + 2);

        for (int i = 0; i < listed.size(); i++) {
            Rectangle2D box = boxes.get(i);
            listed.get(i).sample().accept(canvas, box);
            canvas.text(listed.get(i).label(), box.getMaxX() + 5, box.getCenterY(), 0, Look.INK);
        }
        for (int i = 0; i < upTitle.size(); i++) {
            canvas.turnedText(
                    upTitle.get(i), left - rowLabelWidth - 8 - LINE * (upTitle.size() - i), area.getCenterY(), 0.5, 90);
        }
        lines(title, area.getCenterX(), titleTop + 7);
        labelRows();
        labelColumns(slot, slanted ? slantedWidth : 0);
    }

    double x(double share) {
        return area.getX() + share * area.getWidth();
    }

    double y(double share) {
        return area.getMaxY() - share * area.getHeight();
    }

    /** The rectangle between two corners, given in shares of the axes. */
    Rectangle2D box(double x1, double y1, double x2, double y2) {
        Rectangle2D box = new Rectangle2D.Double();
        box.setFrameFromDiagonal(x(x1), y(y1), x(x2), y(y2));
        return box;
    }

    void drawAxes() {
        canvas.rule(x(0), y(0), x(1), y(0));
        canvas.rule(x(0), y(0), x(0), y(1));
        across.tickShares().forEach(at -> canvas.rule(x(at), y(0), x(at), y(0) + 4));
        up.tickShares().forEach(at -> canvas.rule(x(0) - 4, y(at), x(0), y(at)));
    }

    Picture finish(boolean hasValues) {
        if (!hasValues) {
            canvas.text("No values to show", x(0.5), y(0.55), 0.5, Look.GREY);
        }
        return canvas.finish();
    }

    private void labelRows() {
        for (Scale.Tick tick : up.ticks()) {
            canvas.text(Canvas.shorten(tick.label(), rowLabelWidth), x(0) - 7, y(up.share(tick.value())), 1, Look.INK);
        }
    }

    /** A label that would touch the one before it is skipped. */
    private void labelColumns(double slot, double slantedWidth) {
        double room = slantedWidth > 0 ? LINE : across.categorical() ? 0 : widest(across) + 4;
        double last = Double.NEGATIVE_INFINITY;
        for (Scale.Tick tick : across.ticks()) {
            double at = x(across.share(tick.value()));
            if (at - last < room) {
                continue;
            }
            last = at;
            if (slantedWidth > 0) {
                canvas.turnedText(Canvas.shorten(tick.label(), slantedWidth), at + 2, y(0) + 10, 1, SLANT);
            } else {
                lines(
                        across.categorical() ? Canvas.wrap(tick.label(), slot - 4) : List.of(tick.label()),
                        at,
                        y(0) + 14);
            }
        }
    }

    private void lines(List<String> lines, double x, double y) {
        for (int i = 0; i < lines.size(); i++) {
            canvas.text(lines.get(i), x, y + LINE * i, 0.5, Look.INK);
        }
    }

    private boolean fitsLevel(double slot) {
        return mostLines(slot) <= 4
                && across.ticks().stream()
                        .flatMap(tick -> Canvas.wrap(tick.label(), slot - 4).stream())
                        .allMatch(line -> Canvas.widthOf(line) <= slot - 4);
    }

    private int mostLines(double slot) {
        return across.ticks().stream()
                .mapToInt(tick -> Canvas.wrap(tick.label(), slot - 4).size())
                .max()
                .orElse(1);
    }

    private static double widest(Scale scale) {
        return scale.ticks().stream()
                .mapToDouble(tick -> Canvas.widthOf(tick.label()))
                .max()
                .orElse(0);
    }

    private static List<Key> listed(List<Key> keys, int width) {
        List<Key> named = keys.stream().filter(key -> !key.label().isEmpty()).toList();
        List<Key> listed = new ArrayList<>();
        for (Key key : named.subList(0, Math.min(MOST_KEYS, named.size()))) {
            listed.add(new Key(Canvas.shorten(key.label(), width - KEY_WIDTH - 5), key.sample()));
        }
        if (named.size() > MOST_KEYS) {
            listed.add(new Key("and " + (named.size() - MOST_KEYS) + " more", (canvas, box) -> {}));
        }
        return listed;
    }

    private static List<Rectangle2D> flow(List<Key> keys, double left, double right) {
        List<Rectangle2D> boxes = new ArrayList<>();
        double x = left;
        double y = 3;
        for (Key key : keys) {
            double width = KEY_WIDTH + 5 + Canvas.widthOf(key.label());
            if (x > left && x + width > right) {
                x = left;
                y += KEY_HEIGHT;
            }
            boxes.add(new Rectangle2D.Double(x, y, KEY_WIDTH, 12));
            x += width + 16;
        }
        return boxes;
    }
}
