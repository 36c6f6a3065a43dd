package org.netmort.study.plan;

import java.util.List;
import java.util.Optional;
import org.netmort.survey.estimation.Estimate;

/** Simulates surveys of any size for one method. No two calls share a replicate, so their errors are independent. */
interface Trials {
    /** Why the population cannot give a survey of this size, if it cannot. */
    Optional<String> refusal(SurveySize size);

    /** For each new survey, the estimates of the method's rows. */
    List<List<Estimate>> survey(SurveySize size, int count);
}
