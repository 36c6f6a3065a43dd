package org.netmort.bench.peers;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.netmort.core.table.Column;
import org.netmort.core.table.CsvOut;
import org.netmort.core.table.TableReader;

/**
 * A number that netmort and a peer must agree on, so that neither wins by doing other work.
 *
 * @param allowance how far the peer's estimate may lie from this one
 * @param se NaN, like the limits, where there is no interval
 */
record AgreedValue(String name, double estimate, double allowance, double se, double lower, double upper) {
    /** Standard errors from two sets of 1,000 resamples differ by about 3%, and by up to 5% where the tail is long. */
    static final double RESAMPLING = 0.2;

    static final String OURS = "netmort-answers.csv";
    static final String THEIRS = "peer-answers.csv";
    private static final List<String> COLUMNS = List.of("name", "estimate", "allowance", "se", "lower", "upper");

    static void write(List<AgreedValue> answers, Path folder) {
        try (CsvOut csv = CsvOut.to(folder.resolve(OURS), COLUMNS)) {
            for (AgreedValue a : answers) {
                csv.text(a.name)
                        .number(a.estimate)
                        .number(a.allowance)
                        .number(a.se)
                        .number(a.lower)
                        .number(a.upper)
                        .endRow();
            }
        }
    }

    /** The first way in which a folder's two sets of answers differ. */
    static Optional<String> disagreement(Path folder) {
        Map<String, AgreedValue> ours = read(folder.resolve(OURS));
        Map<String, AgreedValue> theirs = read(folder.resolve(THEIRS));
        if (!ours.keySet().equals(theirs.keySet())) {
            return Optional.of("netmort gives the rows " + ours.keySet() + ", and the peer " + theirs.keySet());
        }
        return ours.values().stream()
                .flatMap(answer -> answer.against(Objects.requireNonNull(theirs.get(answer.name))).stream())
                .findFirst();
    }

    private Optional<String> against(AgreedValue peer) {
        Optional<String> point = gap("estimate", estimate, peer.estimate, allowance);
        if (Double.isNaN(se)) {
            return point;
        }
        double slack = RESAMPLING * (upper - lower);
        return point.or(() -> gap("standard error", se, peer.se, RESAMPLING * se))
                .or(() -> gap("lower limit", lower, peer.lower, slack))
                .or(() -> gap("upper limit", upper, peer.upper, slack));
    }

    private Optional<String> gap(String what, double ours, double theirs, double allowed) {
        return Math.abs(ours - theirs) <= allowed
                ? Optional.empty()
                : Optional.of("for '" + name + "', netmort's " + what + " is " + ours + " and the peer's " + theirs);
    }

    private static Map<String, AgreedValue> read(Path file) {
        Map<String, AgreedValue> answers = new LinkedHashMap<>();
        try (TableReader table = TableReader.open(file, COLUMNS)) {
            Column name = table.require("name", "The script must write it.");
            List<Optional<Column>> numbers =
                    COLUMNS.stream().skip(1).map(table::find).toList();
            while (table.next()) {
                double[] x = numbers.stream()
                        .mapToDouble(column -> column.map(table::number).orElse(Double.NaN))
                        .toArray();
                answers.put(table.text(name), new AgreedValue(table.text(name), x[0], x[1], x[2], x[3], x[4]));
            }
        }
        return answers;
    }
}
