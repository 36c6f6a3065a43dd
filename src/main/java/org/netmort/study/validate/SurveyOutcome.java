package org.netmort.study.validate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.netmort.demography.RowKey;
import org.netmort.study.testbed.Target;
import org.netmort.study.wording.RowNames;
import org.netmort.survey.Survey;
import org.netmort.survey.estimation.Estimate;
import org.netmort.survey.estimation.Estimates;

/** One survey's answers, and what the estimators made of them. */
record SurveyOutcome(Survey survey, SurveyOutcome.Rows rows) {
    /** Estimates by row. A row that was not given is NaN, and so fails whatever it is compared with. */
    record Rows(Map<RowKey, Estimate> byKey) {
        static Rows of(Estimates estimates) {
            return new Rows(estimates.rows().stream().collect(Collectors.toMap(Estimate::key, row -> row)));
        }

        Estimate get(RowKey key) {
            Estimate row = byKey.get(key);
            double none = Double.NaN;
            return row != null ? row : new Estimate(key, none, none, none, none, 0, none, none, none, "");
        }

        double value(RowKey key) {
            return get(key).estimate();
        }

        /** An interval's width over its estimate, which does not depend on the level of mortality. */
        double relativeWidth(RowKey key) {
            Estimate row = get(key);
            return (row.upper() - row.lower()) / row.estimate();
        }

        /** The widest gap between some rows' estimates and what they must equal. */
        Comparison widestGap(String label, List<Target> targets, ToDoubleFunction<Target> expected) {
            List<Comparison> gaps = new ArrayList<>();
            for (Target target : targets) {
                RowKey key = target.key();
                String row = key.estimator() + " " + key.quantity().label() + ", " + RowNames.group(key);
                gaps.add(Comparison.identity(row, value(key), expected.applyAsDouble(target)));
            }
            return Comparison.widest(label, gaps);
        }

        /** An estimate over its estimand, less 1. */
        double error(Target target) {
            return value(target.key()) / target.estimand() - 1;
        }
    }
}
