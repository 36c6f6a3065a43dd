package org.netmort.estimator;

import static org.netmort.instrument.sibling.SiblingHistories.YEAR;

import org.netmort.demography.AgeRange;
import org.netmort.demography.Cells;
import org.netmort.instrument.sibling.SiblingHistories;
import org.netmort.survey.Respondents;
import org.netmort.survey.estimation.RespondentColumns;

/** Siblings' deaths and whole months lived, by cell, in the window before the month of the interview. */
final class SiblingMonths implements RespondentColumns {
    private final boolean byVisibility;
    private final boolean withRespondents;
    private final SiblingHistories histories;
    private final Respondents respondents;
    private final Cells cells;
    private final int youngest;
    /** The age in months at which each cell ends. */
    private final int[] end;

    SiblingMonths(
            SiblingHistories histories,
            Respondents respondents,
            Cells cells,
            boolean byVisibility,
            boolean withRespondents) {
        this.byVisibility = byVisibility;
        this.withRespondents = withRespondents;
        this.histories = histories;
        this.respondents = respondents;
        this.cells = cells;
        youngest = cells.get(0).ages().from() * YEAR;
        end = cells.all().stream()
                .mapToInt(cell -> cell.ages().to() == AgeRange.OPEN
                        ? Integer.MAX_VALUE
                        : cell.ages().to() * YEAR)
                .toArray();
    }

    static int deaths(int cell) {
        return 2 * cell;
    }

    static int months(int cell) {
        return 2 * cell + 1;
    }

    int respondents() {
        return 2 * cells.size();
    }

    @Override
    public int width() {
        return respondents() + 1;
    }

    @Override
    public void tally(int row, Sink sink) {
        int interview = histories.interview()[row];
        if (interview == SiblingHistories.UNKNOWN) return;
        sink.add(respondents(), 1);
        int first = histories.start()[row];
        int last = histories.start()[row + 1];
        int onFrame = 0;
        if (byVisibility) {
            for (int s = first; s < last; s++) onFrame += isOnFrame(s, interview) ? 1 : 0;
        }
        for (int s = first; s < last; s++) {
            if (!histories.isUsable(s)) continue;
            // Those who could report this sibling: the respondent and the others on the frame.
            int reporters = byVisibility && !withRespondents && isOnFrame(s, interview) ? onFrame : onFrame + 1;
            life(histories.sex()[s], histories.birth()[s], histories.death()[s], interview, 1.0 / reporters, sink);
        }
        int birth = histories.respondentBirth()[row];
        if (withRespondents && birth != SiblingHistories.UNKNOWN && respondents.sex()[row] >= 0) {
            life(respondents.sex()[row], birth, SiblingHistories.ALIVE, interview, 1.0 / (onFrame + 1), sink);
        }
    }

    private boolean isOnFrame(int sibling, int interview) {
        return histories.death()[sibling] == SiblingHistories.ALIVE
                && histories.isUsable(sibling)
                && histories
                        .frame()
                        .includes(
                                histories.sex()[sibling],
                                Math.floorDiv(interview - histories.birth()[sibling], YEAR));
    }

    private void life(int sex, int birth, int death, int interview, double share, Sink sink) {
        // Ages in months. The month of death counts as lived; the month of the interview does not.
        int from = Math.max(interview - histories.windowMonths() - birth, youngest);
        int to = Math.min(death, interview - 1) + 1 - birth;
        if (from >= to) return;
        int cell = cells.indexOf(sex, from / YEAR);
        for (; end[cell] < to; cell++) {
            sink.add(months(cell), end[cell] - from, share);
            from = end[cell];
        }
        sink.add(months(cell), to - from, share);
        if (death < interview) sink.add(deaths(cell), 1, share);
    }
}
