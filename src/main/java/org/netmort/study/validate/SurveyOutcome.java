package org.netmort.study.validate;

import java.util.Map;
import java.util.stream.Collectors;
import org.netmort.demography.RowKey;
import org.netmort.study.testbed.Target;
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

        /** An estimate over its estimand, less 1. */
        double error(Target target) {
            return value(target.key()) / target.estimand() - 1;
        }
    }
}
