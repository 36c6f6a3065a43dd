package org.netmort.analysis.read;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.Locale;
import java.util.regex.Pattern;
/** Compares the ids and categories that people type. */
final class Labels {
    /** Whole numbers by value, then all other text. */
    static final Comparator<String> ORDER =
            Comparator.comparingInt(Labels::digits).thenComparing(Comparator.naturalOrder());

    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final int LONGEST_SHOWN = 60;

    private Labels() {}

    /** Lower case, with single spaces and composed accents. */
    static String fold(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        for (int i = 0; i < lower.length(); i++) {
            if (lower.charAt(i) > ' ' && lower.charAt(i) <= '~') continue;
            return SPACES.matcher(Normalizer.normalize(lower, Normalizer.Form.NFC)).replaceAll(" ").strip();
        }
        return lower;
    }

    static String quoted(String text) {
        String shown = text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text;
        return "'" + shown.replaceAll("\\p{Cc}", " ") + "'";
    }

    private static int digits(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') return Integer.MAX_VALUE;
        }
        return text.length();
    }
}
