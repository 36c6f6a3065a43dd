package org.netmort.instrument.household;

import org.jspecify.annotations.Nullable;
import org.netmort.survey.AnswerSet;
import org.netmort.survey.Survey;

/** What households said of their members: one by one, or as totals. */
public sealed interface HouseholdAnswers extends AnswerSet permits HouseholdRosters, HouseholdTotals {
    /** The name in the network column, where no key gives another. */
    String USUAL_NAME = "household";

    static @Nullable HouseholdAnswers in(Survey survey) {
        return survey.answers(HouseholdAnswers.class).stream().findFirst().orElse(null);
    }

    /** How many live in a household at its interview. */
    int present(int row);

    /** Null for simulated answers. */
    @Nullable
    HouseholdLabels labels();
}
