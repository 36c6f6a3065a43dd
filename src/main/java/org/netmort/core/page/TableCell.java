package org.netmort.core.page;

/** A table's cell. An empty one is a missing value. */
public record TableCell(String text, Tone tone) {
    public static TableCell of(String text) {
        return new TableCell(text, Tone.PLAIN);
    }

    public static TableCell pass(String text) {
        return new TableCell(text, Tone.PASS);
    }

    public static TableCell warn(String text) {
        return new TableCell(text, Tone.WARN);
    }

    public static TableCell fail(String text) {
        return new TableCell(text, Tone.FAIL);
    }

    public static TableCell best(String text) {
        return new TableCell(text, Tone.BEST);
    }
}
