package org.netmort.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.Iterator;
import org.netmort.core.InputException;
import org.netmort.core.config.Settings;
import org.netmort.study.estimate.LoadedAnalysis;
import org.netmort.study.scenario.BundledScenarios;
import org.netmort.study.scenario.ScenarioFile;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that works on a scenario. */
abstract class ScenarioCommand extends FolderCommand {
    @Parameters(
            index = "0",
            paramLabel = "SCENARIO",
            completionCandidates = Names.class,
            description = "A YAML file, or the name of a bundled scenario.")
    String source = "";

    @Mixin
    InputOptions input = new InputOptions();

    /** The bundled names, for shell completion. */
    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return BundledScenarios.names().iterator();
        }
    }

    ScenarioFile scenario() {
        return load(source, input);
    }

    static ScenarioFile load(String source, InputOptions input) {
        if (new File(source).isFile() && LoadedAnalysis.isAnalysis(Settings.read(Path.of(source)))) {
            throw new InputException(
                    source + " is an analysis of a real survey, not a scenario. Use 'netmort estimate' on it.");
        }
        return ScenarioFile.load(source, input.overrides());
    }
}
