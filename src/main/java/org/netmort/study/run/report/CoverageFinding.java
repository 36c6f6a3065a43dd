package org.netmort.study.run.report;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.netmort.core.Numbers;
import org.netmort.core.page.Prose;
import org.netmort.study.run.report.MonteCarlo.Cover;

/** The finding's words on whether the intervals hold. */
final class CoverageFinding {
    /** With fewer intervals than this, a real shortfall of ten points can pass unseen. */
    private static final int FEW = 50;

    /** No report says that intervals hold while a row's coverage is this far under their level, even by chance. */
    private static final double POOR = 0.05;

    private CoverageFinding() {}

    static String of(RunOutline outline) {
        List<ResultLine> given =
                outline.headline().stream().filter(ResultLine::hasEstimate).toList();
        if (given.isEmpty()) {
            return "";
        }
        List<ResultLine> lines = judged(given);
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
        int comparisons = outline.headline().size();
        List<ResultLine> others = judged(outline.others());
        List<ResultLine> missing = missing(lines, comparisons);
        List<ResultLine> alsoMissing = missing(others, outline.others().size());
        String first;
        if (!missing.isEmpty()) {
            String scope = missing.size() < lines.size()
                    ? " for " + Numbers.count(missing.size()) + " of " + Numbers.count(lines.size())
                            + " headline estimates"
                    : others.isEmpty() ? "" : " for the headline estimates";
            first = intervals(lines) + failing(outline, missing, comparisons, scope, lines.size() > 1);
        } else if (alsoMissing.isEmpty()) {
            first = holding(lines, others, comparisons);
        } else {
            first = intervals(lines) + " of the headline estimates contain the truth in " + coverage(lines)
                    + " of surveys.";
        }
        String second = alsoMissing.isEmpty()
                ? ""
                : (missing.isEmpty() ? "But intervals" : "Intervals also")
                        + failing(
                                outline,
                                alsoMissing,
                                outline.others().size(),
                                " for " + Numbers.count(alsoMissing.size()) + " of "
                                        + Prose.count(others.size(), "other row"),
                                true);
        return Prose.sentences(first, rest, second);
    }

    private static List<ResultLine> judged(List<ResultLine> lines) {
        return lines.stream()
                .filter(line -> MonteCarlo.ofTruth(line, 1) != Cover.UNKNOWN)
                .toList();
    }

    private static List<ResultLine> missing(List<ResultLine> lines, int comparisons) {
        return lines.stream()
                .filter(line -> MonteCarlo.ofTruth(line, comparisons).isShort())
                .toList();
    }

    private static String intervals(List<ResultLine> lines) {
        return "The " + Prose.span(lines.stream().mapToDouble(ResultLine::nominal), Numbers::givenPercent)
                + " intervals";
    }

    private static String coverage(List<ResultLine> lines) {
        return Prose.span(
                lines.stream().mapToDouble(line -> line.performance().coverage().value()), Numbers::percent);
    }

    private static String holding(List<ResultLine> lines, List<ResultLine> others, int comparisons) {
        int fewest = lines.stream()
                .mapToInt(line -> line.performance().intervals())
                .min()
                .orElseThrow();
        boolean poor = Stream.concat(lines.stream(), others.stream())
                .anyMatch(line -> line.nominal() - line.performance().coverage().value() > POOR + 1e-9);
        long above = lines.stream()
                .filter(line -> MonteCarlo.ofTruth(line, comparisons) == Cover.ABOVE)
                .count();
        String shares = "they contain the truth in " + coverage(lines) + " of surveys"
                + (others.isEmpty()
                        ? ""
                        : " for the headline estimates, and in " + coverage(others) + " for the other rows");
        if (fewest < FEW || poor) {
            return intervals(lines) + " show no fault beyond Monte Carlo error, but " + Prose.count(fewest, "survey")
                    + " are too few to be sure: " + shares + ".";
        }
        return intervals(lines) + " hold"
                + (above == 0
                        ? ""
                        : ", with room to spare"
                                + (above == lines.size()
                                        ? ""
                                        : " for " + above + " of " + lines.size() + " headline estimates"))
                + ": " + shares + ".";
    }

    /** What follows the subject, as in " do not hold for ...". */
    private static String failing(
            RunOutline outline, List<ResultLine> missing, int comparisons, String scope, boolean named) {
        boolean slight =
                missing.stream().allMatch(line -> MonteCarlo.ofTruth(line, comparisons) == Cover.SLIGHTLY_SHORT);
        ResultLine worst = Collections.min(
                missing,
                Comparator.comparingDouble((ResultLine line) ->
                                line.performance().coverage().value() - line.nominal())
                        .thenComparingDouble(line -> -Math.abs(line.bias())));
        String verdict = (slight ? " fall a little short" : " do not hold") + scope
                + ": they contain the truth in " + coverage(missing) + " of surveys"
                + (!named || (missing.size() > 1 && !coverage(missing).contains(" to "))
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
