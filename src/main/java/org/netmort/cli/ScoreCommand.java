package org.netmort.cli;

import java.nio.file.Path;
import java.util.List;
import org.netmort.core.folder.OutputFolder;
import org.netmort.core.folder.Provenance;
import org.netmort.core.page.Prose;
import org.netmort.study.score.Score;
import picocli.CommandLine.Command;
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
            description = "A CSV, Excel or Stata file with one row for each estimate of each replicate.")
    Path file = Path.of("");

    @Override
    public Integer call() {
        Score score = Score.of(file);
        String name = String.valueOf(file.getFileName()).replaceFirst("\\.\\w+$", "") + "-score";
        try (OutputFolder folder = open(name, Provenance.of("score").files(List.of(file)))) {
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
