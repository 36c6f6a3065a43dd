package org.netmort.instrument.sibling;

import java.util.List;
import org.netmort.core.compute.Groups;
import org.netmort.core.compute.Rows;
import org.netmort.demography.Eligibility;
import org.netmort.survey.AnswerSet;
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
        int[] death)
        implements AnswerSet {
    public static final int UNKNOWN = Integer.MIN_VALUE;
    public static final int ALIVE = Integer.MAX_VALUE;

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
                Rows.pick(death, picked));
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
}
