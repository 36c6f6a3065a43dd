package org.netmort.study.validate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.netmort.core.Numbers;
import org.netmort.core.folder.Version;
import org.netmort.core.page.Document;
import org.netmort.core.page.Section;
import org.netmort.core.page.Table;
import org.netmort.core.page.TableCell;
import org.netmort.core.table.CsvTable;

/** What the suite found, with a verdict on each check. */
public final class Validation {
    /** The chance that a sound build fails anywhere in the suite. */
    private static final double FALSE_ALARM = 0.001;

    private final long seed;
    private final Set<Suite.Part> parts;
    private final List<Evidence> evidence;
    private final List<Check> checks;
    private final long random;

    /** How many standard errors a comparison may stray, by Bonferroni's bound, which needs no independence. */
    private final double z;

    Validation(long seed, Set<Suite.Part> parts, List<Evidence> evidence) {
        this.seed = seed;
        this.parts = parts;
        this.evidence = evidence;
        checks = evidence.stream().flatMap(part -> part.checks().stream()).toList();
        random = checks.stream()
                .flatMap(check -> check.comparisons().stream())
                .filter(Comparison::isRandom)
                .count();
        z = -new NormalDistribution(null, 0, 1).inverseCumulativeProbability(FALSE_ALARM / 2 / Math.max(1, random));
    }

    /** The names of the checks that failed. */
    public List<String> failures() {
        return checks.stream()
                .filter(check -> !check.passes(z))
                .map(Check::name)
                .toList();
    }

    /** The verdict in a sentence. */
    public String verdict() {
        List<String> failed = failures();
        if (checks.isEmpty()) {
            return "These parts measure, and hold no checks.";
        }
        if (failed.isEmpty()) {
            return checks.size() == 1 ? "The check passes." : "All " + checks.size() + " checks pass.";
        }
        return failed.size() + " of " + checks.size() + (checks.size() == 1 ? " check" : " checks") + " failed: "
                + String.join("; ", failed) + ".";
    }

    /** The verdicts, narrow enough for a terminal. */
    public Table summary() {
        Table table = new Table("").text("check", "verdict").numbers("comparisons", "outside");
        for (Check check : checks) {
            String word = check.passes(z) ? "pass" : "FAIL";
            table.row(check.name(), word, Numbers.count(check.comparisons().size()), Numbers.count(check.misses(z)));
        }
        return table;
    }

    /** Writes report.html, the same as validation.md with its charts, and checks.csv. */
    public void write(Path folder) throws IOException {
        Document report = report();
        report.writeHtml(folder.resolve("report.html"));
        report.writeMarkdown(folder.resolve("validation.md"));
        CsvTable.of(checks.stream()
                        .flatMap(check -> check.comparisons().stream().map(each -> new Line(check, each)))
                        .toList())
                .text("check", line -> line.check.name())
                .text("comparison", line -> line.made.label())
                .number("observed", line -> line.made.observed())
                .number("theory_from", line -> line.made.low())
                .number("theory_to", line -> line.made.high())
                .number("mcse", line -> line.made.error())
                .number("allowed_from", line -> line.made.lowest(z))
                .number("allowed_to", line -> line.made.highest(z))
                .number("passed", line -> line.made.holds(z) ? 1 : 0)
                .text("would_catch", line -> line.check.wording().measure() + " " + line.made.catches(z))
                .write(folder.resolve("checks.csv"));
    }

    private record Line(Check check, Comparison made) {}

    private Document report() {
        Document page = new Document("Validation of netmort")
                .subtitle("Version " + Version.number() + ", seed " + seed)
                .finding(verdict());
        evidence.forEach(part -> page.finding(part.findings()));
        boolean whole = parts.size() == Suite.Part.values().length;
        String only = parts.stream().map(Suite.Part::label).collect(Collectors.joining(","));
        if (!whole) {
            page.opening().warning("This is only some of the suite: " + only + ".");
        }
        Section verdicts = page.section("Verdicts");
        if (!checks.isEmpty()) {
            verdicts.table(verdicts());
        }
        if (random > 0) {
            verdicts.paragraph("Of the comparisons, " + Numbers.count((double) random)
                    + " rest on chance. Each may stray from the range that theory gives it by z = "
                    + Numbers.three(z)
                    + " of its standard errors, and a little more where it is skewed. That z is set so that a sound build fails anywhere on about one seed in "
                    + Numbers.count(1 / FALSE_ALARM)
                    + " at most (Bonferroni's bound). checks.csv lists every comparison.");
        }
        verdicts.paragraph(
                        "The checks show that the estimators, their intervals and the simulator agree with theory. They cannot show that the simulated world is like yours. To write this report again:")
                .code("./netmort validate" + (seed == 1 ? "" : " --seed " + seed) + (whole ? "" : " --only " + only)
                        + (whole && seed == 1 ? " --out reports --overwrite" : ""));
        for (Evidence part : evidence) {
            Section section = page.section(part.heading());
            if (!part.checks().isEmpty()) {
                section.table(tolerances(part.checks()));
            }
            part.details().accept(section);
        }
        return page;
    }

    private TableCell verdictOn(Check check) {
        return check.passes(z) ? TableCell.pass("pass") : TableCell.fail("fail (" + check.misses(z) + ")");
    }

    private Table verdicts() {
        Table table = new Table(
                        "Each check, with the comparison that came nearest to its limit or went furthest past it.")
                .text("Verdict", "Check")
                .numbers("Comparisons")
                .text("Hardest comparison")
                .numbers("Found", "Allowed")
                .text("Would catch")
                .note(
                        "A fault counts as caught if the check would fail on 19 seeds in 20. The one shown is for the check's bluntest comparison; checks.csv gives each comparison's.");
        for (Check check : checks) {
            Comparison worst = check.worst(z).orElse(Comparison.identity("none was made", Double.NaN, 1));
            table.cells(
                    verdictOn(check),
                    TableCell.of(check.name()),
                    TableCell.of(Numbers.count(check.comparisons().size())),
                    TableCell.of(worst.label()),
                    TableCell.of(Comparison.shown(worst.observed())),
                    TableCell.of(Comparison.shown(worst.lowest(z)) + " to " + Comparison.shown(worst.highest(z))),
                    TableCell.of(check.catches(z)));
        }
        return table;
    }

    private Table tolerances(List<Check> own) {
        Table table = new Table("").text("Verdict", "Check", "Tolerance", "Reason");
        for (Check check : own) {
            table.cells(
                    verdictOn(check),
                    TableCell.of(check.name() + ". " + check.wording().claim()),
                    TableCell.of(check.wording().tolerance()),
                    TableCell.of(check.wording().reason()));
        }
        return table;
    }
}
