package org.netmort.study.estimate;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;
import org.netmort.core.config.KeyValues;
import org.netmort.core.config.Node;
import org.netmort.core.config.Settings;
import org.netmort.core.config.YamlWriter;
import org.netmort.core.folder.OutputFolder;
import org.netmort.core.folder.Provenance;
import org.netmort.core.table.TableReader;
import org.netmort.spi.Plugins;
import org.netmort.survey.files.BareFile;

/** The analysis that a command was given: a YAML file, or a file of data in a format that implies one. */
public final class AnalysisFile {
    private static final Pattern YAML = Pattern.compile("(?i).*\\.(ya?ml|json)");
    private static final Pattern DATA = Pattern.compile("(?i).*\\.(csv|tsv|xlsx?|dta|z?sav|as)");

    private final Path path;

    /** Null for a YAML file. */
    private final @Nullable BareFile data;

    private final @Nullable KeyValues implied;

    private AnalysisFile(Path path, @Nullable BareFile data) {
        this.path = path;
        this.data = data;
        implied = data == null
                ? null
                : SurveyEntry.registered()
                        .flatMap(source -> source.recognise(data).stream())
                        .findFirst()
                        .orElse(null);
    }

    /** A folder stands for the analysis.yaml in it. */
    public static AnalysisFile of(Path source) {
        Path path = Files.isDirectory(source) ? source.resolve(SurveyWriter.ANALYSIS) : source;
        if (!Files.isRegularFile(path) || YAML.matcher(path.toString()).matches()) {
            return new AnalysisFile(path, null);
        }
        AnalysisFile bare = new AnalysisFile(path, BareFile.of(path));
        boolean isData = bare.implied != null || DATA.matcher(path.toString()).matches() || bare.isTableOnly();
        return isData ? bare : new AnalysisFile(path, null);
    }

    /** For a file whose name does not tell. Faulty YAML has a colon in whichever line passes for its header. */
    private boolean isTableOnly() {
        List<String> header = Objects.requireNonNull(data).header();
        if (header.size() < 3 || header.stream().anyMatch(name -> name.contains(":") || name.startsWith("#"))) {
            return false;
        }
        try {
            Settings.read(path);
            return false;
        } catch (InputException e) {
            return true;
        }
    }

    /** Empty unless this names an analysis, a folder that holds one, or a file of data. */
    public static Optional<AnalysisFile> find(String source) {
        if (!new File(source).exists()) {
            return Optional.empty();
        }
        return Optional.of(of(Path.of(source)))
                .filter(file -> file.data != null
                        || (Files.isRegularFile(file.path) && LoadedAnalysis.isAnalysis(Settings.read(file.path))));
    }

    /** The file, if it is a table in no format that netmort knows. */
    public Optional<BareFile> unknownTable() {
        if (data == null || implied != null) {
            return Optional.empty();
        }
        if (data.header().isEmpty()) {
            TableReader.open(path, List.of()).close(); // Says why it cannot be read.
        }
        return Optional.of(data);
    }

    /** The keys that a file in a standard format stands for. */
    public Optional<KeyValues> implied() {
        return Optional.ofNullable(implied);
    }

    private Path folder() {
        return Objects.requireNonNull(path.toAbsolutePath().normalize().getParent());
    }

    /** The record for run.json of a command that works on this file. */
    public Provenance provenance(String command, LoadedAnalysis loaded, List<Path> pluginJars) {
        return Provenance.of(command, loaded.analysis().seed())
                .input(loaded.analysis(), folder())
                .files(List.of(path))
                .files(loaded.reading().files())
                .files(pluginJars);
    }

    /** Overrides are written as {@code key.path=value}. */
    public LoadedAnalysis read(List<String> overrides, Plugins plugins) {
        Settings settings = settings();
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
        try {
            return LoadedAnalysis.read(settings, title(), plugins);
        } catch (InputException e) {
            throw implied == null
                    ? e
                    : new InputException(e.getMessage()
                            + "\nWith no analysis file, a key is given on the command line, as --set KEY=VALUE.");
        }
    }

    private Settings settings() {
        if (unknownTable().isPresent()) {
            throw new InputException(path + " is a table in no standard format, so it needs an analysis: a short YAML"
                    + " file that says what its columns hold. 'netmort estimate' on the table writes a draft of one.");
        }
        if (implied == null) {
            return Settings.read(path);
        }
        KeyValues keys = KeyValues.of("format", 1).and("name", title()).and(implied);
        return Settings.of(keys, new Node.Origin(path.toString(), folder()));
    }

    /** Adds to the results the analysis that a file of data implied, with the user's changes. */
    public void writeUsed(LoadedAnalysis loaded, OutputFolder out) throws IOException {
        if (implied == null) {
            return;
        }
        YamlWriter yaml = new YamlWriter()
                .comment(
                        "The analysis that netmort used for " + path.getFileName() + ".",
                        "Edit it, and give it to 'netmort estimate'. docs/analysis-keys.md lists every key.")
                .addWritten(loaded.settings(), loaded.analysis(), file -> seenFrom(out.path(), file));
        Files.writeString(out.file(SurveyWriter.ANALYSIS), yaml.toString());
    }

    /** A relative path where the results lie below the data, so that the two can be moved together. */
    static String seenFrom(Path results, Path file) {
        Path from = results.toAbsolutePath().normalize();
        Path to = file.toAbsolutePath().normalize();
        boolean below = from.startsWith(Objects.requireNonNull(to.getParent()));
        return (below ? from.relativize(to) : to).toString().replace(File.separatorChar, '/');
    }

    /** The file's name, or its folder's where that says more. */
    public String title() {
        String name = String.valueOf(path.getFileName())
                .replaceFirst(data == null ? "(?i)\\.(ya?ml|json|txt)$" : "(?<=.)\\.\\w+$", "");
        return name.equalsIgnoreCase("analysis") ? Objects.toString(folder().getFileName(), name) : name;
    }
}
