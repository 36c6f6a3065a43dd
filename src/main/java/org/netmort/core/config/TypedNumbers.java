package org.netmort.core.config;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds numbers that are valid YAML, but were probably typed with a decimal comma or a mark between thousands. */
final class TypedNumbers {
    private static final Pattern WHOLE = Pattern.compile("[-+]?\\d{1,9}");
    private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}\\.\\d{3}");
    private static final Pattern PADDED = Pattern.compile("0\\d+");

    private TypedNumbers() {}

    /** Whether the point may stand between thousands, as in 1.000. */
    static boolean mayBeThousands(String text) {
        return THOUSANDS.matcher(text).matches();
    }

    static String thousands(String text) {
        return "'" + text + "' is read as " + text.replaceFirst("\\.?0*$", "") + ". For thousands, write "
                + text.replace(".", "") + ".";
    }

    /** Three decimals are common, but few people end them with a zero. */
    static Node.Scalar doubting(Node.Scalar value) {
        return mayBeThousands(value.text()) && value.text().endsWith("0")
                ? doubted(value, thousands(value.text()) + " Otherwise leave out the last zero.")
                : value;
    }

    /**
     * The items of a list, with a doubt on each that may be the tail of the one before. A list with no spaces at all,
     * as on a command line, is taken as it stands unless its numbers look broken.
     *
     * @param tight the items that follow a comma with no space
     */
    static List<Node> doubting(List<Node> items, BitSet tight) {
        if (tight.isEmpty()) {
            return items;
        }
        boolean uneven = tight.cardinality() < items.size() - 1;
        boolean suspect = uneven || isJagged(items);
        List<Node> checked = new ArrayList<>(items);
        tight.stream().forEach(i -> {
            if (items.get(i) instanceof Node.Scalar tail
                    && isSplit(items.get(i - 1).inline(), tail.text())
                    && (suspect || isPadded(tail.text()))) {
                checked.set(
                        i,
                        doubted(
                                tail,
                                split(items.get(i - 1).inline(), tail.text())
                                        + " If it is two, put a space after the comma."));
            }
        });
        return checked;
    }

    static boolean isSplit(String head, String tail) {
        return WHOLE.matcher(head).matches() && tail.matches("\\d{1,9}");
    }

    static String split(String first, String second) {
        return "'" + first + "," + second + "' is read as two values. If it is one number, write " + first + "."
                + second + (second.length() == 3 && !first.equals("0") ? " or " + first + second : "") + ".";
    }

    /** Nobody writes a number of its own as 000 or 05. */
    static boolean isPadded(String text) {
        return PADDED.matcher(text).matches();
    }

    /** Whether whole numbers start small, then rise and fall, as 0,5,1,5 does. */
    private static boolean isJagged(List<Node> items) {
        if (items.size() < 3
                || !items.stream().allMatch(item -> WHOLE.matcher(item.inline()).matches())) {
            return false;
        }
        int[] values =
                items.stream().mapToInt(item -> Integer.parseInt(item.inline())).toArray();
        return Math.abs(values[0]) < 10
                && IntStream.range(1, values.length).anyMatch(i -> values[i] > values[i - 1])
                && IntStream.range(1, values.length).anyMatch(i -> values[i] < values[i - 1]);
    }

    private static Node.Scalar doubted(Node.Scalar value, String doubt) {
        Node.Origin origin = value.origin();
        return new Node.Scalar(value.text(), value.isNull(), new Node.Origin(origin.place(), origin.folder(), doubt));
    }
}
