package org.netmort.survey.files;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;
import org.netmort.core.Numbers;
import org.netmort.core.table.AgeSpan;
import org.netmort.core.table.Column;
import org.netmort.core.table.DateOrder;
import org.netmort.core.table.SexWord;
import org.netmort.core.table.TableReader;
import org.netmort.core.table.Words;
import org.netmort.demography.Days;
import org.netmort.demography.Sex;

/** Reads the current row's answers by the questionnaire's codes. An absent column reads as an unknown answer, and so does a faulty cell within {@link RoleTable#attempt}. */
public final class AnswerReader {
    public static final int UNKNOWN = -1;

    /** A kind of fault. */
    public static final String LIKE_A_CODE = "a count that seems to be a code";

    private static final String NOT_A_DATE = "a date that cannot be read";
    private static final LocalDate FIRST_REAL_DAY = LocalDate.of(1900, 1, 2);
    private static final int OLDEST = 125;
    private static final int LARGEST_MONTH = 4000;
    private static final Pattern WHOLE = Pattern.compile("-?\\d{1,9}");

    private final RoleTable sheet;
    private final TableReader table;
    private final SurveyContext context;
    private final Set<String> female;
    private final Set<String> male;
    private final Set<String> yes;
    private final Set<String> no;
    private final Set<String> trueNumbers;
    private final Map<Column, Set<String>> unknown = new HashMap<>();
    private final Map<String, AgeSpan> groups = new HashMap<>();
    private int interviewDay = Days.UNKNOWN;
    private final SuspectCodes suspects;

    AnswerReader(RoleTable sheet, SurveyContext context) {
        this.sheet = sheet;
        table = sheet.table;
        this.context = context;
        female = folded(context.codes().female());
        male = folded(context.codes().male());
        yes = folded(context.codes().yes());
        no = folded(context.codes().no());
        trueNumbers = folded(context.keys().codes().trueNumbers());
        suspects = new SuspectCodes(table, trueNumbers);
    }

    public byte sex(@Nullable Column column) {
        return read(column, "a sex that cannot be read", Sex.UNKNOWN, this::readSex);
    }

    public Optional<Boolean> yesNo(@Nullable Column column) {
        return read(column, "an answer that is neither yes nor no", Optional.empty(), this::readYesNo);
    }

    /** Completed years, or the lower bound of a group that straddles none of the bounds. */
    public int age(@Nullable Column column, List<Integer> bounds) {
        return read(column, "an age that cannot be read", UNKNOWN, cell -> readAge(cell, bounds));
    }

    /** A number that cannot be negative; NaN when unknown. */
    public double amount(@Nullable Column column) {
        return read(column, "a number that cannot be read", Double.NaN, this::readAmount);
    }

    public int count(@Nullable Column column) {
        return read(column, "a count that cannot be read", UNKNOWN, this::readCount);
    }

    /** 1 without a column, and NaN where its cell is missing. */
    double weight(@Nullable Column column) {
        return column == null ? 1 : read(column, "a weight that cannot be read", Double.NaN, this::readWeight);
    }

    public int day(@Nullable Column column) {
        return read(
                column,
                NOT_A_DATE,
                Days.UNKNOWN,
                cell -> isUnknown(cell) ? Days.UNKNOWN : (int) date(cell).toEpochDay());
    }

    /** A century month code, given as one or as a date. */
    public int month(@Nullable Column column) {
        return read(column, NOT_A_DATE, Days.UNKNOWN, this::readMonth);
    }

    private <T> T read(@Nullable Column column, String kind, T otherwise, Function<Column, T> reader) {
        if (column == null) return otherwise;
        try {
            return reader.apply(column);
        } catch (InputException fault) {
            sheet.flag(kind, column, table.text(column), fault);
            return otherwise;
        }
    }

    public boolean isUnknown(Column column) {
        if (table.isMissing(column)) {
            return true;
        }
        String text = code(column);
        return AnswerWords.isUnknown(text)
                || table.label(column).filter(AnswerWords::isUnknown).isPresent()
                || unknown.computeIfAbsent(column, this::unknownCodes).contains(text);
    }

    private byte readSex(Column column) {
        if (table.isMissing(column)) {
            return Sex.UNKNOWN;
        }
        String code = choice(column, female, male);
        if (female.contains(code) || male.contains(code)) {
            checkDeclared(column, code, Words::sex, female.contains(code) ? SexWord.FEMALE : SexWord.MALE);
        }
        if (female.contains(code)) {
            return Sex.FEMALE.code();
        }
        if (male.contains(code)) {
            return Sex.MALE.code();
        }
        if (isUnknown(column)) {
            return Sex.UNKNOWN;
        }
        return sex(table.sex(column, declare("{female: 2, male: 1, dont_know: [9]}"))
                        .orElseThrow())
                .code();
    }

    /** A declared label comes before its code, since R numbers a factor's levels anew when it saves them. */
    private String choice(Column column, Set<String> one, Set<String> other) {
        return table.label(column)
                .map(Labels::key)
                .filter(label -> one.contains(label) || other.contains(label))
                .orElseGet(() -> code(column));
    }

    private static Sex sex(SexWord word) {
        return word == SexWord.FEMALE ? Sex.FEMALE : Sex.MALE;
    }

    private Optional<Boolean> readYesNo(Column column) {
        if (table.isMissing(column)) {
            return Optional.empty();
        }
        String code = choice(column, yes, no);
        if (yes.contains(code) || no.contains(code)) {
            checkDeclared(column, code, label -> AnswerWords.yesNo(label, sheet.roleOf(column)), yes.contains(code));
            return Optional.of(yes.contains(code));
        }
        if (isUnknown(column)) return Optional.empty();
        return AnswerWords.yesNo(table.label(column).orElse(code), sheet.roleOf(column))
                .or(() -> table.yesNo(column, declare("{yes: 1, no: 2, dont_know: [9]}")));
    }

    /** Codes are declared for a whole survey, and one of its files may number the answers the other way. */
    private <T> void checkDeclared(Column column, String declared, Function<String, Optional<T>> meaning, T expected) {
        Optional<String> label =
                table.label(column).filter(text -> !Labels.key(text).equals(declared));
        if (label.flatMap(meaning).filter(said -> !said.equals(expected)).isEmpty()) return;
        throw askAbout(
                column,
                "the file labels " + declared + " as " + Labels.quoted(label.orElseThrow())
                        + ", but the analysis declares the opposite. Declare the labels in place of the numbers.");
    }

    /** A label that is not the number's own name, as 96 for "other", shows that the number is a code. */
    private void checkLabel(Column column) {
        String label = table.label(column).orElse("");
        if (AnswerWords.namesNumber(label, code(column)) || trueNumbers.contains(Labels.key(label))) return;
        throw askAbout(
                column,
                code(column) + " is labelled " + Labels.quoted(label) + ", which is not understood. "
                        + ifUnknown(code(column)) + " If it is a true number, list its label under '" + context.prefix()
                        + "codes.true_numbers'.");
    }

    /** A fault in the codes, which dropping rows would only hide. */
    private InputException askAbout(Column column, String problem) {
        return context.fault("codes", problem)
                .placed(table.fault(column, problem).problem());
    }

    private int readAge(Column column, List<Integer> bounds) {
        if (isUnknown(column)) {
            return UNKNOWN;
        }
        String text = table.text(column);
        if (text.startsWith("-")) {
            throw table.fault(column, Labels.quoted(text) + " is negative. " + ifUnknown(text));
        }
        if (table.label(column).flatMap(AgeSpan::parse).isEmpty()) checkLabel(column);
        AgeSpan span = groups.computeIfAbsent(
                column.index() + " " + text, key -> table.age(column).orElseThrow());
        if (span.from() > OLDEST) {
            throw table.fault(column, Labels.quoted(text) + " is not an age in years. " + ifUnknown(text));
        }
        for (int bound : bounds) {
            if (span.from() >= bound || span.to() <= bound) {
                continue;
            }
            throw table.fault(
                    column,
                    "the age group " + Labels.quoted(text) + " straddles age " + bound
                            + ", where a group of the estimates starts. Give exact ages, or set age_groups to bounds that the file's groups share.");
        }
        if (!span.isGroup()) {
            suspects.watch(column, span.from());
        }
        return (int) span.from();
    }

    private double readAmount(Column column) {
        if (isUnknown(column)) {
            return Double.NaN;
        }
        checkLabel(column);
        double value = table.number(column);
        if (value < 0) {
            throw table.fault(column, Numbers.full(value) + " is negative. " + ifUnknown(Numbers.full(value)));
        }
        suspects.watch(column, value);
        return value;
    }

    private int readCount(Column column) {
        double value = readAmount(column);
        if (Double.isNaN(value)) {
            return UNKNOWN;
        }
        if (value != Math.rint(value) || value > Short.MAX_VALUE) {
            throw table.fault(
                    column,
                    Numbers.full(value) + " is not a whole number up to 32,767. " + ifUnknown(Numbers.full(value)));
        }
        suspects.counted((int) value);
        return (int) value;
    }

    private double readWeight(Column column) {
        double value = table.number(column);
        if (value < 0) {
            throw table.fault(column, "the weight " + Numbers.full(value) + " is negative. Correct it.");
        }
        return value;
    }

    private int readMonth(Column column) {
        if (isUnknown(column)) {
            return Days.UNKNOWN;
        }
        if (WHOLE.matcher(code(column)).matches()) {
            checkLabel(column);
            double code = table.number(column);
            if (Math.abs(code) <= LARGEST_MONTH) {
                return (int) code;
            }
            if (code < 10_000) {
                throw table.fault(
                        column,
                        Numbers.full(code) + " is not a century month code (January 2000 is 1201). "
                                + ifUnknown(Numbers.full(code)));
            }
        }
        return Days.centuryMonth(date(column));
    }

    /** A category of a variable; empty when missing. */
    String level(String variable, Column column) {
        if (table.isMissing(column)) {
            return "";
        }
        String text = table.label(column).orElse(table.text(column));
        if (variable.equals("sex")) {
            // So that F in one file meets female in another.
            if (female.contains(code(column))) {
                text = Sex.FEMALE.label();
            } else if (male.contains(code(column))) {
                text = Sex.MALE.label();
            } else {
                text = Words.sex(text).map(word -> sex(word).label()).orElse(text);
            }
        }
        return context.levels().spelling(variable, text);
    }

    /** Whether a number is one that questionnaires use for "don't know", and the analysis does not vouch for it. */
    public boolean mayBeCode(double value) {
        return suspects.mayBeCode(value);
    }

    /** The cause and remedy, where such a number is too large to be believed. */
    public String asCode(double value) {
        String code = Numbers.full(value);
        return code + " seems to be a code for \"don't know\", and as a number it would distort the rates. "
                + ifUnknown(code) + " If it is true, declare '" + context.prefix() + "codes: {true_numbers: [" + code
                + "]}'.";
    }

    void warnOfUndeclaredCodes() {
        suspects.warn(context);
    }

    /** The day of the interview that the current row belongs to. */
    void interviewedOn(int day) {
        interviewDay = day;
    }

    private LocalDate date(Column column) {
        DateOrder order = context.keys().dateOrder();
        String key = context.prefix() + "date_order";
        LocalDate date = table.date(column, order, key).orElseThrow();
        if (date.getYear() >= 1899 && date.isBefore(FIRST_REAL_DAY)) {
            throw table.fault(
                    column,
                    Labels.quoted(table.text(column)) + " is what programs write for no date. "
                            + ifUnknown(table.text(column)));
        }
        if (interviewDay == Days.UNKNOWN || date.toEpochDay() < interviewDay) return date;
        if (date.toEpochDay() > interviewDay && FieldworkDates.swapped((int) date.toEpochDay()) <= interviewDay) {
            sheet.doubt(
                    "with a date after the interview",
                    date + " in " + Labels.quoted(column.name())
                            + " may have day and month swapped. If so, other dates in that column are wrong too: check them all.");
        }
        // What happened in the month of the interview came before it, wherever the middle of that month falls.
        LocalDate first = table.reportedDate(column, order, key).orElseThrow().first();
        return first.toEpochDay() > interviewDay
                ? date
                : LocalDate.ofEpochDay(Math.max(first.toEpochDay(), interviewDay - 1L));
    }

    private String code(Column column) {
        return Labels.key(table.text(column));
    }

    private Set<String> unknownCodes(Column column) {
        for (var entry : context.codes().dontKnowIn().entrySet()) {
            if (PersonColumns.pattern(entry.getKey())
                    .matcher(Labels.fold(column.name()))
                    .matches()) {
                return folded(entry.getValue());
            }
        }
        return folded(context.codes().dontKnow());
    }

    private String declare(String example) {
        return "Declare the file's codes, as in '" + context.prefix() + "codes: " + example + "'.";
    }

    private String ifUnknown(String code) {
        return "Correct it, or if it means \"don't know\" declare '" + context.prefix() + "codes: {dont_know: [" + code
                + "]}'.";
    }

    private static Set<String> folded(List<String> codes) {
        return codes.stream().map(Labels::key).collect(Collectors.toSet());
    }
}
