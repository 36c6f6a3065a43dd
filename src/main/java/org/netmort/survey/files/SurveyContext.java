package org.netmort.survey.files;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.netmort.core.InputException;
import org.netmort.demography.Days;
import org.netmort.survey.Methods;

/**
 * The survey being read.
 *
 * @param prefix what stands before its keys in the analysis file
 * @param columnsSeen the names in the headers of all its tables so far
 */
public record SurveyContext(
        String name,
        String prefix,
        SurveyKeys keys,
        Codes codes,
        Methods methods,
        ReadingLog reading,
        Levels levels,
        Set<String> columnsSeen) {

    public InputException fault(String key, String problem) {
        return InputException.atKey(prefix + key, problem);
    }

    public void exclude(String what, int count, String treatment) {
        reading.exclude(new ReadingLog.Exclusion(name, what, count, treatment));
    }

    public void note(String text) {
        reading.note(prefix.isEmpty() ? text : name + ": " + text);
    }

    public void noteDesign(String text) {
        reading.noteDesign(prefix.isEmpty() ? text : name + ": " + text);
    }

    public void warn(String text) {
        reading.warn(prefix.isEmpty() ? text : name + ": " + text);
    }

    public int recallStart() {
        return keys.recallStart() == null
                ? Days.UNKNOWN
                : (int) keys.recallStart().toEpochDay();
    }

    /** Whether an estimator may be run. */
    public boolean wants(String estimator) {
        return methods.estimators().isEmpty() || methods.estimators().contains(estimator);
    }

    /** The variables that any weighting is fitted on. */
    List<String> covariates() {
        return keys.weighting().stream()
                .flatMap(each -> each.weighting().by().stream())
                .distinct()
                .toList();
    }

    /** The ages that a group in the files must not straddle. */
    public List<Integer> ageBounds() {
        boolean known = keys.knownPopulations() != null
                || keys.networks().values().stream().anyMatch(network -> network.knownPopulations() != null);
        boolean underFive = keys.respondents() != null
                && !keys.respondents().underFiveSizes().isEmpty();
        return Stream.concat(
                        known ? methods.ageGroups().stream() : Stream.empty(),
                        underFive ? Stream.of(5) : Stream.empty())
                .toList();
    }

    /** The key of a list's item; a list of one is usually written without its brackets. */
    public static String item(String key, int index, List<?> list) {
        return list.size() == 1 ? key : key + "." + (index + 1);
    }
}
