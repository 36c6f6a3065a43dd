package org.netmort.bench.machine;

import org.netmort.core.Numbers;

/** Times and amounts of memory for people to read. A missing one is empty. */
public final class Units {
    private Units() {}

    public static String seconds(double seconds) {
        return scaled(seconds * 1e9, "ns", "us", "ms", "s");
    }

    /** How long to wait, as a sentence. */
    public static String forecast(double seconds) {
        long minutes = Math.round(seconds / 60);
        String wait =
                seconds < 40 ? "under a minute" : minutes == 1 ? "about a minute" : "about " + minutes + " minutes";
        return "This should take " + wait + ". Leave the machine idle meanwhile.";
    }

    public static String bytes(double bytes) {
        return scaled(bytes, "B", "kB", "MB", "GB");
    }

    private static String scaled(double value, String... units) {
        if (!Double.isFinite(value)) {
            return "";
        }
        int unit = 0;
        double shown = value;
        for (; shown >= 999.5 && unit < units.length - 1; unit++) {
            shown /= 1000;
        }
        return Numbers.significant(shown, 3) + " " + units[unit];
    }
}
