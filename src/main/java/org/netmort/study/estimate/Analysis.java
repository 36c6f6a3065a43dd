package org.netmort.study.estimate;

import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;
import org.netmort.core.config.Defaults;
import org.netmort.core.config.Field;
import org.netmort.core.config.Key;
import org.netmort.survey.Methods;
import org.netmort.survey.files.AnswerSource;

/** An analysis file: the surveys to read, and how to estimate from them. */
public record Analysis(
        @Key(doc = "The version of this file's format.", def = "1", min = 1, max = 1)
        int format,

        @Key(doc = "A title for the report. Default: the name of the file's folder.") @Nullable
        String name,

        @Key(doc = "Fixes the bootstrap's random numbers.", def = "1")
        long seed,

        @Key(doc = "The survey.", inline = true) SurveyEntry survey,

        @Key(doc = "Several surveys by name, each with the keys of one: its files, sizes, weighting and codes.")
        Map<String, SurveyEntry> surveys,

        @Key(doc = "The estimators and intervals.", inline = true)
        Methods methods,

        @Key(doc = "Corrects the estimates for stated violations. {} gives the grid alone.") @Nullable
        SensitivityKeys sensitivity) {

    /** The name of the survey whose keys stand at the top of the file. */
    public static final String MAIN = "survey";

    public Analysis {
        if (!survey.hasFiles() && surveys.isEmpty()) {
            throw InputException.atKey(
                    "respondents", "an analysis needs a survey. Name its files under " + interviewKeys() + ".");
        }
        if (!survey.hasFiles()) {
            refuseStrayKeys(survey);
        }
        if (survey.hasFiles() && surveys.containsKey(MAIN)) {
            throw InputException.atKey(
                    "surveys." + MAIN, "the survey at the top of the file has this name. Choose another.");
        }
        surveys.forEach((each, keys) -> {
            if (!keys.hasFiles()) {
                throw InputException.atKey(
                        "surveys." + each, "name this survey's files under " + interviewKeys() + ".");
            }
        });
    }

    private static String interviewKeys() {
        return SurveyEntry.choice(Stream.concat(
                Stream.of("respondents"), SurveyEntry.tables(AnswerSource.WithInterviews.class::isInstance)));
    }

    /** Surveys inherit nothing from the top of the file, so a code or a period written there would be passed over. */
    private static void refuseStrayKeys(SurveyEntry top) {
        for (Field field : Field.visible(SurveyEntry.class)) {
            if (Defaults.isChanged(top, field.name())) {
                throw InputException.atKey(
                        field.name(),
                        "this key belongs to one survey. Move it under each of the 'surveys' that it is for.");
            }
        }
    }
}
