package org.netmort.study.estimate;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmort.core.compute.Seed;
import org.netmort.core.compute.Workers;
import org.netmort.core.config.Settings;
import org.netmort.spi.Plugins;
import org.netmort.study.Catalogue;
import org.netmort.study.estimate.smart.SmartFindings;
import org.netmort.survey.Dataset;
import org.netmort.survey.Diagnostics;
import org.netmort.survey.estimation.Estimates;
import org.netmort.survey.estimation.Estimation;
import org.netmort.survey.estimation.RivalModels;
import org.netmort.survey.files.ReadingLog;

/** An analysis whose files have been read and found fit for its estimators. */
public final class LoadedAnalysis {
    /** Enough for every model of four lists. */
    private static final int MOST_MODELS = 113;

    private final Settings settings;
    private final Analysis analysis;
    private final String title;
    private final ReadingLog reading = new ReadingLog();
    private final Estimation estimation;
    private final List<Dataset> datasets;
    private @Nullable List<RivalModels> rivalModels;

    private LoadedAnalysis(Settings settings, String defaultTitle, Plugins plugins) {
        this.settings = settings;
        analysis = settings.bind(Analysis.class);
        title = Objects.requireNonNullElse(analysis.name(), defaultTitle);
        estimation = Catalogue.estimation(analysis.methods(), plugins);
        estimation.checkNames();
        SensitivityKeys sensitivity = analysis.sensitivity();
        if (sensitivity != null) {
            Sensitivity.check(sensitivity);
        }
        settings.warnings().forEach(reading::warn);
        datasets = SurveyReader.read(analysis, reading);
        estimation.check(datasets);
        // A threshold that no row can meet is refused now, and not after the bootstrap.
        if (sensitivity != null) {
            sensitivity(estimation.points(datasets));
        }
    }

    /** Reads the files that the settings name. Every fault in them comes to light here. */
    public static LoadedAnalysis read(Settings settings, String defaultTitle, Plugins plugins) {
        return settings.locating(() -> new LoadedAnalysis(settings, defaultTitle, plugins));
    }

    /** Whether settings are an analysis and not a scenario: only an analysis names tables of interviews. */
    public static boolean isAnalysis(Settings settings) {
        return Stream.concat(Stream.of("respondents", "surveys"), SurveyEntry.tables(source -> true))
                        .anyMatch(key -> settings.find(key).isPresent())
                // A scenario with a misplaced key is still a scenario.
                && Stream.of("survey", "replicates", "violations", "sweep", "population.size")
                        .allMatch(key -> settings.find(key).isEmpty());
    }

    Settings settings() {
        return settings;
    }

    public Analysis analysis() {
        return analysis;
    }

    public String title() {
        return title;
    }

    public ReadingLog reading() {
        return reading;
    }

    public List<Dataset> datasets() {
        return datasets;
    }

    /** The models that rows were chosen from, fitted when first asked for. */
    public List<RivalModels> rivalModels() {
        if (rivalModels == null) {
            rivalModels = estimation.rivalModels(datasets, new Seed(analysis.seed()), MOST_MODELS);
        }
        return rivalModels;
    }

    /** The estimates with no bootstrap. */
    public Estimates points() {
        return estimation.points(datasets);
    }

    public Findings estimate() {
        try (Workers one = new Workers(1)) {
            return estimate(one);
        }
    }

    public Findings estimate(Workers workers) {
        Estimates estimates = settings.locating(() -> estimation.run(datasets, new Seed(analysis.seed()), workers));
        List<Diagnostics> diagnostics = datasets.stream()
                .map(dataset -> Diagnostics.of(dataset.survey(), analysis.methods()))
                .toList();
        List<SmartFindings> households = IntStream.range(0, datasets.size())
                .mapToObj(d -> SmartFindings.of(datasets.get(d), estimation, new Seed(analysis.seed()).at(d)))
                .flatMap(Optional::stream)
                .toList();
        return new Findings(this, estimates, diagnostics, sensitivity(estimates), households);
    }

    private @Nullable Sensitivity sensitivity(Estimates estimates) {
        SensitivityKeys keys = analysis.sensitivity();
        return keys == null ? null : new Sensitivity(keys, analysis.methods(), estimates.rows());
    }
}
