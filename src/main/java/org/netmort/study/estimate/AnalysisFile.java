package org.netmort.study.estimate;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.netmort.core.InputException;
import org.netmort.core.config.Settings;
import org.netmort.core.folder.Provenance;
import org.netmort.spi.Plugins;

/** The analysis that a command was given. */
public record AnalysisFile(Path path) {
    private static final Pattern TABLE = Pattern.compile("(?i).*\\.(csv|tsv|xlsx?|dta|sav)");

    /** A folder stands for the analysis.yaml in it. */
    public static AnalysisFile of(Path source) {
        if (TABLE.matcher(source.toString()).matches()) {
            throw new InputException(
                    source
                            + " is a table. Give an analysis: a short YAML file that names your tables, like those in examples/.");
        }
        return new AnalysisFile(Files.isDirectory(source) ? source.resolve(SurveyWriter.ANALYSIS) : source);
    }

    /** Empty unless this names an analysis, or a folder that holds one. */
    public static Optional<AnalysisFile> find(String source) {
        if (!new File(source).exists()) {
            return Optional.empty();
        }
        return Optional.of(of(Path.of(source)))
                .filter(file -> Files.isRegularFile(file.path) && LoadedAnalysis.isAnalysis(Settings.read(file.path)));
    }

    private Path folder() {
        return Objects.requireNonNull(path.toAbsolutePath().normalize().getParent());
    }

    /** The record for run.json of estimates from this file. */
    public Provenance provenance(LoadedAnalysis loaded, List<Path> pluginJars) {
        return Provenance.of("estimate", loaded.analysis().seed())
                .input(loaded.analysis(), folder())
                .files(List.of(path))
                .files(loaded.reading().files())
                .files(pluginJars);
    }

    /** Overrides are written as {@code key.path=value}. */
    public LoadedAnalysis read(List<String> overrides, Plugins plugins) {
        Settings settings = Settings.read(path);
        for (String assignment : overrides) {
            settings = settings.override(assignment);
        }
        if (!LoadedAnalysis.isAnalysis(settings)
                && Stream.of("population", "survey", "replicates")
                        .map(settings::find)
                        .anyMatch(Optional::isPresent)) {
            throw new InputException(
                    path
                            + " is a scenario, not an analysis. Use 'netmort run' on it, or 'netmort sample' to get a survey's files from it.");
        }
        return LoadedAnalysis.read(settings, title(), plugins);
    }

    /** The file's name, or its folder's where that says more. */
    private String title() {
        String name = String.valueOf(path.getFileName()).replaceFirst("(?i)\\.(ya?ml|json|txt)$", "");
        return name.equalsIgnoreCase("analysis") ? Objects.toString(folder().getFileName(), name) : name;
    }
}
