package org.netmort.study.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.netmort.core.table.CsvOut;

/** The columns that results.csv has from every command. */
final class ResultColumns {
    private record Named(String name, Function<Performance, MonteCarloMeasure> measure) {}

    private static final List<Named> MEASURES = List.of(
            new Named("mean", Performance::mean),
            new Named("bias", Performance::bias),
            new Named("rel_bias", Performance::relBias),
            new Named("emp_se", Performance::empSe),
            new Named("mse", Performance::mse),
            new Named("model_se", Performance::modelSe),
            new Named("coverage", Performance::coverage),
            new Named("rmse", Performance::rmse),
            new Named("estimand_coverage", Performance::estimandCoverage),
            new Named("width", Performance::width),
            new Named("detection", Performance::detection),
            new Named("false_alarm", Performance::falseAlarm),
            new Named("interval_above", Performance::intervalAbove));

    private ResultColumns() {}

    static List<String> names() {
        List<String> names = new ArrayList<>(List.of("truth", "estimand", "predicted", "n", "failed"));
        MEASURES.forEach(column -> names.addAll(List.of(column.name(), column.name() + "_mcse")));
        names.add("n_intervals");
        return names;
    }

    static void write(CsvOut out, double truth, double estimand, double predicted, Performance performance) {
        out.number(truth)
                .number(estimand)
                .number(predicted)
                .number(performance.n())
                .number(performance.failed());
        for (Named column : MEASURES) {
            MonteCarloMeasure measure = column.measure().apply(performance);
            out.number(measure.value()).number(measure.mcse());
        }
        out.number(performance.intervals());
    }
}
