package org.netmort.study.score;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.netmort.core.Lists;
import org.netmort.core.Numbers;
import org.netmort.core.page.Table;
import org.netmort.core.page.TableColumns;
import org.netmort.core.table.CsvTable;
import org.netmort.core.table.TableReader;
import org.netmort.study.run.Performance;
import org.netmort.study.run.Summary;

/**
 * Performance measures for estimates that any program made.
 *
 * @param keys the columns that name a group of replicates
 * @param groups in the order in which the file first has them
 * @param notes which columns were used, and what could not be measured
 */
public record Score(List<String> keys, List<Group> groups, List<String> notes) {
    private static final int MOST_SHOWN = 40;

    /** One row of results. The truth and the estimand are means, where they vary between replicates. */
    public record Group(List<String> key, double truth, double estimand, Performance performance, String note) {}

    /** The user's word on columns with no known role: those that divide the groups, and those to pass over. */
    public record Grouping(List<String> by, List<String> ignore) {
        public static final Grouping USUAL = new Grouping(List.of(), List.of());
    }

    /** Whether these are the columns of a table of replicates. */
    public static boolean fits(List<String> header) {
        return ScoreColumns.fit(header);
    }

    public static Score of(Path file) {
        return of(file, Grouping.USUAL);
    }

    /** Reads a table of replicates, in memory that grows only by a bit for each numbered one. */
    public static Score of(Path file, Grouping grouping) {
        try (TableReader table = TableReader.open(
                file, List.of("replicate", "estimator", "truth", "estimate", "se", "lower", "upper"))) {
            return new ScoreReader(table, grouping).read();
        }
    }

    public void write(Path file) {
        CsvTable.of(groups)
                .texts(keys, Group::key)
                .number("truth", Group::truth)
                .number("estimand", Group::estimand)
                .number("predicted", group -> Double.NaN)
                .part(Group::performance, Performance::columns)
                .text("note", Group::note)
                .write(file);
    }

    /** Of many keys, only those that tell the groups apart are shown. */
    public Table table() {
        TableColumns<Group> columns = TableColumns.over(groups);
        for (int k = 0; k < keys.size(); k++) {
            int place = k;
            Function<Group, String> key = group -> group.key().get(place);
            columns.text(keys.get(k), key).onlyIf(keys.size() <= 2 || Lists.varies(groups, key));
        }
        return columns.number("n", group -> group.performance().n(), Numbers::count)
                .number("failed", group -> group.performance().failed(), Numbers::count)
                .number("truth", Group::truth, Numbers::three)
                .number("mean", group -> group.performance().mean().value(), Numbers::three)
                .number("bias", group -> group.performance().relBias().value(), Numbers::signedPercent)
                .number("MCSE", group -> group.performance().relBias().mcse(), Numbers::percent)
                .number("coverage", group -> group.performance().coverage().value(), Numbers::percent)
                .table("")
                .limit(MOST_SHOWN, "results.csv")
                .note(Summary.BIAS_NOTE);
    }
}
