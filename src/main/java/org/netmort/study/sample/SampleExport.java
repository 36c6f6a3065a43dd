package org.netmort.study.sample;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.netmort.core.compute.Workers;
import org.netmort.core.folder.Destination;
import org.netmort.core.folder.OutputFolder;
import org.netmort.core.folder.Provenance;
import org.netmort.core.table.CsvTable;
import org.netmort.demography.RowKey;
import org.netmort.spi.Plugins;
import org.netmort.study.estimate.SurveyWriter;
import org.netmort.study.scenario.Condition;
import org.netmort.study.scenario.ScenarioFile;
import org.netmort.study.testbed.Simulator;
import org.netmort.study.testbed.Target;
import org.netmort.study.testbed.Testbed;
import org.netmort.study.testbed.Workload;

/** Writes simulated surveys of one condition as the files that an analyst would hold, with the truth. */
public final class SampleExport {
    private final Destination destination;
    private final Condition condition;
    private final Plugins plugins;
    private final Provenance shared;
    private final String name;
    private @Nullable Testbed testbed;

    /** One survey's folder, and the names of its files. */
    public record Written(Path folder, List<String> files) {}

    /** Refuses a condition that does not exist, or could not be built. */
    public SampleExport(ScenarioFile file, int number, Plugins plugins, List<Path> jars, Destination destination) {
        this.destination = destination;
        this.plugins = plugins;
        condition = file.condition(number, destination.notes());
        Workload workload = condition.locating(() -> {
            Workload needs = Workload.of(condition.scenario(), plugins);
            needs.requireMemory();
            return needs;
        });
        shared = Provenance.of("sample", condition.scenario().seed())
                .input(condition.scenario(), file.folder())
                .option("condition", number)
                .files(workload.inputFiles())
                .files(jars);
        name = file.name() + (file.conditions().size() > 1 ? "-condition-" + number : "");
    }

    /** With {@code ties}, everybody and every tie is written too. */
    public Written writeOne(int replicate, boolean ties, Workers workers) {
        return write(replicate, ties, workers, destination);
    }

    /** Writes each survey to a numbered folder, and gives the folder of those. Only the first gets the ties. */
    public Path writeRange(int first, int last, boolean ties, Workers workers) {
        Path parent = destination.preferred(name + "-samples");
        for (int k = first; k <= last; k++) {
            Path own = parent.resolve(Integer.toString(k));
            write(k, ties && k == first, workers, new Destination(own, destination.overwrite(), destination.notes()));
        }
        return parent;
    }

    private Written write(int replicate, boolean ties, Workers workers, Destination to) {
        Provenance record = shared.option("replicate", replicate).option("network", ties);
        try (OutputFolder folder = to.open(name + "-sample-" + replicate, record)) {
            // Built only now, so that a folder that cannot be used is refused at once.
            Testbed built = testbed(workers);
            List<String> files = new ArrayList<>(SurveyWriter.write(
                    name + "-replicate-" + replicate,
                    condition.locating(() -> built.draw(replicate)),
                    condition.scenario().methods(),
                    built.bootstrapSeed(replicate).value(),
                    folder.staging()));
            CsvTable.of(built.census().targets())
                    .texts(RowKey.COLUMNS, target -> target.key().values())
                    .number("truth", Target::truth)
                    .number("estimand", Target::estimand)
                    .write(folder.file("truth.csv"));
            files.add("truth.csv");
            if (ties) {
                to.notes().accept("Writing people and ties.");
                built.writeNetwork(folder.staging());
                files.addAll(List.of("people.csv", "ties.csv"));
            }
            folder.finish();
            return new Written(folder.path(), files);
        }
    }

    private Testbed testbed(Workers workers) {
        if (testbed == null) {
            Consumer<String> stages = stage -> destination.notes().accept("Simulating: " + stage);
            testbed = condition.locating(() -> new Simulator(workers, plugins, stages).build(condition.scenario()));
        }
        return testbed;
    }
}
