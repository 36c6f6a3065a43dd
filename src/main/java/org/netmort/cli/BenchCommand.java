package org.netmort.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;
import org.netmort.core.folder.Disk;
import org.netmort.core.folder.OutputFolder;
import org.netmort.core.folder.Provenance;
import org.netmort.core.page.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code netmort bench}. */
@Command(
        name = "bench",
        description = "Times the simulator and the estimators with JMH, or netmort beside R.",
        footer = {
            "",
            "Examples:",
            "  netmort bench                     the quick set, in about a minute",
            "  netmort bench --all bootstrap     one benchmark, at every size",
            "  netmort bench --peers survey      one comparison with R"
        })
final class BenchCommand extends FolderCommand {
    private static final int FEWEST_ROUNDS = 5;
    private static final int MOST_ROUNDS = 1000;

    @Parameters(paramLabel = "NAME", description = "Runs only those whose names contain one of these. See --list.")
    List<String> words = new ArrayList<>();

    @Option(names = "--all", description = "Times every size, and for longer. It takes about 10 minutes.")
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
