package org.netmort.survey.loglinear;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.netmort.core.Lists;

/**
 * Ranks models by AIC. Two to five lists have 1, 8, 113 and 6,893, and all are fitted. Six have 7,785,061, so the search
 * adds or drops the best one term until none helps, once from independence and once from all pairs.
 */
public final class ModelSearch {
    private static final int MOST_FOR_EVERY_MODEL = 5;

    /** Rounded, so that models which fit alike are ranked by their terms and not by rounding error. */
    private static final Comparator<LogLinearFit> BEST_FIRST = Comparator.comparingDouble(
                    (LogLinearFit fit) -> Math.rint(1e6 * fit.penalisedDeviance()))
            .thenComparingLong(fit -> fit.model().held());

    private ModelSearch() {}

    public static boolean triesEveryModel(int lists) {
        return lists <= MOST_FOR_EVERY_MODEL;
    }

    /** Every model that was tried, the best first. */
    public static List<LogLinearFit> ranked(double[] counts) {
        int lists = Integer.numberOfTrailingZeros(counts.length);
        List<LogLinearFit> fits = triesEveryModel(lists)
                ? Lists.mapped(everyModel(lists), model -> LogLinearFit.of(model, counts))
                : stepwise(lists, counts);
        return fits.stream().sorted(BEST_FIRST).toList();
    }

    private static List<ListModel> everyModel(int lists) {
        List<ListModel> models = new ArrayList<>(List.of(ListModel.independence(lists)));
        // A term's subsets have lower numbers, and so have had their turn.
        for (int term = 0; term < 1 << lists; term++) {
            for (ListModel model : List.copyOf(models)) {
                if (model.admits(term)) {
                    models.add(model.toggling(term));
                }
            }
        }
        return models;
    }

    private static List<LogLinearFit> stepwise(int lists, double[] counts) {
        Map<ListModel, LogLinearFit> tried = new HashMap<>();
        for (int order = 1; order <= 2; order++) {
            ListModel next = ListModel.upTo(lists, order);
            ListModel last;
            do {
                last = next;
                List<ListModel> near = new ArrayList<>(last.neighbours());
                near.add(last);
                List<LogLinearFit> fits =
                        Lists.mapped(near, model -> tried.computeIfAbsent(model, m -> LogLinearFit.of(m, counts)));
                next = Collections.min(fits, BEST_FIRST).model();
            } while (!next.equals(last));
        }
        return List.copyOf(tried.values());
    }
}
