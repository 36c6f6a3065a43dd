package org.netmort.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Collectors;
import org.netmort.analysis.Effort;
import org.netmort.analysis.Fieldwork;
import org.netmort.estimation.Estimate;
import org.netmort.io.Numbers;
import org.netmort.report.estimate.EstimateReport;
import org.netmort.survey.Dataset;

/** What {@code netmort check} says of an analysis. It reads every file, so an analysis that passes will run. */
final class AnalysisCheck {
    private static final double MEGABYTE = 1e6;

    private AnalysisCheck() {}

    static void print(Fieldwork fieldwork, PrintWriter out, PrintWriter err) {
        List<Estimate> rows = fieldwork.points().rows();
        out.println(fieldwork.title() + " is a valid analysis.");
        for (Dataset dataset : fieldwork.datasets()) {
            out.println((fieldwork.datasets().size() == 1 ? "Survey" : "Survey " + dataset.name()) + ": "
                    + EstimateReport.size(dataset.survey()) + "; weighting "
                    + dataset.weightings().stream()
                            .map(plan -> plan.weighting().label())
                            .collect(Collectors.joining(", "))
                    + ".");
        }
        out.println("Estimators: "
                + rows.stream().map(row -> row.key().estimator()).distinct().collect(Collectors.joining(", ")) + ".");
        Effort effort = Effort.of(fieldwork, rows.size());
        out.println("Work: " + Numbers.count(rows.size()) + " rows of estimates, with "
                + Numbers.count(fieldwork.analysis().methods().bootstrap()) + " resamples. That takes roughly "
                + Numbers.count(Math.ceil(effort.seconds())) + " s and " + Numbers.count(effort.bytes() / MEGABYTE)
                + " MB.");
        fieldwork.reading().notes().forEach(note -> out.println("Note: " + note));
        fieldwork
                .reading()
                .exclusions()
                .forEach(each -> out.println(
                        "Note: " + Numbers.count(each.count()) + " " + each.what() + ": " + each.treatment() + "."));
        fieldwork.reading().warnings().forEach(warning -> err.println("Warning: " + warning));
        rows.stream()
                .filter(row -> !Double.isFinite(row.estimate()))
                .map(Estimate::note)
                .distinct()
                .limit(5)
                .forEach(note -> err.println("Warning: some rows will have no estimate. " + note));
    }
}
