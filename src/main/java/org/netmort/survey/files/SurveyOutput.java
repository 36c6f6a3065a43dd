package org.netmort.survey.files;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import org.netmort.core.config.KeyValues;
import org.netmort.survey.AnswerSet;
import org.netmort.survey.Survey;

/** A survey being written as CSV files. They are written last, so that each instrument can add to the respondents'. */
public final class SurveyOutput {
    public final Survey survey;
    public final OutputTable respondents;

    /** The keys under 'respondents'. */
    public final KeyValues respondentKeys;

    private final String prefix;
    private final Map<String, OutputTable> files;

    /** Adds its tables to {@code files}, under names that start with the prefix. */
    public SurveyOutput(Survey survey, String prefix, Map<String, OutputTable> files) {
        if (survey.design().frequency() != null) {
            throw new IllegalArgumentException("A census that stands in for a sample has no files");
        }
        this.survey = survey;
        this.prefix = prefix;
        this.files = files;
        respondents = new OutputTable(survey.size()).design(survey.design());
        respondentKeys = KeyValues.of("file", save("respondents", respondents));
    }

    /** Gives the name of the table's file. */
    public String save(String name, OutputTable table) {
        String file = prefix + name + ".csv";
        for (int copy = 2; files.putIfAbsent(file, table) != null; copy++) {
            file = prefix + name + "-" + copy + ".csv";
        }
        return file;
    }

    /** As above, with the answers' name added where the survey has several of their type. */
    public String save(String name, AnswerSet answers, OutputTable table) {
        return save(
                survey.answers(answers.getClass()).size() == 1 ? name : name + "-" + fileName(answers.name()), table);
    }

    public static String fileName(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-");
    }
}
