package org.netmort.survey.files;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.Locale;
import java.util.regex.Pattern;
import org.netmort.core.page.Prose;

/** Compares the ids and categories that people type. */
public final class Labels {
    /** Whole numbers by value, then all other text. */
    public static final Comparator<String> ORDER =
            Comparator.comparingInt(Labels::digits).thenComparing(Comparator.naturalOrder());

    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern WHOLE_AS_DECIMAL =
            Pattern.compile("-?(\\d{1,15}[.,]00?|\\d([.,]\\d{1,16})?e\\+[01]\\d)");
    private static final Pattern MARKS = Pattern.compile("[\\p{M}'\u2019]");
    private static final Pattern NOT_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final int LONGEST_SHOWN = 60;

    private Labels() {}

    /** Lower case, with single spaces and composed accents. */
    public static String fold(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        for (int i = 0; i < lower.length(); i++) {
            if (lower.charAt(i) > ' ' && lower.charAt(i) <= '~') {
                continue;
            }
            return SPACES.matcher(Normalizer.normalize(lower, Normalizer.Form.NFKC))
                    .replaceAll(" ")
                    .strip();
        }
        return lower;
    }

    /** As {@link #fold}, and one spelling for a whole number: pandas writes the id 7 as 7.0, and R writes 100000 as 1e+05. */
    public static String key(String text) {
        String folded = fold(text);
        boolean marked = folded.indexOf('.') > 0 || folded.indexOf(',') > 0 || folded.indexOf('+') > 0;
        if (!marked || !WHOLE_AS_DECIMAL.matcher(folded).matches()) {
            return folded;
        }
        BigDecimal number = new BigDecimal(folded.replace(',', '.')).stripTrailingZeros();
        return number.scale() > 0 ? folded : number.toPlainString();
    }

    /** The words of a name or a label, in lower case without accents, one space apart. */
    static String words(String text) {
        String bare = MARKS.matcher(Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFD))
                .replaceAll("");
        return NOT_WORDS.matcher(bare).replaceAll(" ").strip();
    }

    /** A column's name without the groups that KoboToolbox or CommCare put before it. */
    static String lastPart(String name) {
        return name.substring(name.lastIndexOf(name.startsWith("form.") ? '.' : '/') + 1);
    }

    public static String quoted(String text) {
        String shown = text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text;
        return "'" + Prose.oneLine(shown) + "'";
    }

    private static int digits(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return Integer.MAX_VALUE;
            }
        }
        return text.length();
    }
}
