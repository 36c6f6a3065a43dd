package org.netmort.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;
import org.netmort.core.folder.Disk;
import org.netmort.core.folder.OutputFolder;
import org.netmort.core.folder.Provenance;
import org.netmort.core.page.Table;
import org.netmort.spi.Plugins;
import org.netmort.study.scenario.Condition;
import org.netmort.study.scenario.ScenarioFile;
import org.netmort.study.testbed.Workload;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code netmort bench}. */
@Command(
        name = "bench",
        description = "Times a scenario's estimators or netmort's own loops with JMH, or netmort beside R.",
        footer = {
            "",
            "Examples:",
            "  netmort bench --scenario rwanda-meal --plugin mine.jar",
            "  netmort bench                     the quick set, in about a minute",
            "  netmort bench --all bootstrap     one benchmark, at every size",
            "  netmort bench --peers survey      one comparison with R"
        })
final class BenchCommand extends FolderCommand {
    private static final int FEWEST_ROUNDS = 5;
    private static final int MOST_ROUNDS = 1000;

    @Parameters(paramLabel = "NAME", description = "Runs only those whose names contain one of these. See --list.")
    List<String> words = new ArrayList<>();

    @Mixin
    BenchScenarioOptions scenario = new BenchScenarioOptions();

    @Option(
            names = "--all",
            description = "Times every size, and for longer. Without --scenario, it takes about 10 minutes.")
    boolean all;

    @Option(
            names = "--peers",
            description =
                    "Times R on the same work, and checks the ratios and the scaling against their targets. It takes about 15 minutes.")
    boolean peers;

    @Option(
            names = "--rounds",
            paramLabel = "N",
            description = "How many turns each side takes in --peers, from 5 to 1,000. Default: 5.")
    @Nullable
    Integer rounds;

    @Option(names = "--smoke", description = "Only checks that each one runs, once and at a small size.")
    boolean smoke;

    @Option(names = "--list", description = "Lists the names, and runs nothing.")
    boolean list;

    @Option(
            names = "--rscript",
            paramLabel = "FILE",
            description = "The Rscript for --peers. Default: the one on the PATH.")
    String rscript = "Rscript";

    @Override
    public Integer call() throws IOException {
        if (all && peers) {
            throw new InputException(
                    "--all is for the JMH benchmarks, and --peers for the comparisons. Give one of them.");
        }
        Benchmarks benchmarks = ServiceLoader.load(Benchmarks.class)
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "this build has no benchmarks. Run them with the netmort launcher, or from netmort.jar."));
        String source = scenario.source;
        if (source != null) {
            return timeScenario(source, benchmarks);
        }
        scenario.requireNone();
        Benchmarks.Request request = new Benchmarks.Request(words, peers, all, smoke, rounds(), rscript);
        // Also refuses an unknown name before any folder is made.
        Table chosen = benchmarks.list(request);
        if (list) {
            out().print(chosen.plainText());
            return Main.DONE;
        }
        Provenance provenance = Provenance.of("bench")
                .option("names", String.join(" ", words))
                .option("peers", peers)
                .option("all", all)
                .option("smoke", smoke);
        if (peers) {
            provenance = provenance.option("rounds", request.rounds());
        }
        try (OutputFolder folder = open(peers ? "bench-peers" : "bench", provenance)) {
            // Always a fresh folder: a timed run must never resume an earlier one.
            Path scratch = Files.createTempDirectory(Files.createDirectories(folder.checkpoints()), "work");
            Benchmarks.Outcome outcome;
            try {
                outcome = benchmarks.run(request, folder.file("bench.csv"), scratch, this::note);
            } finally {
                Disk.deleteTree(scratch);
            }
            out().print(outcome.text());
            Files.writeString(folder.file("bench.txt"), outcome.text());
            folder.finish();
            out().println("\nWrote bench.txt and bench.csv to " + folder.path() + ".");
            return outcome.passed() ? Main.DONE : Main.CHECK_FAILED;
        }
    }

    private int timeScenario(String source, Benchmarks benchmarks) throws IOException {
        if (peers || list || rounds != null || !words.isEmpty()) {
            throw new InputException(
                    "--scenario takes no names, --list, --peers or --rounds. To time only some estimators, use --set 'estimators=[NAME]'.");
        }
        ScenarioFile file = ScenarioCommand.load(source, scenario.input);
        Condition condition = file.condition(Objects.requireNonNullElse(scenario.number, 1), this::note);
        Plugins plugins = scenario.input.plugins();
        Benchmarks.ScenarioRequest request = scenario.request(file, condition, plugins, all, smoke);
        Workload workload = condition.locating(() -> {
            Workload needs = Workload.of(condition.scenario(), plugins);
            needs.requireMemory();
            return needs;
        });
        warn(file.warnings());
        Provenance provenance = Provenance.of("bench", condition.scenario().seed())
                .input(condition.scenario(), file.folder())
                .option("condition", condition.number())
                .option("scale", request.scales().toString())
                .option("replicates", request.replicates())
                .option("all", all)
                .option("smoke", smoke)
                .files(workload.inputFiles())
                .files(scenario.input.jars);
        try (OutputFolder folder = open(file.name() + "-bench", provenance)) {
            String summary = benchmarks.time(request, folder.file("bench.csv"), folder.file("report.html"), this::note);
            out().print(summary);
            Files.writeString(folder.file("bench.txt"), summary);
            folder.finish();
            out().println("\nTimings: " + folder.path().resolve("bench.csv"));
            out().println("Report:  " + folder.path().resolve("report.html"));
            return Main.DONE;
        }
    }

    private int rounds() {
        if (rounds == null) {
            return smoke ? 1 : FEWEST_ROUNDS;
        }
        if (!peers) {
            throw new InputException("--rounds is for the comparisons. Add --peers, or leave it out.");
        }
        if (rounds < FEWEST_ROUNDS || rounds > MOST_ROUNDS) {
            throw new InputException("--rounds must be from 5 to 1,000, not " + rounds
                    + ". The median of fewer than five does not repeat.");
        }
        return rounds;
    }
}
