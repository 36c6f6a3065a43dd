package org.netmort.study.estimate.report;

import static org.netmort.core.Lists.grouped;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.netmort.core.Numbers;
import org.netmort.core.page.TableColumns;
import org.netmort.study.wording.Amounts;
import org.netmort.study.wording.Approach;
import org.netmort.study.wording.RowNames;
import org.netmort.survey.Methods;
import org.netmort.survey.estimation.Estimate;

/** The words and columns that the parts of the estimate's report share. */
final class EstimateTables {
    static final int MOST_ROWS = 60;

    private EstimateTables() {}

    static String value(Estimate row) {
        return Amounts.everyday(row.key().quantity(), row.estimate());
    }

    static String interval(Estimate row) {
        return Amounts.span(row.key().quantity(), row.lower(), row.upper());
    }

    static String level(Methods methods) {
        return Numbers.givenPercent(methods.confidence()) + " interval";
    }

    /** Rows by their method, in order. */
    static Collection<List<Estimate>> byMethod(List<Estimate> rows) {
        return grouped(rows, row -> Approach.of(row.key())).values();
    }

    /** Starts a table with the name and value of each item's estimate. */
    static <T> TableColumns<T> start(List<T> items, Function<T, Estimate> row, boolean withMethod) {
        return TableColumns.over(items)
                .text("Quantity", item -> RowNames.heading(row.apply(item).key()))
                .text("Method", item -> RowNames.method(row.apply(item).key()))
                .onlyIf(withMethod)
                .number("Estimate", item -> value(row.apply(item)));
    }
}
