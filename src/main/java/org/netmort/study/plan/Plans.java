package org.netmort.study.plan;

import static org.netmort.core.Lists.mapped;
import static org.netmort.core.page.Prose.when;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.text.WordUtils;
import org.netmort.core.page.Table;

/** The plans of all a scenario's conditions, ready to be written. */
public final class Plans {
    private static final int COLUMNS = 100;
    private static final int MOST_DESIGNS = 8;

    private final String name;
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
        Plan first = all.get(0);
        Table table = all.size() > 1
                ? PlanTables.conditions(all)
                : PlanTables.designs(first, false).limit(MOST_DESIGNS, PlanFiles.CHOICES);
        List<String> shared = new ArrayList<>(Cautions.of(first));
        all.forEach(plan -> shared.retainAll(Cautions.of(plan)));
        return wrap(PlanReport.finding(all))
                + when(all.size() > 1 || first.choices().size() > 1, table.plainText() + "\n")
                + wrap(mapped(shared, caution -> "Note: " + caution));
    }

    private static String wrap(List<String> paragraphs) {
        return String.join("", mapped(paragraphs, text -> WordUtils.wrap(text, COLUMNS, "\n", false) + "\n\n"));
    }
}
