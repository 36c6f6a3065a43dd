package org.netmort.study.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netmort.core.Numbers;
import org.netmort.core.page.Table;
import org.netmort.core.table.CsvOut;
import org.netmort.core.table.TableReader;

/**
 * Performance measures for estimates that any program made.
 *
 * @param keys the columns that name a group of replicates
 * @param groups in the order in which the file first has them
 * @param notes what was left unused or could not be measured
 */
public record Score(List<String> keys, List<Group> groups, List<String> notes) {
    private static final int MOST_SHOWN = 40;

    /** One row of results. The truth and the estimand are means, where they vary between replicates. */
    public record Group(List<String> key, double truth, double estimand, Performance performance, String note) {}

    /** Reads a table of replicates, in memory that grows only by a bit for each numbered one. */
    public static Score of(Path file) {
        try (TableReader table = TableReader.open(
                file, List.of("replicate", "estimator", "truth", "estimate", "se", "lower", "upper"))) {
            return new ScoreReader(table).read();
        }
    }

    public void write(Path file) {
        List<String> header = new ArrayList<>(keys);
        header.addAll(ResultColumns.names());
        header.add("note");
        try (CsvOut out = CsvOut.to(file, header)) {
            for (Group group : groups) {
                group.key().forEach(out::text);
                ResultColumns.write(out, group.truth(), group.estimand(), Double.NaN, group.performance());
                out.text(group.note()).endRow();
            }
        }
    }

    /** Of many keys, only those that tell the groups apart are shown. */
    public Table table() {
        int[] shown = IntStream.range(0, keys.size())
                .filter(k -> keys.size() <= 2
                        || groups.stream()
                                        .map(group -> group.key().get(k))
                                        .distinct()
                                        .count()
                                > 1)
                .toArray();
        Table table = new Table("").limit(MOST_SHOWN, "results.csv");
        IntStream.of(shown).forEach(k -> table.text(keys.get(k)));
        table.numbers("n", "failed", "truth", "mean", "bias", "MCSE", "coverage");
        for (Group group : groups) {
            Performance p = group.performance();
            table.row(Stream.concat(
                            IntStream.of(shown).mapToObj(group.key()::get),
                            Stream.of(
                                    Numbers.count(p.n()),
                                    Numbers.count(p.failed()),
                                    Numbers.significant(group.truth(), 3),
                                    Numbers.significant(p.mean().value(), 3),
                                    Numbers.signedPercent(p.relBias().value()),
                                    Numbers.percent(p.relBias().mcse()),
                                    Numbers.percent(p.coverage().value())))
                    .toList());
        }
        return table.note(Summary.BIAS_NOTE);
    }
}
