package org.netmort.report;

import java.io.IOException;
import java.nio.file.Path;
import org.netmort.io.page.Document;
import org.netmort.run.RunResult;
import org.netmort.run.Summary;
import org.netmort.run.Verdict;

/** The report of a run. */
public final class RunReport {
    private RunReport() {}

    public static void write(RunResult result, Path file) throws IOException {
        Document page = new Document(result.name());
        page.section("Results")
                .table(Summary.table(result))
                .bullets(result.verdicts().stream().map(Verdict::describe).toList());
        page.writeHtml(file);
    }
}
