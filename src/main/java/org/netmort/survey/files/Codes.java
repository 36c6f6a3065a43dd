package org.netmort.survey.files;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.netmort.core.InputException;
import org.netmort.core.config.Key;

/** How a questionnaire codes its answers, where it does not use plain English, French, Spanish or Portuguese words. */
public record Codes(
        @Key(doc = "What stands for female, such as 2. Numbers are never guessed.")
        List<String> female,

        @Key(doc = "What stands for male, such as 1.") List<String> male,

        @Key(doc = "What stands for yes, besides yes, oui, true and 1.")
        List<String> yes,

        @Key(doc = "What stands for no, besides no, non, false and 0.")
        List<String> no,

        @Key(
                doc =
                        "What stands for \"don't know\" in every answer (sex, age, counts, dates, yes or no), such as [98, 99]. Never applied to ids, clusters, strata or weights.")
        List<String> dontKnow,

        @Key(
                doc =
                        "Codes for \"don't know\" in single columns, in place of dont_know, such as {age: [999]}. Numbered columns are named with their #.")
        Map<String, List<String>> dontKnowIn,

        @Key(
                doc =
                        "Value labels in a column of ages, counts or months whose codes are the numbers that they seem, such as [twins]; and counts that only look like codes, such as [99].")
        List<String> trueNumbers) {

    public Codes(
            List<String> female,
            List<String> male,
            List<String> yes,
            List<String> no,
            List<String> dontKnow,
            Map<String, List<String>> dontKnowIn) {
        this(female, male, yes, no, dontKnow, dontKnowIn, List.of());
    }

    public Codes {
        distinct("male", male, female);
        distinct("no", no, yes);
    }

    private static void distinct(String key, List<String> codes, List<String> others) {
        if (!Collections.disjoint(codes, others)) {
            throw InputException.atKey(key, "one code stands for two opposite answers. Give each its own.");
        }
    }
}
