package org.netmort.core.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Dates in the usual English, French, Spanish and Portuguese spellings. A time of day, and its zone, are ignored. */
public final class Dates {
    /** Java's own form, which ODK and SurveyCTO may keep, has the year after the time. */
    private static final Pattern TIME = Pattern.compile(
            "(?:t|:|,? (?:a |at |a las |as )?)\\d{1,2}[:h]\\d\\d(?::\\d\\d(?:[.,]\\d+)?)? ?(?:[ap]\\.? ?m\\.?)? ?[a-z]{0,4}"
                    + " ?(?:[+-]\\d\\d(?::?\\d\\d)?)?(?: \\(.*\\))?(?=(?: \\d{4})?$)");

    private static final Pattern WEEKDAY = Pattern.compile(
            "^(?:(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun)(?:day)?|(?:lun|mar|mercre|jeu|vendre|same)di|dimanche"
                    + "|lunes|martes|miercoles|jueves|viernes|sabado|domingo|(?:segunda|terca|quarta|quinta|sexta)(?:-feira)?),? ");
    private static final Pattern OF = Pattern.compile("[\u00ba\u00b0]? del? ");
    private static final Pattern NUMERIC = Pattern.compile("(\\d{1,4})([-/. ]) ?(\\d{1,2})\\2 ?(\\d{1,4})");
    private static final Pattern COMPACT = Pattern.compile("((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)");
    private static final Pattern MONTH_SECOND =
            Pattern.compile("(\\d{4}|\\d{1,2})(?:st|nd|rd|th|er)?[-/. ]?([a-z]{3,10})[-/., ]{0,2}(\\d{1,4})");
    private static final Pattern MONTH_FIRST =
            Pattern.compile("([a-z]{3,10})[-/. ]{0,2}(\\d{1,2})(?:st|nd|rd|th)?[-/., ]{1,2}(\\d{2,4})");
    /** "March 23" and "23-Mar" may be days with no year, and 2023.1 is January or October. */
    private static final List<Pattern> MONTH_ONLY = Stream.of(
                    "(?<year>\\d{4})[-/m](?<month>\\d{1,2})",
                    "(?<year>\\d{4})[-/. ]?(?<month>[a-z]{3,10})\\.?",
                    "(?<month>\\d{1,2}|[a-z]{3,10})[-/., ]{1,2}(?<year>\\d{4})",
                    "(?<month>[a-z]{3,10})(?<year>\\d{4})",
                    "(?<month>[a-z]{3,10})\\.?[-/](?<year>\\d\\d)")
            .map(Pattern::compile)
            .toList();

    private static final List<String> MONTHS =
            List.of(("january february march april may june july august september october november december"
                            + " janvier fevrier mars avril mai juin juillet aout septembre octobre novembre decembre"
                            + " enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre"
                            + " janeiro fevereiro marco abril maio junho julho agosto setembro outubro novembro dezembro")
                    .split(" ", -1));
    private static final int LONGEST = 90;
    /** Excel's rule for two-digit years: 29 is 2029 and 30 is 1930. */
    private static final int PIVOT = 30;

    private Dates() {}

    /** Empty unless the text is a real date. With {@link DateOrder#DETECT}, also empty if it could be two dates. */
    public static Optional<LocalDate> parse(String text, DateOrder order) {
        if (text.length() > LONGEST) return Optional.empty();
        String date = bare(text);
        Matcher m = NUMERIC.matcher(date);
        if (m.matches()) return numeric(m, order);
        if (m.usePattern(COMPACT).matches()) return of(m.group(1), Integer.parseInt(m.group(2)), m.group(3));
        if (m.usePattern(MONTH_FIRST).matches()) return of(m.group(3), month(m.group(1)), m.group(2));
        if (m.usePattern(MONTH_SECOND).matches()) {
            boolean yearFirst = m.group(1).length() == 4
                    || (order == DateOrder.YMD && m.group(3).length() <= 2);
            return of(m.group(yearFirst ? 1 : 3), month(m.group(2)), m.group(yearFirst ? 3 : 1));
        }
        return order == DateOrder.EXCEL
                ? fromExcel(DecimalMark.POINT.parse(date.replace(',', '.')), false)
                : Optional.empty();
    }

    /** Empty unless the text is a month and a year with no day, such as 2023-03, 03/2023 or Mar-23. */
    static Optional<YearMonth> parseMonth(String text) {
        String date = text.length() > LONGEST ? "" : bare(text);
        return MONTH_ONLY.stream()
                .map(form -> form.matcher(date))
                .filter(Matcher::matches)
                .findFirst()
                .flatMap(m -> of(m.group("year"), month(m.group("month")), "1"))
                .map(YearMonth::from);
    }

    /** The date under each order that could be meant. Empty when the spelling needs no order, or fits none. */
    static Map<DateOrder, LocalDate> readings(String text) {
        Map<DateOrder, LocalDate> readings = new EnumMap<>(DateOrder.class);
        Matcher m = NUMERIC.matcher(text.length() > LONGEST ? "" : bare(text));
        if (!m.matches() || m.group(1).length() == 4) return readings;
        for (DateOrder order : List.of(DateOrder.DMY, DateOrder.MDY, DateOrder.YMD)) {
            // A two-digit year comes first only in shortened ISO dates, such as 19-08-07.
            if (order == DateOrder.YMD && !m.group(2).equals("-")) continue;
            numeric(m, order).ifPresent(date -> readings.put(order, date));
        }
        return readings;
    }

    /** Counts start at 61, after the 29 February 1900 that Excel believes in. */
    static Optional<LocalDate> fromExcel(double days, boolean from1904) {
        if (!(days >= (from1904 ? 1 : 61) && days < 110_000)) return Optional.empty();
        LocalDate origin = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
        return Optional.of(origin.plusDays((long) (days + 1e-8)));
    }

    private static String bare(String text) {
        String day = TIME.matcher(CellText.fold(text)).replaceFirst("");
        return OF.matcher(WEEKDAY.matcher(day).replaceFirst("")).replaceAll(" ").replace("setiem", "septiem");
    }

    private static Optional<LocalDate> numeric(Matcher m, DateOrder order) {
        return switch (m.group(1).length() == 4 ? DateOrder.YMD : order) {
            case YMD -> of(m.group(1), Integer.parseInt(m.group(3)), m.group(4));
            case DMY -> of(m.group(4), Integer.parseInt(m.group(3)), m.group(1));
            case MDY -> of(m.group(4), Integer.parseInt(m.group(1)), m.group(3));
            case DETECT, EXCEL -> {
                Set<LocalDate> dates = new HashSet<>(readings(m.group()).values());
                yield dates.size() == 1 ? dates.stream().findFirst() : Optional.empty();
            }
        };
    }

    /** From 1; 0 when the word starts the name of no month, or of two ("jui"). */
    private static int month(String word) {
        if (Character.isDigit(word.charAt(0))) return Integer.parseInt(word);
        int[] months = IntStream.range(0, MONTHS.size())
                .filter(i -> MONTHS.get(i).startsWith(word))
                .map(i -> i % 12 + 1)
                .distinct()
                .toArray();
        return months.length == 1 ? months[0] : 0;
    }

    private static Optional<LocalDate> of(String yearText, int month, String day) {
        int year = Integer.parseInt(yearText);
        if (yearText.length() == 2) year += year < PIVOT ? 2000 : 1900;
        if (year < 1800 || year > 2200 || day.length() > 2) return Optional.empty();
        try {
            return Optional.of(LocalDate.of(year, month, Integer.parseInt(day)));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }
}
