package org.netmort.study.validate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.netmort.core.Lists;
import org.netmort.core.Numbers;
import org.netmort.core.config.Bundled;
import org.netmort.core.folder.Version;
import org.netmort.core.page.Document;
import org.netmort.core.page.Table;
import org.netmort.core.page.TableCell;
import org.netmort.core.page.TableColumns;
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
        return Lists.mapped(Lists.where(checks, check -> !check.passes(z)), Check::name);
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
        CsvTable.of(checks)
                .text("check", Check::name)
                .each(check -> Lists.mapped(check.comparisons(), made -> new Line(check, made)))
                .part(
                        Line::made,
                        columns -> columns.text("comparison", Comparison::label)
                                .number("observed", Comparison::observed)
                                .number("theory_from", Comparison::low)
                                .number("theory_to", Comparison::high)
                                .number("mcse", Comparison::error)
                                .number("allowed_from", made -> made.lowest(z))
                                .number("allowed_to", made -> made.highest(z))
                                .number("passed", made -> made.holds(z) ? 1 : 0))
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
        ChapterDraft words =
                new ChapterDraft(Bundled.beside(Suite.class, "verdicts.yaml").bind(Chapter.class));
        words.quote("random", (double) random).quote("z", Numbers.three(z)).quote("seeds", 1 / FALSE_ALARM);
        String options = (seed == 1 ? "" : " --seed " + seed) + (whole ? "" : " --only " + only);
        page.section("Verdicts")
                .tableIfAny(verdicts(words))
                .paragraph(random > 0 ? words.phrase("chance") : "")
                .paragraph(words.phrase("limits"))
                .code("./netmort validate" + (options.isEmpty() ? " --out reports --overwrite" : options));
        for (Evidence part : evidence) {
            part.details().accept(page.section(part.heading()).tableIfAny(tolerances(part.checks())));
        }
        return page;
    }

    private TableCell verdictOn(Check check) {
        return check.passes(z) ? TableCell.pass("pass") : TableCell.fail("fail (" + check.misses(z) + ")");
    }

    private Table verdicts(ChapterDraft words) {
        Function<Comparison, String> allowed =
                made -> Comparison.shown(made.lowest(z)) + " to " + Comparison.shown(made.highest(z));
        return TableColumns.over(checks)
                .tonedText("Verdict", this::verdictOn)
                .text("Check", Check::name)
                .number(
                        "Comparisons",
                        check -> Numbers.count(check.comparisons().size()))
                .text("Hardest comparison", check -> check.worst(z).label())
                .number("Found", check -> check.worst(z).observed(), Comparison::shown)
                .number("Allowed", check -> allowed.apply(check.worst(z)))
                .text("Would catch", check -> check.catches(z))
                .table(words.phrase("caption"))
                .note(words.phrase("caught"));
    }

    private Table tolerances(List<Check> own) {
        return TableColumns.over(own)
                .tonedText("Verdict", this::verdictOn)
                .text("Check", check -> check.name() + ". " + check.wording().claim())
                .text("Tolerance", check -> check.wording().tolerance())
                .text("Reason", check -> check.wording().reason())
                .table("");
    }
}
