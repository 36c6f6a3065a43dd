package org.netmort.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.netmort.core.folder.OutputFolder;
import org.netmort.core.folder.Provenance;
import org.netmort.core.page.Prose;
import org.netmort.study.score.Score;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code netmort score}. */
@Command(
        name = "score",
        description = {
            "Gives the performance measures for estimates made by any program.",
            "The table needs the columns truth and estimate, and may have se, lower, upper and replicate. Its rows are grouped by whichever it has of condition, estimator, network, weighting, quantity, sex, age_from, age_to, area and month."
        },
        footer = {"", "Example:", "  netmort score replicates.csv --out scores"})
final class ScoreCommand extends FolderCommand {
    @Parameters(
            paramLabel = "REPLICATES",
            description = "A CSV, Excel, Stata or SPSS file with one row for each estimate of each replicate.")
    Path file = Path.of("");

    @Option(names = "--by", paramLabel = "COLUMN", description = "Also groups the rows by this column. Repeatable.")
    List<String> by = new ArrayList<>();

    @Option(
            names = "--ignore",
            paramLabel = "COLUMN",
            description = "Passes over this column, though it looks like a method or a condition. Repeatable.")
    List<String> ignore = new ArrayList<>();

    @Override
    public Integer call() {
        Score score = Score.of(file, new Score.Grouping(by, ignore));
        Provenance work = Provenance.of("score").files(List.of(file));
        if (!by.isEmpty() || !ignore.isEmpty()) {
            work = work.option("by", by).option("ignore", ignore);
        }
        String name = String.valueOf(file.getFileName()).replaceFirst("\\.\\w+$", "") + "-score";
        try (OutputFolder folder = open(name, work)) {
            score.write(folder.file("results.csv"));
            folder.finish();
            out().print(score.table().plainText());
            out().println();
            score.notes().forEach(note -> out().println("Note: " + Prose.oneLine(note)));
            out().println("Results: " + folder.path().resolve("results.csv"));
        }
        return Main.DONE;
    }
}
