package org.netmort.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import org.netmort.bench.machine.Units;
import org.netmort.bench.peers.Contest;
import org.netmort.bench.peers.PeerComparison;
import org.netmort.bench.peers.SpeedRatio;
import org.netmort.cli.Benchmarks.Outcome;
import org.netmort.cli.Benchmarks.Request;
import org.netmort.core.Numbers;
import org.netmort.core.page.Table;
import org.netmort.core.table.CsvOut;

/** Runs comparisons, and sets each ratio beside its target. */
final class PeerReport {
    private enum Status {
        MET,
        MISSED,
        RAN,
        DISAGREE,
        UNMEASURED;

        static Status of(SpeedRatio finding, boolean smoke) {
            if (!finding.disagreement().isEmpty()) {
                return DISAGREE;
            }
            if (Double.isNaN(finding.ratio())) {
                return UNMEASURED;
            }
            if (smoke) {
                return RAN;
            }
            return finding.isMet() ? MET : MISSED;
        }

        boolean fails() {
            return this == MISSED || this == DISAGREE;
        }

        String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private PeerReport() {}

    static Outcome run(List<PeerComparison> chosen, Request request, Path file, Path scratch, Consumer<String> progress)
            throws IOException {
        Contest contest = new Contest(chosen, request.rounds(), request.smoke(), request.rscript(), scratch);
        String versions = contest.peerVersions().map(line -> line + "\n").orElse("");
        if (!request.smoke()) {
            progress.accept(Units.forecast(contest.expectedSeconds()));
        }
        List<SpeedRatio> findings = contest.run(progress);
        write(findings, request.smoke(), file);
        Table table = table(findings, request.smoke());
        contest.method().forEach(table::note);
        return new Outcome(
                versions + "\n" + table.plainText(),
                findings.stream()
                        .noneMatch(
                                finding -> Status.of(finding, request.smoke()).fails()));
    }

    private static Table table(List<SpeedRatio> findings, boolean smoke) {
        Table table = new Table("")
                .text("Name", "Work")
                .numbers("netmort")
                .text("Against")
                .numbers("Other", "Ratio", "Range")
                .text("Target", "Result");
        for (SpeedRatio finding : findings) {
            DoubleFunction<String> amount = finding.goal() == SpeedRatio.Goal.MEMORY ? Units::bytes : Units::seconds;
            Status status = Status.of(finding, smoke);
            String name = finding.comparison().label();
            table.row(
                    name,
                    finding.work(),
                    amount.apply(finding.value()),
                    finding.against(),
                    amount.apply(finding.other()),
                    Numbers.significant(finding.ratio(), 3),
                    range(finding),
                    (finding.goal() == SpeedRatio.Goal.FASTER ? "at least " : "at most ")
                            + Numbers.full(finding.target()),
                    status.fails() ? status.name() : status.label());
            if (status == Status.DISAGREE) {
                table.note(name + ": " + finding.disagreement() + ".");
            } else if (status == Status.UNMEASURED) {
                table.note(name
                        + (finding.goal() == SpeedRatio.Goal.MEMORY
                                ? ": peak memory is measured only on Linux."
                                : ": this needs two cores."));
            }
        }
        return table;
    }

    private static String range(SpeedRatio finding) {
        return Double.isNaN(finding.ratio())
                ? ""
                : Numbers.significant(finding.lowest(), 3) + " to " + Numbers.significant(finding.highest(), 3);
    }

    private static void write(List<SpeedRatio> findings, boolean smoke, Path file) {
        try (CsvOut csv = CsvOut.to(
                file,
                List.of(
                        "name",
                        "work",
                        "unit",
                        "netmort",
                        "against",
                        "other",
                        "ratio",
                        "target",
                        "result",
                        "ratio_min",
                        "ratio_max",
                        "rounds"))) {
            for (SpeedRatio finding : findings) {
                csv.text(finding.comparison().label())
                        .text(finding.work())
                        .text(finding.goal() == SpeedRatio.Goal.MEMORY ? "bytes" : "seconds")
                        .number(finding.value())
                        .text(finding.against())
                        .number(finding.other())
                        .number(finding.ratio())
                        .number(finding.target())
                        .text(Status.of(finding, smoke).label())
                        .number(finding.lowest())
                        .number(finding.highest())
                        .number(finding.rounds())
                        .endRow();
            }
        }
    }
}
