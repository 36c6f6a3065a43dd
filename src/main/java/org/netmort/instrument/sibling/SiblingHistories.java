package org.netmort.instrument.sibling;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.netmort.core.compute.Groups;
import org.netmort.core.compute.Rows;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Cells;
import org.netmort.demography.Eligibility;
import org.netmort.demography.Sex;
import org.netmort.survey.AnswerSet;
import org.netmort.survey.DeathYield;
import org.netmort.survey.Diagnostics;
import org.netmort.survey.Exclusions;
import org.netmort.survey.Methods;
import org.netmort.survey.Survey;

/**
 * Each respondent's siblings: row r's are entries {@code start[r]} up to {@code start[r + 1]}. Dates are century month
 * codes. A sibling of unknown sex, survival or dates is still listed, to be dropped and counted.
 *
 * @param frame who could have been interviewed
 * @param respondentBirth each row's own month of birth
 * @param sex sex codes
 * @param birth a month, or {@link #UNKNOWN}
 * @param death a month, {@link #ALIVE}, or {@link #UNKNOWN} when survival or the date is not known
 * @param maternal null unless the summaries of a DHS report are wanted
 */
public record SiblingHistories(
        String name,
        int windowMonths,
        Eligibility frame,
        int[] interview,
        int[] respondentBirth,
        int[] start,
        byte[] sex,
        int[] birth,
        int[] death,
        @Nullable MaternalAnswers maternal)
        implements AnswerSet {
    public static final int UNKNOWN = Integer.MIN_VALUE;
    public static final int ALIVE = Integer.MAX_VALUE;
    /** In months. */
    public static final int YEAR = 12;

    public SiblingHistories(
            String name,
            int windowMonths,
            Eligibility frame,
            int[] interview,
            int[] respondentBirth,
            int[] start,
            byte[] sex,
            int[] birth,
            int[] death) {
        this(name, windowMonths, frame, interview, respondentBirth, start, sex, birth, death, null);
    }

    public static List<SiblingHistories> in(Survey survey) {
        return survey.answers(SiblingHistories.class);
    }

    @Override
    public SiblingHistories select(int[] rows) {
        Groups entries = Rows.entries(start, rows);
        int[] picked = entries.items();
        return new SiblingHistories(
                name,
                windowMonths,
                frame,
                Rows.pick(interview, rows),
                Rows.pick(respondentBirth, rows),
                entries.start(),
                Rows.pick(sex, picked),
                Rows.pick(birth, picked),
                Rows.pick(death, picked),
                maternal == null ? null : maternal.select(rows, picked));
    }

    @Override
    public int reportedDeaths(int row) {
        int deaths = 0;
        for (int s = start[row]; s < start[row + 1]; s++) deaths += diedInWindow(row, s) ? 1 : 0;
        return deaths;
    }

    private boolean diedInWindow(int row, int sibling) {
        return death[sibling] < interview[row] && death[sibling] >= interview[row] - windowMonths;
    }

    /** Whether a sibling's sex, survival and dates are known, and agree. */
    public boolean isUsable(int sibling) {
        return sex[sibling] >= 0 && birth[sibling] != UNKNOWN && death[sibling] >= birth[sibling];
    }

    /** -1 unless the sibling can be used and died inside the window. */
    public int ageAtDeathInWindow(int row, int sibling) {
        return diedInWindow(row, sibling) && isUsable(sibling) ? (death[sibling] - birth[sibling]) / YEAR : -1;
    }

    @Override
    public Optional<Diagnostics.Network> checks(Survey survey, Cells cells) {
        DeathYield tally = new DeathYield(cells);
        for (int row = 0; row < interview.length; row++) {
            if (interview[row] == UNKNOWN) continue;
            int deaths = 0;
            for (int s = start[row]; s < start[row + 1]; s++) {
                int age = ageAtDeathInWindow(row, s);
                if (age < 0) continue;
                deaths++;
                tally.describe(sex[s], age, 1);
            }
            tally.addInterview(deaths);
        }
        return Optional.of(tally.checks(name, List.of(), List.of()));
    }

    @Override
    public List<Diagnostics.Exclusion> exclusions(Survey survey, Methods methods) {
        Exclusions counter = new Exclusions(survey, name, row -> true, start);
        AgeRange tooYoung = new AgeRange(0, methods.ageGroups().get(0));
        counter.rows("respondents with no month of interview", "left out", row -> interview[row] == UNKNOWN);
        counter.rows(
                "respondents of unknown sex or month of birth",
                "own exposure left out of sibling-gakidou-king",
                row -> respondentBirth[row] == UNKNOWN || survey.respondents().sex()[row] < 0);
        counter.entries("siblings of unknown sex", "left out", (row, s) -> sex[s] < 0);
        counter.entries(
                "other siblings whose survival or dates are unknown or impossible",
                "left out",
                (row, s) -> sex[s] >= 0 && !isUsable(s));
        counter.entries(
                "deaths in or after the month of the interview",
                "outside the window, and counted as alive to its end",
                (row, s) ->
                        isUsable(s) && death[s] != ALIVE && interview[row] != UNKNOWN && death[s] >= interview[row]);
        counter.entries(
                "deaths below the age groups",
                Exclusions.NOT_BY_AGE,
                (row, s) -> tooYoung.contains(ageAtDeathInWindow(row, s)));
        byte[] related = maternal == null ? null : maternal.pregnancyRelated();
        if (related != null) {
            counter.entries(
                    "sisters' deaths at 15-49 with no answer about pregnancy",
                    "counted as not pregnancy-related",
                    (row, s) -> related[s] == MaternalAnswers.UNKNOWN
                            && sex[s] == Sex.FEMALE.code()
                            && interview[row] != UNKNOWN
                            && AgeRange.CHILDBEARING.contains(ageAtDeathInWindow(row, s)));
        }
        return counter.list();
    }
}
