package org.netmort.core.table;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.netmort.core.Numbers;

/** The text of cells: trimming, comparing, quoting in messages, and keeping it from being run as a formula. */
final class CellText {
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern SIGNED_NUMBER = Pattern.compile("[+-]\\d*+\\.?\\d*+(?<=\\d)([eE][+-]?\\d++)?");
    private static final Set<String> MISSING =
            Set.of("NA", "na", "N/A", "n/a", "#N/A", "NULL", "null", "---", "<NA>", "NaT", "#NULL!");
    private static final int LONGEST_SHOWN = 60;

    private CellText() {}

    /** Removes spaces at both ends, with the no-break and zero-width ones that come from pasting. */
    static String trim(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isSpace(text.charAt(from))) from++;
        while (to > from && isSpace(text.charAt(to - 1))) to--;
        return text.substring(from, to);
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || (c >= 0xA0 && (Character.isSpaceChar(c) || c == 0xFEFF || c == 0x200B));
    }

    /** The form in which names and words are compared: lower case, single spaces, no accents. */
    static String fold(String text) {
        String lower = trim(text).toLowerCase(Locale.ROOT);
        for (int i = 0; i < lower.length(); i++) {
            if (lower.charAt(i) <= ' ' || lower.charAt(i) > '~') {
                String bare = ACCENTS.matcher(Normalizer.normalize(lower, Normalizer.Form.NFD))
                        .replaceAll("");
                return SPACES.matcher(bare).replaceAll(" ");
            }
        }
        return lower;
    }

    /** Empty, as R, pandas, Excel, SPSS, CommCare or a database writes it, or one of Stata's "." and ".a" to ".z". */
    static boolean isMissing(String text) {
        if (text.isEmpty()) return true;
        if (text.charAt(0) == '.') {
            return text.length() == 1 || (text.length() == 2 && text.charAt(1) >= 'a' && text.charAt(1) <= 'z');
        }
        return text.length() <= 6 && text.charAt(0) != '0' && MISSING.contains(text);
    }

    /** A stored number as text, with no exponent, so that a long id reads as it does in a text file. */
    static String plain(double value) {
        String text = Numbers.full(value);
        return text.indexOf('E') < 0
                ? text
                : new BigDecimal(text).stripTrailingZeros().toPlainString();
    }

    static String quoted(String text) {
        return "'" + shortened(text) + "'";
    }

    static String shortened(String text) {
        String shown = text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text;
        return shown.replaceAll("\\p{Cc}", " ");
    }

    /** Puts an apostrophe before text that a spreadsheet would run, or that already looks guarded. */
    static String guard(String text) {
        return looksLikeFormula(text) ? "'" + text : text;
    }

    static String unguard(String text) {
        return text.startsWith("'") && looksLikeFormula(text.substring(1)) ? trim(text.substring(1)) : text;
    }

    private static boolean looksLikeFormula(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '=' || c == '@') return true;
            if (c == '+' || c == '-') return !SIGNED_NUMBER.matcher(text).matches();
            if (c != '\'' && !isSpace(c)) return false;
        }
        return false;
    }
}
