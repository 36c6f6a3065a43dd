package org.netmort.analysis.keys;

import org.netmort.io.InputException;
import org.netmort.config.Key;
import java.util.Map;
import org.netmort.methods.Methods;
import org.jspecify.annotations.Nullable;
/** An analysis file: the surveys to read, and how to estimate from them. */
public record Analysis(
        @Key(doc = "The version of this file's format.", def = "1", min = 1, max = 1) int format,
        @Key(doc = "A title for the report. Default: the name of the file's folder.") @Nullable String name,
        @Key(doc = "Fixes the bootstrap's random numbers.", def = "1") long seed,
        @Key(doc = "The survey.", inline = true) SurveyKeys survey,
        @Key(doc = "Several surveys by name, each with the keys of one: its files, sizes, weighting and codes.")
        Map<String, SurveyKeys> surveys,
        @Key(doc = "The estimators and intervals.", inline = true) Methods methods,
        @Key(doc = "Corrects the estimates for stated violations. {} gives the grid alone.") @Nullable SensitivityKeys sensitivity) {

    /** The name of the survey whose keys stand at the top of the file. */
    public static final String MAIN = "survey";

    public Analysis {
        if (!survey.hasFiles() && surveys.isEmpty()) {
            throw InputException.atKey("respondents", "an analysis needs a survey. Name its files under 'respondents', 'dhs' or 'rosters'.");
        }
        if (survey.hasFiles() && surveys.containsKey(MAIN)) {
            throw InputException.atKey("surveys." + MAIN, "the survey at the top of the file has this name. Choose another.");
        }
        surveys.forEach((each, keys) -> {
            if (keys.hasFiles()) return;
            throw InputException.atKey("surveys." + each, "name this survey's files under 'respondents', 'dhs' or 'rosters'.");
        });
    }
}
