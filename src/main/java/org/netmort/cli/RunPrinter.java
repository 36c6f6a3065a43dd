package org.netmort.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.netmort.core.Numbers;
import org.netmort.core.page.Prose;
import org.netmort.study.run.RunResult;
import org.netmort.study.run.Summary;
import org.netmort.study.run.Verdict;

/** What {@code run} and {@code merge} print. */
final class RunPrinter {
    private RunPrinter() {}
    /** Returns the exit status. */
    static int print(RunResult result, Path folder, PrintWriter out) {
        int conditions = result.conditions().size();
        long surveys = result.conditions().stream()
                .mapToLong(condition -> condition.scenario().replicates())
                .sum();
        out.println(Prose.oneLine(result.name()) + ": " + Numbers.count(surveys) + " surveys"
                + (conditions == 1
                        ? " of " + Numbers.count(result.scenario().population().size()) + " people"
                        : " in " + Numbers.count(conditions) + " conditions"));
        if (!result.origin().isEmpty()) {
            out.println(Prose.oneLine(result.origin()));
        }
        out.println();
        out.print(Summary.table(result).plainText());
        out.println();
        List<Verdict> verdicts = result.verdicts();
        List<Verdict> missed =
                verdicts.stream().filter(verdict -> !verdict.met()).toList();
        missed.forEach(verdict -> out.println("MISSED " + verdict.describe()));
        if (!verdicts.isEmpty()) {
            out.println("Expectations met: " + (verdicts.size() - missed.size()) + " of " + verdicts.size() + ".");
        }
        out.println("Results: " + folder.resolve("results.csv"));
        out.println("Report:  " + folder.resolve("report.html"));
        return missed.isEmpty() ? Main.DONE : Main.CHECK_FAILED;
    }
}
