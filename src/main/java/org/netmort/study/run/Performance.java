package org.netmort.study.run;

import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.netmort.core.table.CsvTable;

/**
 * How one row's estimates did over the replicates, after Morris, White and Crowther (2019). Each measure declared here is a
 * column of results.csv, in this order and under its name in snake case.
 *
 * @param n the replicates that gave an estimate; the measures are over these
 * @param intervals those of them that gave an interval; coverage and width are over these
 * @param estimandCoverage the share of intervals that hold the estimand
 * @param detection for a true crude rate above the emergency threshold, the share of estimates above it
 * @param falseAlarm the same share, for a true rate that is not above it
 * @param intervalAbove the share of intervals that lie wholly above the threshold
 */
public record Performance(
        int n,
        int failed,
        int intervals,
        MonteCarloMeasure mean,
        MonteCarloMeasure bias,
        MonteCarloMeasure relBias,
        MonteCarloMeasure empSe,
        MonteCarloMeasure mse,

        MonteCarloMeasure modelSe,
        MonteCarloMeasure coverage,
        MonteCarloMeasure rmse,
        MonteCarloMeasure estimandCoverage,
        MonteCarloMeasure width,
        MonteCarloMeasure detection,
        MonteCarloMeasure falseAlarm,
        MonteCarloMeasure intervalAbove) {

    private static final Map<String, RecordComponent> MEASURES = new LinkedHashMap<>();

    static {
        for (RecordComponent component : Performance.class.getRecordComponents()) {
            if (component.getType() == MonteCarloMeasure.class) {
                MEASURES.put(component.getName().replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT), component);
            }
        }
    }

    /** Declares the columns that results.csv has from every command. */
    public static void columns(CsvTable<Performance> table) {
        table.number("n", Performance::n).number("failed", Performance::failed);
        for (String name : MEASURES.keySet()) {
            table.number(name, row -> row.measure(name).value())
                    .number(name + "_mcse", row -> row.measure(name).mcse());
        }
        table.number("n_intervals", Performance::intervals);
    }

    MonteCarloMeasure measure(String column) {
        try {
            return (MonteCarloMeasure) Objects.requireNonNull(MEASURES.get(column), column)
                    .getAccessor()
                    .invoke(this);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
