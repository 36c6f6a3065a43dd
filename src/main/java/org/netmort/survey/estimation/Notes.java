package org.netmort.survey.estimation;

/** Puts notes together. */
public final class Notes {
    private Notes() {}

    /** Both notes, without saying anything twice. */
    public static String join(String first, String second) {
        if (second.isEmpty() || first.contains(second)) return first;
        return first.isEmpty() ? second : first + " " + second;
    }
}
