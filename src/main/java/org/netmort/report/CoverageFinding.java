package org.netmort.report;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.netmort.io.Numbers;
import org.netmort.io.page.Prose;
import org.netmort.report.MonteCarlo.Cover;

/** The finding's words on whether the intervals hold. */
final class CoverageFinding {
    /** With fewer intervals than this, a real shortfall of ten points can pass unseen. */
    private static final int FEW = 50;

    private CoverageFinding() {}

    static String of(Outline outline) {
        List<ResultLine> given =
                outline.headline().stream().filter(ResultLine::hasEstimate).toList();
        if (given.isEmpty()) {
            return "";
        }
        List<ResultLine> lines = given.stream()
                .filter(line -> MonteCarlo.ofTruth(line, 1) != Cover.UNKNOWN)
                .toList();
        if (lines.isEmpty()) {
            return given.stream()
                            .allMatch(line ->
                                    line.condition().scenario().methods().bootstrap() == 0)
                    ? "No intervals were computed (bootstrap is 0), so coverage is not known."
                    : "Coverage cannot be judged: that takes several different surveys, each with an interval.";
        }
        String rest = lines.size() == given.size()
                ? ""
                : "Coverage cannot be judged for " + Prose.count(given.size() - lines.size(), "other estimate") + ".";
        List<ResultLine> missing = lines.stream()
                .filter(line -> MonteCarlo.ofTruth(line, lines.size()).isShort())
                .toList();
        return Prose.sentences(missing.isEmpty() ? holding(lines) : failing(outline, lines, missing), rest);
    }

    private static String intervals(List<ResultLine> lines) {
        return "The " + Prose.span(lines.stream().mapToDouble(ResultLine::nominal), Numbers::givenPercent)
                + " intervals";
    }

    private static String coverage(List<ResultLine> lines) {
        return Prose.span(
                lines.stream().mapToDouble(line -> line.performance().coverage().value()), Numbers::percent);
    }

    private static String holding(List<ResultLine> lines) {
        int fewest = lines.stream()
                .mapToInt(line -> line.performance().intervals())
                .min()
                .orElseThrow();
        long above = lines.stream()
                .filter(line -> MonteCarlo.ofTruth(line, lines.size()) == Cover.ABOVE)
                .count();
        String shares = "they contain the truth in " + coverage(lines) + " of surveys";
        if (fewest < FEW) {
            return intervals(lines) + " show no fault, but " + Prose.count(fewest, "survey")
                    + " are too few to be sure: " + shares + ".";
        }
        if (above == 0) {
            return intervals(lines) + " hold: " + shares + ", which is within Monte Carlo error of their level.";
        }
        return intervals(lines) + " hold, and "
                + (above == lines.size() ? "" : "for " + above + " of " + lines.size() + " estimates ")
                + "are wider than they need be: " + shares + ".";
    }

    private static String failing(Outline outline, List<ResultLine> lines, List<ResultLine> missing) {
        int comparisons = lines.size();
        boolean slight =
                missing.stream().allMatch(line -> MonteCarlo.ofTruth(line, comparisons) == Cover.SLIGHTLY_SHORT);
        ResultLine worst = Collections.min(
                missing,
                Comparator.comparingDouble((ResultLine line) ->
                                line.performance().coverage().value() - line.nominal())
                        .thenComparingDouble(line -> -Math.abs(line.bias())));
        String scope = missing.size() == comparisons
                ? ""
                : " for " + Numbers.count(missing.size()) + " of " + Numbers.count(comparisons) + " headline estimates";
        String verdict = intervals(lines) + (slight ? " fall a little short" : " do not hold") + scope
                + ": they contain the truth in " + coverage(missing) + " of surveys"
                + (comparisons == 1 || (missing.size() > 1 && !coverage(missing).contains(" to "))
                        ? ""
                        : (missing.size() == 1 ? ", for " : ", least often for ")
                                + worst.name()
                                + outline.with(worst.condition()))
                + ".";
        List<ResultLine> known = missing.stream()
                .filter(line -> MonteCarlo.ofEstimand(line, comparisons) != Cover.UNKNOWN)
                .toList();
        if (known.size() < missing.size()) {
            return verdict;
        }
        String estimand = Prose.span(
                known.stream()
                        .mapToDouble(
                                line -> line.performance().estimandCoverage().value()),
                Numbers::percent);
        long faulty = known.stream()
                .filter(line -> MonteCarlo.ofEstimand(line, comparisons).isShort())
                .count();
        if (faulty == 0) {
            return verdict + " They contain the estimand in " + estimand
                    + (slight ? "." : ", so the bias is at fault, not their width.");
        }
        boolean nearly = known.stream().noneMatch(line -> MonteCarlo.ofEstimand(line, comparisons) == Cover.SHORT);
        if (nearly) {
            return verdict + " They contain the estimand in " + estimand
                    + (slight ? "." : ", close to their level, so the bias is mostly at fault.");
        }
        return verdict + " They contain the estimand in " + estimand + ", so "
                + (faulty == known.size() ? "they" : Numbers.count((double) faulty) + " of them")
                + " would fall short even if the estimand were the truth.";
    }
}
