package org.netmort.core.config;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.netmort.core.InputException;
import org.netmort.core.Numbers;
import org.netmort.core.Spelling;

/** Reads single values, strictly: what is not plainly a number, a date or a listed word is refused. */
final class Scalars {
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(\\d[\\d_]{0,30}(\\.\\d{0,30})?|\\.\\d{1,30})([eE][-+]?\\d{1,3})?");

    private Scalars() {}

    static Object read(Node node, Class<?> type, Key key, String path) {
        if (type == double.class || type == Double.class) return number(node, key, path);
        if (type == int.class || type == Integer.class) return (int) whole(node, key, path, Integer.MAX_VALUE);
        if (type == long.class || type == Long.class) return whole(node, key, path, Long.MAX_VALUE);
        String text = text(node, path);
        if (type == String.class) return text;
        if (type == boolean.class || type == Boolean.class) return flag(text, path);
        if (type == Path.class) return path(node, text, path);
        if (type == LocalDate.class) return date(text, path);
        if (type.isEnum()) return choice(text, type, path);
        throw new IllegalStateException("A setting cannot be a " + type);
    }

    private static String text(Node node, String path) {
        if (node instanceof Node.Scalar scalar && !scalar.isNull()) {
            return scalar.text().strip();
        }
        throw InputException.atKey(path, "this needs a single value, not '" + node.inline() + "'.");
    }

    static double number(Node node, Key key, String path) {
        String text = text(node, path);
        double value = NUMBER.matcher(text).matches() ? Double.parseDouble(text.replace("_", "")) : Double.NaN;
        if (!Double.isFinite(value)) {
            throw InputException.atKey(
                    path, "'" + text + "' is not a finite number. Write one such as 0.8 or 2400, with no commas.");
        }
        if (TypedNumbers.isPadded(text) && !node.origin().doubt().isEmpty()) {
            throw InputException.atKey(path, node.origin().doubt());
        }
        if (value < key.min() || value > key.max() || (key.positive() && value <= 0)) {
            throw InputException.atKey(path, text + " is out of range. Give a value " + range(key) + ".");
        }
        return value;
    }

    private static String range(Key key) {
        List<String> limits = new ArrayList<>();
        if (key.positive()) limits.add("above 0");
        if (Double.isFinite(key.min())) limits.add("of at least " + Numbers.full(key.min()));
        if (Double.isFinite(key.max())) limits.add("of at most " + Numbers.full(key.max()));
        return String.join(" and ", limits);
    }

    private static long whole(Node node, Key key, String path, long largest) {
        if (TypedNumbers.mayBeThousands(text(node, path))) {
            throw InputException.atKey(
                    path, TypedNumbers.thousands(text(node, path)) + " A whole number has no point.");
        }
        number(node, key, path);
        BigDecimal value = new BigDecimal(text(node, path).replace("_", ""));
        if (value.abs().compareTo(BigDecimal.valueOf(largest)) > 0) {
            throw InputException.atKey(
                    path, node.inline() + " is out of range. Give a value of at most " + largest + ".");
        }
        if (value.stripTrailingZeros().scale() > 0) {
            throw InputException.atKey(path, node.inline() + " is not a whole number. Round it.");
        }
        return value.longValue();
    }

    private static boolean flag(String text, String path) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "yes" -> true;
            case "false", "no" -> false;
            default -> throw InputException.atKey(path, "'" + text + "' is neither true nor false. Write one of them.");
        };
    }

    private static Path path(Node node, String text, String path) {
        try {
            return Fence.check(
                    node.origin().folder().resolve(text.replace('\\', '/')).normalize(), node, path);
        } catch (InvalidPathException e) {
            throw InputException.atKey(
                    path, "'" + text + "' cannot be a file's name here (" + e.getReason() + "). Rename the file.");
        }
    }

    private static LocalDate date(String text, String path) {
        try {
            LocalDate date = LocalDate.parse(text);
            if (date.getYear() >= 1900 && date.getYear() <= 2200) return date;
            throw InputException.atKey(path, text + " is out of range. Give a date from 1900 to 2200.");
        } catch (DateTimeParseException e) {
            throw InputException.atKey(
                    path, "'" + text + "' is not a date. Write it as year-month-day, such as 2023-01-31.");
        }
    }

    private static Object choice(String text, Class<?> type, String path) {
        Map<String, Object> choices = new LinkedHashMap<>();
        for (Object constant : type.getEnumConstants()) choices.put(Field.word((Enum<?>) constant), constant);
        Object chosen = choices.get(text.toLowerCase(Locale.ROOT));
        if (chosen != null) return chosen;
        throw InputException.atKey(
                path, "'" + text + "' is not a choice here. " + Spelling.suggest(text, choices.keySet()));
    }
}
