package org.netmort.demography;

import org.jspecify.annotations.Nullable;

/** Ages in completed years, from one up to but not including another. */
public record AgeRange(int from, int to) {
    /** The end of a range that has none. */
    public static final int OPEN = 1000;

    public static final AgeRange ALL = new AgeRange(0, OPEN);
    public static final AgeRange UNDER_FIVE = new AgeRange(0, 5);
    public static final AgeRange CHILDBEARING = new AgeRange(15, 50);
    public static final AgeRange NONE = new AgeRange(0, 0);

    /** A range whose end may be left out. */
    public static AgeRange of(int from, @Nullable Integer to) {
        return new AgeRange(from, to == null ? OPEN : to);
    }

    public boolean contains(int age) {
        return age >= from && age < to;
    }

    /** The years that two ranges share. */
    public int overlap(AgeRange other) {
        return Math.max(0, Math.min(to, other.to) - Math.max(from, other.from));
    }

    /** As demographers write it: 15-24, or 65+. */
    public String label() {
        if (to == OPEN) return from == 0 ? "all ages" : from + "+";
        return from + "-" + (to - 1);
    }
}
