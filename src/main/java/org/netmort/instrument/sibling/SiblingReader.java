package org.netmort.instrument.sibling;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netmort.core.table.Column;
import org.netmort.demography.Sex;
import org.netmort.survey.estimation.EstimatorDefinition;
import org.netmort.survey.files.Interview;
import org.netmort.survey.files.Interviews;
import org.netmort.survey.files.Labels;
import org.netmort.survey.files.ListedPeople;
import org.netmort.survey.files.PersonColumns;
import org.netmort.survey.files.RoleTable;
import org.netmort.survey.files.SurveyContext;

/** Reads sibling histories, in either layout. */
final class SiblingReader {
    /** DHS imputes a few dates just past the interview; further than this is a fault in the file. */
    private static final int MONTHS_OF_GRACE = 12;

    private static final String PREGNANCY = "pregnancy_related";

    private SiblingReader() {}

    /** The sex of a frame that has only one. */
    static Optional<Sex> sexOfFrame(SurveyContext context, String key, List<SiblingFile> files) {
        boolean women =
                files.stream().anyMatch(file -> !file.keys().frame().female().isEmpty());
        if (!women || files.stream().allMatch(file -> file.keys().frame().male().isEmpty())) {
            return Optional.of(women ? Sex.FEMALE : Sex.MALE);
        }
        if (context.wants(EstimatorDefinition::countsRespondents)) {
            throw context.fault(
                    key + ".columns",
                    "the frame holds both sexes, so each respondent's sex is needed. Name its column as sex, or give a frame of one sex.");
        }
        return Optional.empty();
    }

    /** Reads whether the sibling in a slot of the current row died a pregnancy-related death. */
    interface PregnancyAnswer {
        Optional<Boolean> of(RoleTable sheet, PersonColumns.Slot slot);
    }

    /**
     * One set of histories for each window.
     *
     * @param recode how a DHS women's recode holds that answer; null for any other table
     */
    static List<SiblingHistories> read(
            SurveyContext context,
            Interviews interviews,
            String key,
            SiblingFile file,
            @Nullable PregnancyAnswer recode) {
        int[] months = interviews.ints(Interview::month);
        if (IntStream.of(months).allMatch(month -> month == SiblingHistories.UNKNOWN)) {
            throw context.fault(
                    "respondents.columns",
                    "sibling histories need the month of each interview. Name its column as interview_date or interview_month.");
        }
        for (int row = 0; row < months.length; row++) {
            if (months[row] == SiblingHistories.UNKNOWN) {
                interviews.incomplete(row, "month of interview");
            }
        }
        SiblingFile.Columns names = file.columns();
        ListedPeople siblings = new ListedPeople();
        PregnancyAnswer pregnancy = recode != null ? recode : (sheet, slot) -> sheet.answers.yesNo(slot.get(PREGNANCY));
        boolean asked;
        try (RoleTable sheet =
                new RoleTable(context, key, file.table().within(interviews.file.table()), names, names.respondent())) {
            PersonColumns slots =
                    new PersonColumns(sheet, SiblingFile.Columns.class, Set.of("sex", "birth_month", "death_month"));
            asked = slots.has(PREGNANCY);
            List<Column> link = interviews.link(sheet, "respondent");
            interviews.eachRow(sheet, link, row -> {
                for (PersonColumns.Slot slot : slots.filled()) {
                    sheet.attempt("siblings", () -> sibling(sheet, slot, row, months[row], pregnancy))
                            .ifPresent(siblings::add);
                }
            });
            if (siblings.size() == 0) {
                throw context.fault(
                        key, sheet.table.name() + " lists no sibling. Give the table with the sibling histories.");
            }
        }
        int[] start = siblings.start(months.length);
        int[] born = interviews.ints(Interview::birthMonth);
        byte[] sex = ListedPeople.bytes(siblings.column(2));
        int[] birth = siblings.column(3);
        int[] death = siblings.column(4);
        BirthFile births = file.births();
        MaternalAnswers summaries = asked || recode != null || births != null
                ? new MaternalAnswers(
                        related(context, ListedPeople.bytes(siblings.column(5)), asked, sex, death),
                        births == null
                                ? null
                                : births.read(context, interviews, recode != null ? key : key + ".births", months))
                : null;
        SiblingKeys keys = file.keys();
        return keys.windowMonths().stream()
                .map(window -> new SiblingHistories(
                        keys.windowMonths().size() == 1 ? keys.name() : keys.name() + "-" + window,
                        window,
                        keys.frame().eligibility(),
                        months,
                        born,
                        start,
                        sex,
                        birth,
                        death,
                        summaries))
                .toList();
    }

    /** Null if nobody answered, which would give a rate of zero, unless they were asked and no sister had died. */
    private static byte @Nullable [] related(
            SurveyContext context, byte[] answers, boolean asked, byte[] sex, int[] death) {
        boolean noneDied = IntStream.range(0, sex.length)
                .noneMatch(s -> sex[s] == Sex.FEMALE.code() && death[s] != SiblingHistories.ALIVE);
        if ((asked && noneDied)
                || IntStream.range(0, answers.length).anyMatch(s -> answers[s] != MaternalAnswers.UNKNOWN)) {
            return answers;
        }
        context.note("No answer says whether a sister's death was pregnancy-related, so there is no such rate.");
        return null;
    }

    private static int[] sibling(
            RoleTable sheet, PersonColumns.Slot slot, int row, int interview, PregnancyAnswer pregnancy) {
        int birth = month(sheet, requireNonNull(slot.get("birth_month")), interview);
        Column numbered = slot.get("line");
        int line = numbered == null ? slot.number() : sheet.formLine(row, numbered);
        int sex = sheet.answers.sex(slot.get("sex"));
        int death = death(sheet, slot, birth, interview);
        int related = sex != Sex.FEMALE.code() || death == SiblingHistories.ALIVE
                ? MaternalAnswers.UNKNOWN
                : pregnancy
                        .of(sheet, slot)
                        .map(yes -> yes ? MaternalAnswers.YES : MaternalAnswers.NO)
                        .orElse(MaternalAnswers.UNKNOWN);
        return new int[] {row, line, sex, birth, death, related};
    }

    private static int death(RoleTable sheet, PersonColumns.Slot slot, int birth, int interview) {
        Column column = requireNonNull(slot.get("death_month"));
        int death = month(sheet, column, interview);
        if (death != SiblingHistories.UNKNOWN && death < birth) {
            sheet.flag(
                    "a death before the birth",
                    column,
                    "this sibling died before being born. Correct a date, or leave it empty if it is unknown.");
        }
        if (slot.get("alive") == null) {
            return sheet.table.isMissing(column) ? SiblingHistories.ALIVE : death;
        }
        Optional<Boolean> alive = sheet.answers.yesNo(slot.get("alive"));
        if (alive.isEmpty()) {
            return SiblingHistories.UNKNOWN;
        }
        if (!alive.get()) {
            return death;
        }
        if (death == SiblingHistories.UNKNOWN) {
            return SiblingHistories.ALIVE;
        }
        sheet.flag(
                "a month of death though alive",
                column,
                "this sibling is alive but has a month of death. Correct one, or check the codes for yes and no.");
        return death;
    }

    static int month(RoleTable sheet, Column column, int interview) {
        int month = sheet.answers.month(column);
        if (interview == SiblingHistories.UNKNOWN || month <= interview + MONTHS_OF_GRACE) {
            return month;
        }
        sheet.flag(
                "a date after the interview",
                column,
                Labels.quoted(sheet.table.text(column)) + " is after the interview. Give a date or a century month code"
                        + " (January 2000 is 1201), not a year; or declare it under 'codes.dont_know'.");
        return SiblingHistories.UNKNOWN;
    }
}
