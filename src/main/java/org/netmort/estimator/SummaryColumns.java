package org.netmort.estimator;

import static org.netmort.instrument.sibling.SiblingHistories.YEAR;

import java.util.List;
import org.netmort.core.compute.Groups;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Cells;
import org.netmort.demography.Sex;
import org.netmort.instrument.sibling.MaternalAnswers;
import org.netmort.instrument.sibling.SiblingHistories;
import org.netmort.survey.Respondents;
import org.netmort.survey.estimation.RespondentColumns;

/** Siblings' deaths and months in five-year groups, and after them what pregnancy-related mortality needs besides. */
final class SummaryColumns implements RespondentColumns {
    static final int GROUPS = 7;

    private static final Cells CELLS = new Cells(List.of(15, 20, 25, 30, 35, 40, 45, 50));
    private static final int YOUNGEST = AgeRange.CHILDBEARING.from();
    private static final int YEARS = 5;

    /** Each has a column for every group. The months and the women are the respondents themselves. */
    enum Count {
        PREGNANCY_RELATED,
        BIRTHS,
        OWN_MONTHS,
        WOMEN
    }

    private final SiblingHistories histories;
    private final MaternalAnswers answers;
    private final Respondents respondents;
    private final SiblingMonths siblings;

    SummaryColumns(SiblingHistories histories, MaternalAnswers answers, Respondents respondents) {
        this.histories = histories;
        this.answers = answers;
        this.respondents = respondents;
        siblings = new SiblingMonths(histories, respondents, CELLS, false, false);
    }

    static AgeRange ages(int group) {
        return new AgeRange(YOUNGEST + YEARS * group, YOUNGEST + YEARS * (group + 1));
    }

    int deaths(Sex sex, int group) {
        return SiblingMonths.deaths(CELLS.indexOf(sex.code(), ages(group).from()));
    }

    int months(Sex sex, int group) {
        return SiblingMonths.months(CELLS.indexOf(sex.code(), ages(group).from()));
    }

    int respondents() {
        return siblings.respondents();
    }

    int of(Count count, int group) {
        return siblings.width() + count.ordinal() * GROUPS + group;
    }

    @Override
    public int width() {
        return siblings.width() + Count.values().length * GROUPS;
    }

    @Override
    public void tally(int row, Sink sink) {
        int interview = histories.interview()[row];
        if (interview == SiblingHistories.UNKNOWN) return;
        siblings.tally(row, sink);
        byte[] related = answers.pregnancyRelated();
        for (int s = histories.start()[row]; related != null && s < histories.start()[row + 1]; s++) {
            if (related[s] == MaternalAnswers.YES && histories.sex()[s] == Sex.FEMALE.code()) {
                addOne(Count.PREGNANCY_RELATED, histories.ageAtDeathInWindow(row, s), sink);
            }
        }
        if (respondents.sex()[row] != Sex.FEMALE.code()) return;
        addOne(Count.WOMEN, respondents.age()[row], sink);
        Groups births = answers.births();
        int born = histories.respondentBirth()[row];
        if (births == null || born == SiblingHistories.UNKNOWN) return;
        int first = interview - histories.windowMonths();
        for (int k = 0; k < births.size(row); k++) {
            int month = births.get(row, k);
            if (month >= first && month < interview) addOne(Count.BIRTHS, (month - born) / YEAR, sink);
        }
        for (int group = 0; group < GROUPS; group++) {
            int from = born + (YOUNGEST + YEARS * group) * YEAR;
            int months = Math.min(interview, from + YEARS * YEAR) - Math.max(first, from);
            if (months > 0) sink.add(of(Count.OWN_MONTHS, group), months);
        }
    }

    private void addOne(Count count, int age, Sink sink) {
        if (AgeRange.CHILDBEARING.contains(age)) sink.add(of(count, (age - YOUNGEST) / YEARS), 1);
    }
}
