package org.netmort.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.netmort.core.Numbers;
import org.netmort.core.page.Prose;
import org.netmort.demography.RowKey;
import org.netmort.study.estimate.AnalysisCost;
import org.netmort.study.estimate.LoadedAnalysis;
import org.netmort.study.estimate.report.EstimateReport;
import org.netmort.survey.Dataset;
import org.netmort.survey.estimation.Estimate;

/** What {@code netmort check} says of an analysis. It has read every file by then, so an analysis that passes will run. */
final class AnalysisCheck {
    private static final int MOST_REASONS = 5;

    private AnalysisCheck() {}

    /** Prints the warnings, and gives the summary. */
    static List<String> lines(String source, LoadedAnalysis loaded, PrintWriter err) {
        List<Estimate> rows = loaded.points().rows();
        List<String> lines = new ArrayList<>(List.of(source + " is a valid analysis."));
        for (Dataset dataset : loaded.datasets()) {
            lines.add("  survey       " + (loaded.datasets().size() == 1 ? "" : dataset.name() + ": ")
                    + EstimateReport.size(dataset.survey()));
            lines.add("  weightings   "
                    + dataset.weightings().stream()
                            .map(plan -> plan.weighting().label())
                            .collect(Collectors.joining(", ")));
        }
        AnalysisCost effort = AnalysisCost.of(loaded, rows.size());
        lines.add("  estimators   "
                + rows.stream().map(row -> row.key().estimator()).distinct().collect(Collectors.joining(", ")));
        lines.add("  estimates    " + Numbers.count(rows.size()) + ", with "
                + Numbers.count(loaded.analysis().methods().bootstrap()) + " resamples");
        lines.add("  memory       about " + CheckCommand.megabytes(Math.round(effort.bytes())));
        lines.add("  time         roughly " + Prose.duration(effort.seconds()));
        lines.addAll(loaded.reading().notes());
        loaded.reading()
                .exclusions()
                .forEach(each ->
                        lines.add(Numbers.count(each.count()) + " " + each.what() + ": " + each.treatment() + "."));
        loaded.reading().warnings().forEach(warning -> err.println("Warning: " + warning));
        // A blend's weights may await the bootstrap.
        rows.stream()
                .filter(row ->
                        !Double.isFinite(row.estimate()) && !row.key().network().contains(RowKey.PLUS))
                .map(Estimate::note)
                .distinct()
                .limit(MOST_REASONS)
                .forEach(note -> err.println("Warning: some rows will have no estimate. " + note));
        return lines;
    }
}
