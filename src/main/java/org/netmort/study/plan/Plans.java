package org.netmort.study.plan;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The plans of all a scenario's conditions, ready to be written. */
public final class Plans {
    final String name;
    final List<Plan> all;

    Plans(String name, List<Plan> all) {
        this.name = name;
        this.all = all;
    }

    /** Writes plan.csv, curve.csv and report.html. */
    public void write(Path folder) throws IOException {
        PlanFiles.writeChoices(all, folder.resolve(PlanFiles.CHOICES));
        PlanFiles.writeCurves(all, folder.resolve(PlanFiles.CURVES));
        PlanReport.of(name, all).writeHtml(folder.resolve("report.html"));
    }

    /** The short answer, for a terminal. */
    public String plainText() {
        return PlanText.of(all);
    }
}
