package org.netmort.survey.files;

import java.util.List;
import java.util.OptionalDouble;
import org.netmort.core.config.KeyValues;
import org.netmort.survey.AnswerSet;
import org.netmort.survey.Survey;
import org.netmort.survey.statistics.Measurements;

/** How one instrument's answers are named in an analysis, read, written, and imitated by a starting scenario. */
public interface InstrumentFiles {
    Class<? extends AnswerSet> answers();

    /** A record of keys for each form in which the answers may come. A new file format is one more of these. */
    List<Class<? extends AnswerSource>> sources();

    /** Writes the answers of a survey that has some, and gives the keys that read them back. */
    KeyValues write(SurveyOutput out);

    /** Adds what it knows of the respondents themselves to their table, after their sex, age and date. */
    default void describeRespondents(SurveyOutput out) {}

    /** Adds the keys by which a scenario asks these questions as the analysed surveys did. Some of them have answers. */
    void draft(ScenarioDraft draft);

    /** Adds the statistics of one of its sets of answers, real or simulated, to which a twin is fitted. */
    default void measure(AnswerSet answers, Measurements out) {}

    /** A setting that would bias its estimates, to show how one is added. */
    default String exampleViolation() {
        return "violations.frame_coverage=0.8";
    }

    /** Whether a household answers, and not a person on the frame. */
    default boolean asksHouseholds() {
        return false;
    }

    /** The mean number present in a household, if these answers give it. */
    default OptionalDouble householdSize(Survey survey) {
        return OptionalDouble.empty();
    }

    default boolean isIn(Survey survey) {
        return !survey.answers(answers()).isEmpty();
    }
}
