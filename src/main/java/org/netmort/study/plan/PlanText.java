package org.netmort.study.plan;

import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.text.WordUtils;

/** The short answer for a terminal. */
final class PlanText {
    private static final int COLUMNS = 100;
    private static final int MOST_DESIGNS = 8;

    private PlanText() {}

    static String of(List<Plan> plans) {
        Plan first = plans.get(0);
        if (plans.size() > 1) {
            return wrap(PlanReport.overview(plans))
                    + PlanTables.conditions(plans).plainText() + "\n"
                    + notes(Cautions.of(first).stream()
                            .filter(caution -> plans.stream()
                                    .allMatch(plan -> Cautions.of(plan).contains(caution)))
                            .toList());
        }
        return wrap(new PlanSummary(first).paragraphs())
                + (first.choices().size() == 1
                        ? ""
                        : PlanTables.designs(first, false)
                                        .limit(MOST_DESIGNS, PlanFiles.CHOICES)
                                        .plainText() + "\n")
                + notes(Cautions.of(first));
    }

    private static String wrap(List<String> paragraphs) {
        return paragraphs.stream()
                .map(paragraph -> WordUtils.wrap(paragraph, COLUMNS, "\n", false) + "\n\n")
                .collect(Collectors.joining());
    }

    private static String notes(List<String> cautions) {
        return wrap(cautions.stream().map(caution -> "Note: " + caution).toList());
    }
}
