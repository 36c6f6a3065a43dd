package org.netmort.study.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.netmort.core.Numbers;
import org.netmort.core.compute.Workers;
import org.netmort.core.config.Field;
import org.netmort.core.page.Prose;
import org.netmort.demography.RowKey;
import org.netmort.instrument.UnitCost;
import org.netmort.spi.Plugins;
import org.netmort.study.estimate.AnalysisCost;
import org.netmort.study.estimate.AnalysisFile;
import org.netmort.study.estimate.LoadedAnalysis;
import org.netmort.study.estimate.report.EstimateReport;
import org.netmort.study.run.Forecast;
import org.netmort.study.run.Preflight;
import org.netmort.study.scenario.ScenarioFile;
import org.netmort.study.score.Score;
import org.netmort.study.testbed.Workload;
import org.netmort.survey.Dataset;
import org.netmort.survey.estimation.Estimate;
import org.netmort.survey.files.BareFile;

/** What is said of a sound scenario or analysis: its size and cost, and what the user should be warned of. */
public record FileCheck(List<String> lines, List<String> warnings) {
    private static final int MOST_REASONS = 5;

    /** Refuses a file that is not sound. Only a scenario needs the workers. */
    public static FileCheck of(String source, List<String> overrides, Plugins plugins, Supplier<Workers> threads) {
        Optional<AnalysisFile> analysis = AnalysisFile.find(source);
        Optional<BareFile> replicates =
                analysis.flatMap(AnalysisFile::unknownTable).filter(table -> Score.fits(table.header()));
        if (replicates.isPresent()) {
            Score score = Score.of(Path.of(source), Score.Grouping.USUAL);
            String verdict = source + " is a table for 'netmort score', with "
                    + Prose.count(score.groups().size(), "group") + " of rows.";
            return new FileCheck(
                    Stream.concat(Stream.of(verdict), score.notes().stream()).toList(), List.of());
        }
        if (analysis.isPresent()) {
            return analysis(source, analysis.get().read(overrides, plugins));
        }
        try (Workers workers = threads.get()) {
            return scenario(source, Rehearsal.of(source, overrides, plugins, workers), workers.threads());
        }
    }

    /** Every file has been read by now, so an analysis that passes will run. */
    private static FileCheck analysis(String source, LoadedAnalysis loaded) {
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
        lines.add("  memory       about " + megabytes(Math.round(effort.bytes())));
        lines.add("  time         roughly " + Prose.duration(effort.seconds()));
        lines.addAll(loaded.reading().notes());
        loaded.reading()
                .exclusions()
                .forEach(each ->
                        lines.add(Numbers.count(each.count()) + " " + each.what() + ": " + each.treatment() + "."));
        List<String> warnings = new ArrayList<>(loaded.reading().warnings());
        // A blend's weights may await the bootstrap.
        rows.stream()
                .filter(row ->
                        !Double.isFinite(row.estimate()) && !row.key().network().contains(RowKey.PLUS))
                .map(Estimate::note)
                .distinct()
                .limit(MOST_REASONS)
                .forEach(note -> warnings.add("some rows will have no estimate. " + note));
        return new FileCheck(lines, warnings);
    }

    private static FileCheck scenario(String source, Rehearsal.Outcome outcome, int cores) {
        Preflight work = outcome.work();
        ScenarioFile file = work.file();
        int unbuilt = file.conditions().size() - outcome.built();

        Forecast forecast = Forecast.of(work);
        String most = file.conditions().size() > 1 ? "up to " : "";
        List<String> lines = List.of(
                source + " is a valid scenario.",
                "  rates        " + file.ratesRead(),
                "  conditions   " + Numbers.count(file.conditions().size()),
                "  populations  " + Numbers.count(work.populations()),
                "  people       " + most + Numbers.count(largest(work, Workload::people)) + ", the dead included",
                "  ties         " + most + Numbers.count(largest(work, Workload::ties)),
                "  surveys      " + Numbers.count(Preflight.surveys(file)),
                "  memory       about " + megabytes(forecast.bytes()) + ", with a heap of " + megabytes(work.bytes())
                        + " of the " + megabytes(Runtime.getRuntime().maxMemory()) + " that Java may use",
                "  time         " + time(forecast.seconds(cores), cores),
                "  tried        "
                        + (unbuilt == 0
                                ? "every condition was built"
                                : Prose.count(unbuilt, "condition")
                                        + " not built, to be quick; a run may yet find a dial out of reach"));
        return new FileCheck(
                Stream.of(lines, file.profilesRead(), file.graphsRead())
                        .flatMap(List::stream)
                        .toList(),
                file.warnings());
    }

    /** The whole, and the stages that take a tenth of it or more. */
    private static String time(Map<UnitCost.Stage, Double> stages, int cores) {
        double total = stages.values().stream().mapToDouble(Double::doubleValue).sum();
        return stages.entrySet().stream()
                .filter(stage -> stage.getValue() >= total / 10)
                .sorted(Map.Entry.<UnitCost.Stage, Double>comparingByValue().reversed())
                .map(stage -> Field.word(stage.getKey()) + " " + Math.round(100 * stage.getValue() / total) + "%")
                .collect(Collectors.joining(
                        ", ", "roughly " + Prose.duration(total) + " on " + Prose.count(cores, "core") + ": ", ""));
    }

    private static long largest(Preflight work, ToLongFunction<Workload> size) {
        return work.workloads().stream().mapToLong(size).max().orElse(0);
    }

    private static String megabytes(long bytes) {
        return Numbers.count(Math.ceil(bytes / 1e6)) + " MB";
    }
}
