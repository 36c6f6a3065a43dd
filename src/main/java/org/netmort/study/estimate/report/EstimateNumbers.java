package org.netmort.study.estimate.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.netmort.core.Numbers;
import org.netmort.core.page.Prose;
import org.netmort.demography.TargetDefinition;
import org.netmort.study.wording.Approach;
import org.netmort.survey.Methods;
import org.netmort.survey.estimation.Estimate;

/** How the estimate report shows values. Probabilities are percentages. */
final class EstimateNumbers {

    private EstimateNumbers() {}

    static String value(TargetDefinition quantity, double value) {
        if (quantity.isProbability()) {
            return Numbers.percent(value);
        }
        return quantity == TargetDefinition.DEATHS ? Numbers.count(value) : Numbers.three(value * quantity.shownPer());
    }

    static String value(Estimate row) {
        return value(row.key().quantity(), row.estimate());
    }

    /** Empty when either end is missing. */
    static String span(TargetDefinition quantity, double low, double high) {
        return Prose.span(low, high, value -> value(quantity, value));
    }

    static String factors(double low, double high) {
        return Prose.span(low, high, Numbers::three);
    }

    static String interval(Estimate row) {
        return span(row.key().quantity(), row.lower(), row.upper());
    }

    static String level(Methods methods) {
        return Numbers.givenPercent(methods.confidence()) + " interval";
    }

    /** Rows by their method, in order. */
    static Map<Approach, List<Estimate>> byMethod(List<Estimate> rows) {
        return rows.stream()
                .collect(Collectors.groupingBy(row -> Approach.of(row.key()), LinkedHashMap::new, Collectors.toList()));
    }
}
