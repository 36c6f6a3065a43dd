package org.netmort.survey.files;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.netmort.core.config.Key;
import org.netmort.core.config.KeyValues;
import org.netmort.demography.Sex;
import org.netmort.survey.AnswerSet;
import org.netmort.survey.Dataset;
import org.netmort.survey.Methods;

/**
 * A record of {@link Key} components that name files of answers. Its keys stand among each survey's in an analysis. If
 * it is not given, nothing but its key is asked of it.
 */
public interface AnswerSource {
    /** The key that names its table. */
    String key();

    boolean isGiven(@Nullable RespondentFile respondents);

    List<? extends AnswerSet> read(SurveyContext context, Interviews interviews);

    /**
     * The keys of a whole analysis, if a file that came with none is plainly in this source's format. It is asked of a
     * source that is not given. The user's --set is applied afterwards.
     */
    default Optional<KeyValues> recognise(BareFile file) {
        return Optional.empty();
    }

    /** Refuses the survey's other keys if they do not suit it, before any file is opened. */
    default void checkKeys(SurveyKeys survey) {}

    /** Refuses, or warns of, what shows only in the finished dataset. */
    default void check(SurveyContext context, Dataset dataset) {}

    /** The analysis's codes, with any that the format itself fixes. */
    default Codes codes(Codes own) {
        return own;
    }

    /** The ages that a group in the files must not straddle. */
    default List<Integer> ageBounds(Methods methods, RespondentFile respondents) {
        return List.of();
    }

    /** The sex of all the respondents, where no column gives it but these keys do. */
    default Optional<Sex> sexOfRespondents(SurveyContext context) {
        return Optional.empty();
    }

    /** Whether a respondent's month of birth is read even where their age is known. */
    default boolean needsBirthMonths() {
        return false;
    }

    /** Whether the rows are households, which are not resampled by month as a quota sample's are. */
    default boolean samplesHouseholds() {
        return false;
    }

    /** What to call it, if it is a whole survey that nothing else may join. */
    default Optional<String> standalone() {
        return Optional.empty();
    }

    /** A source whose own tables describe the interviews, when the survey names no respondents. */
    interface WithInterviews extends AnswerSource {
        Interviews interviews(SurveyContext context);
    }

    /** A source that, when the survey names no respondents, covers a whole area as one row, with nothing sampled. */
    interface OfWholeArea extends AnswerSource {
        AnswerSet readWhole(SurveyContext context);
    }
}
