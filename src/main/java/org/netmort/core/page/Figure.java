package org.netmort.core.page;

/**
 * A numbered chart.
 *
 * @param alt what the chart shows, for a reader who cannot see it
 */
public record Figure(Chart chart, String caption, String alt) {
    /** The caption, and a word on any value that the chart cannot show. */
    String fullCaption() {
        long hidden = chart instanceof Plot plot ? plot.offLogScale() : 0;
        if (hidden == 0) return caption;
        return caption + " Not shown on the log scale: " + Prose.count(hidden, "point") + " at or below zero.";
    }

    /** For a chart whose caption says what it shows. */
    public Figure(Chart chart, String caption) {
        this(chart, caption, caption);
    }
}
