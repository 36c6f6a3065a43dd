package org.netmort.core.page;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.List;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** How a series is told from the others: by an Okabe-Ito colour, and without colour by marker, dashes and hatching. */
record Look(Color colour, Color tint, Marker marker, BasicStroke stroke, int hatching) {
    static final Color INK = new Color(0x1B1F23);
    static final Color GREY = new Color(0x555D66);
    static final Color BLUE = new Color(0x0072B2);
    static final Color VERMILION = new Color(0xD55E00);

    /** Yellow is left out, as too faint on white. */
    private static final List<Color> COLOURS = List.of(
            BLUE,
            VERMILION,
            new Color(0x009E73),
            new Color(0xCC79A7),
            new Color(0xE69F00),
            new Color(0x56B4E9),
            new Color(0x777777));

    private static final List<Marker> MARKERS = List.of(
            SeriesMarkers.CIRCLE,
            SeriesMarkers.TRIANGLE_UP,
            SeriesMarkers.SQUARE,
            SeriesMarkers.DIAMOND,
            SeriesMarkers.TRIANGLE_DOWN,
            SeriesMarkers.CROSS,
            SeriesMarkers.PLUS);
    private static final float[][] DASHES = {{}, {7, 3}, {2, 2}, {8, 3, 2, 3}, {13, 4}, {4, 5}, {8, 2, 2, 2, 2, 2}};

    /** For reference lines without a label. */
    static final Look HAIRLINE = plain(GREY, 0.8f);

    Look(Color colour, Marker marker, BasicStroke stroke, int hatching) {
        this(colour, faded(colour, 45), marker, stroke, hatching);
    }

    static Look numbered(int index) {
        int kinds = COLOURS.size();
        // Each further round of colours is paired with other shapes.
        int shape = (index + index / kinds) % kinds;
        return new Look(COLOURS.get(index % kinds), MARKERS.get(shape), stroke(1.7f, DASHES[shape]), shape);
    }

    static Look reference(int index) {
        int shape = index % DASHES.length;
        return new Look(INK, MARKERS.get((shape + 3) % MARKERS.size()), stroke(1.3f, DASHES[shape]), shape);
    }

    /** For the reference lines, which must not compete with the data. */
    static Look guideLine(int index) {
        return plain(GREY, 1, DASHES[(index + 1) % DASHES.length]);
    }

    static Look guideBand(int index) {
        return new Look(GREY, faded(GREY, 28 + 26 * (index % 4)), SeriesMarkers.NONE, stroke(1), 0);
    }

    static Look plain(Color colour, float width, float... dashes) {
        return new Look(colour, SeriesMarkers.NONE, stroke(width, dashes), 0);
    }

    static BasicStroke stroke(float width, float... dashes) {
        return new BasicStroke(
                width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes.length == 0 ? null : dashes, 0);
    }

    static Color faded(Color colour, int alpha) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), alpha);
    }
}
