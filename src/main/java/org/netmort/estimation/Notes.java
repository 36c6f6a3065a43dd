package org.netmort.estimation;

/** Puts notes together. */
final class Notes {
    private Notes() {}

    /** Both notes, without saying anything twice. */
    static String join(String first, String second) {
        if (second.isEmpty() || first.contains(second)) return first;
        return first.isEmpty() ? second : first + " " + second;
    }
}
