package org.netmort.survey.files;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;
import org.netmort.core.table.TableSource;
import org.netmort.demography.Days;
import org.netmort.survey.Methods;
import org.netmort.survey.estimation.EstimatorDefinition;

/**
 * The survey being read.
 *
 * @param prefix what stands before its keys in the analysis file
 * @param sources those that are given
 * @param estimators all that are built in, run or not
 * @param kept wide tables whose columns in use are in memory, to be opened in place of their files
 */
public record SurveyContext(
        String name,
        String prefix,
        SurveyKeys keys,
        List<AnswerSource> sources,
        Codes codes,
        List<EstimatorDefinition> estimators,
        Methods methods,
        ReadingLog reading,
        Levels levels,
        ColumnUse columns,
        RowFaults faults,
        Map<TableFile, TableSource> kept) {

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
        return day(keys.recallStart());
    }

    public static int day(@Nullable LocalDate date) {
        return date == null ? Days.UNKNOWN : (int) date.toEpochDay();
    }

    /** Whether an estimator with some trait may be run. */
    public boolean wants(Predicate<EstimatorDefinition> trait) {
        return estimators.stream()
                .filter(trait)
                .anyMatch(each ->
                        methods.estimators().isEmpty() || methods.estimators().contains(each.label()));
    }

    /** The variables that any weighting is fitted on. */
    List<String> covariates() {
        return keys.weighting().stream()
                .flatMap(each -> each.weighting().by().stream())
                .distinct()
                .toList();
    }

    /** The ages that a group in the files must not straddle. */
    public List<Integer> ageBounds(RespondentFile respondents) {
        return sources.stream()
                .flatMap(source -> source.ageBounds(methods, respondents).stream())
                .toList();
    }

    /** The key of a list's item; a list of one is usually written without its brackets. */
    public static String item(String key, int index, List<?> list) {
        return list.size() == 1 ? key : key + "." + (index + 1);
    }
}
