package org.netmort.io.page;

/** A table's cell. An empty one is a missing value. */
public record Cell(String text, Tone tone) {
    public static Cell of(String text) {
        return new Cell(text, Tone.PLAIN);
    }

    public static Cell pass(String text) {
        return new Cell(text, Tone.PASS);
    }

    public static Cell warn(String text) {
        return new Cell(text, Tone.WARN);
    }

    public static Cell fail(String text) {
        return new Cell(text, Tone.FAIL);
    }

    public static Cell best(String text) {
        return new Cell(text, Tone.BEST);
    }
}
