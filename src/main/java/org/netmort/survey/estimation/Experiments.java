package org.netmort.survey.estimation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.netmort.demography.RowKey;
import org.netmort.survey.AnswerSet;
import org.netmort.survey.Survey;

/** The differences between the arms of a survey experiment. */
final class Experiments {
    private Experiments() {}

    /** For one estimator's rows: each rate and probability of an arm, less the same of each later arm. */
    static List<RowRecipe> differences(Survey survey, List<RowRecipe> rows) {
        List<String> arms = survey.answers().stream()
                .filter(AnswerSet::isArm)
                .map(AnswerSet::name)
                .toList();
        List<RowRecipe> differences = new ArrayList<>();
        if (arms.size() < 2) return differences;
        Map<RowKey, RowRecipe.Direct> rates = new LinkedHashMap<>();
        for (RowRecipe row : rows) {
            if (row instanceof RowRecipe.Direct direct && row.key().quantity().isRisk()) {
                rates.put(row.key(), direct);
            }
        }
        for (int a = 0; a < arms.size(); a++) {
            for (String other : arms.subList(a + 1, arms.size())) {
                for (RowRecipe.Direct first : rates.values()) {
                    RowRecipe.Direct second = rates.get(first.key().withNetwork(other));
                    if (second == null || !first.key().network().equals(arms.get(a))) continue;
                    differences.add(new RowRecipe.Difference(
                            first.key().withNetwork(arms.get(a) + RowKey.MINUS + other), first, second));
                }
            }
        }
        return differences;
    }
}
