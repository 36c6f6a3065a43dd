package org.netmort.instrument.household;

import static org.netmort.instrument.household.HouseholdRosters.BORN;
import static org.netmort.instrument.household.HouseholdRosters.DIED;
import static org.netmort.instrument.household.HouseholdRosters.JOINED;
import static org.netmort.instrument.household.HouseholdRosters.LEFT;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmort.core.table.AgeSpan;
import org.netmort.core.table.Column;
import org.netmort.core.table.TableReader;
import org.netmort.core.table.Words;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Days;
import org.netmort.survey.files.AnswerReader;
import org.netmort.survey.files.Labels;
import org.netmort.survey.files.PersonColumns;
import org.netmort.survey.files.RoleTable;

/** One member, as a roster's row describes them. The codes are those of {@link HouseholdRosters}. */
final class RosterLine {
    private static final List<Integer> UNDER_FIVE = List.of(5);
    private static final int OLDEST_IN_MONTHS = 1500;

    /** An open group from this age on is one bar of the pyramid. */
    private static final int OLD = 80;

    private final TableReader table;
    private final int lineInFile;
    final int row;
    final int line;
    final int sex;
    final boolean unanswered;
    int age;
    boolean ageGrouped;
    boolean twoAges;
    int events;
    int birth;
    int join;
    int end;
    boolean unplaced;
    String cause;
    String place;

    private RosterLine(RoleTable sheet, PersonColumns.Slot slot, int row) {
        this.row = row;
        table = sheet.table;
        lineInFile = table.line();
        Column numbered = slot.get("line");
        line = numbered == null ? slot.number() : sheet.formLine(row, numbered);
        sex = sheet.answers.sex(slot.get("sex"));
        cause = label(sheet, slot.get("cause"));
        place = label(sheet, slot.get("place"));
        unanswered = Stream.of("born", "joined", "left", "died")
                .map(slot::get)
                .anyMatch(
                        column -> column != null && sheet.answers.yesNo(column).isEmpty());
    }

    /**
     * Empty if the member has a fault, which the table then holds.
     *
     * @param recallStart {@link Days#UNKNOWN} if the period has only a length
     */
    static Optional<RosterLine> read(
            RoleTable sheet, PersonColumns.Slot slot, int row, RosterFile.@Nullable Status status, int recallStart) {
        return sheet.attempt("household members", () -> {
            RosterLine member = new RosterLine(sheet, slot, row);
            member.readAge(sheet, slot);
            member.readEnd(sheet, slot, status);
            member.readStart(sheet, slot, recallStart);
            return member;
        });
    }

    /** The current row's people. Some programs fill a form's unused places, to its last, with 0 or "no". */
    static List<PersonColumns.Slot> members(RoleTable sheet, PersonColumns slots) {
        List<PersonColumns.Slot> filled = slots.filled();
        int people = filled.size();
        if (!slots.isNumbered() || !slots.has("sex") || people < slots.size()) return filled;
        while (people > 0 && isPadding(sheet.table, filled.get(people - 1))) people--;
        if (people < filled.size()) {
            sheet.doubt(
                    "whose last places hold no sex, and nothing but 0 or no",
                    "those places are taken as nobody. If one is a person, fill in the sex.");
        }
        return filled.subList(0, people);
    }

    private static boolean isPadding(TableReader table, PersonColumns.Slot slot) {
        return slot.columns().entrySet().stream()
                .allMatch(cell -> table.isMissing(cell.getValue())
                        || (!cell.getKey().equals("sex")
                                && Words.yesNo(table.label(cell.getValue()).orElse(table.text(cell.getValue())))
                                        .equals(Optional.of(false))));
    }

    /** A cell's value label, or else its text; empty if it is missing. */
    static String label(RoleTable sheet, @Nullable Column column) {
        if (column == null || sheet.table.isMissing(column)) return "";
        String text = sheet.table.label(column).orElse(sheet.table.text(column));
        return Character.isDigit(text.isEmpty() ? ' ' : text.charAt(0)) ? Labels.key(text) : text;
    }

    /** Months count where the years are blank or 0. Beside more years they may be only the remainder. */
    private void readAge(RoleTable sheet, PersonColumns.Slot slot) {
        Column years = slot.get("age");
        age = sheet.answers.age(years, UNDER_FIVE);
        ageGrouped = years != null
                && age >= 0
                && age < OLD
                && table.age(years).filter(AgeSpan::isGroup).isPresent();
        double months = sheet.answers.amount(slot.get("age_months"));
        if (months > OLDEST_IN_MONTHS) {
            sheet.flag(
                    "an age that cannot be read",
                    slot.get("age_months"),
                    "this is not an age in months. Correct it, or declare it under 'codes.dont_know'.");
        } else if (age <= 0 && months >= 0) {
            age = (int) (months / 12);
        } else {
            twoAges = months >= 12 && !ageGrouped && Math.abs(age - (int) (months / 12)) > 1;
        }
    }

    private void readEnd(RoleTable sheet, PersonColumns.Slot slot, RosterFile.@Nullable Status status) {
        AnswerReader answers = sheet.answers;
        int left = answers.day(slot.get("left_date"));
        int death = answers.day(slot.get("death_date"));
        if (status == null) {
            events |= answers.yesNo(slot.get("left")).orElse(left != Days.UNKNOWN) ? LEFT : 0;
            events |= answers.yesNo(slot.get("died")).orElse(death != Days.UNKNOWN) ? DIED : 0;
        } else if (status != RosterFile.Status.PRESENT) {
            events |= status == RosterFile.Status.DIED ? DIED : LEFT;
        }
        end = answers.day(slot.get("end_date"));
        if (end != Days.UNKNOWN && !has(LEFT | DIED)) contradict(sheet, slot, "end_date", "neither left nor died");
        if (left != Days.UNKNOWN && !has(LEFT | DIED)) contradict(sheet, slot, "left_date", "did not leave");
        if (death != Days.UNKNOWN && !has(DIED)) contradict(sheet, slot, "death_date", "did not die");
        int own = has(DIED) ? death : left;
        if (own != Days.UNKNOWN) end = own;
    }

    private static void contradict(RoleTable sheet, PersonColumns.Slot slot, String role, String answer) {
        sheet.flag(
                "a date of something that did not happen",
                slot.get(role),
                "this member has " + (role.startsWith("e") ? "an " : "a ") + role + " but " + answer
                        + ". Correct the answer, or remove the date.");
    }

    private void readStart(RoleTable sheet, PersonColumns.Slot slot, int recallStart) {
        birth = sheet.answers.day(slot.get("birth_date"));
        join = sheet.answers.day(slot.get("join_date"));
        events |= began(sheet, slot.get("born"), birth, recallStart) ? BORN : 0;
        events |= began(sheet, slot.get("joined"), join, recallStart) ? JOINED : 0;
        if (Days.isBefore(end, birth)) {
            sheet.flag(
                    "an end before the birth",
                    null,
                    "this member left or died before being born. Correct a date, or declare date_order.");
        }
        unplaced = recallStart == Days.UNKNOWN && Math.max(end, Math.max(birth, join)) != Days.UNKNOWN;
        if (unplaced) {
            birth = Days.UNKNOWN;
            join = Days.UNKNOWN;
            end = Days.UNKNOWN;
        }
    }

    /** The answer, or else whether the date is in the period. */
    private static boolean began(RoleTable sheet, @Nullable Column column, int day, int recallStart) {
        Optional<Boolean> answer = sheet.answers.yesNo(column);
        if (answer.isPresent() || day == Days.UNKNOWN) return answer.orElse(false);
        if (recallStart == Days.UNKNOWN) {
            sheet.flag(
                    "a date that cannot be placed in the recall period",
                    null,
                    "this member's date of birth or of joining may be in the recall period or before it. Give the day of the interview, or say yes or no under 'born' and 'joined'.");
        }
        return day >= recallStart;
    }

    HouseholdLabels.Death death() {
        int last = birth != Days.UNKNOWN && end != Days.UNKNOWN ? (end - birth) / Days.YEAR : age;
        return new HouseholdLabels.Death(row, last < 0 ? has(BORN) : AgeRange.UNDER_FIVE.contains(last), cause, place);
    }

    /** Forms may fill the cause of the living with "no" or 0. */
    boolean hasStrayCause() {
        return !has(DIED) && !cause.isEmpty() && Words.yesNo(cause).orElse(true);
    }

    boolean isNobody() {
        return sex < 0 && age < 0 && events == 0;
    }

    boolean has(int event) {
        return (events & event) != 0;
    }

    String where() {
        return table.place(lineInFile);
    }
}
