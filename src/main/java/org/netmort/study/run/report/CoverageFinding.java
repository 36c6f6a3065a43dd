package org.netmort.study.run.report;

import static org.netmort.core.Lists.mapped;
import static org.netmort.core.Lists.where;
import static org.netmort.core.page.Prose.when;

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
        List<ResultLine> given = where(outline.headline(), ResultLine::hasEstimate);
        if (given.isEmpty()) {
            return "";
        }
        List<ResultLine> lines = where(given, MonteCarlo::isJudged);
        if (lines.isEmpty()) {
            boolean none = given.stream()
                    .allMatch(line -> line.condition().scenario().methods().bootstrap() == 0);
            return none
                    ? "No intervals were computed (bootstrap is 0), so coverage is not known."
                    : "Coverage cannot be judged: that takes several different surveys, each with an interval.";
        }
        String rest = lines.size() == given.size()
                ? ""
                : "Coverage cannot be judged for " + Prose.count(given.size() - lines.size(), "other estimate") + ".";
        int comparisons = outline.headline().size();
        List<ResultLine> others = where(outline.others(), MonteCarlo::isJudged);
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
        if (alsoMissing.isEmpty()) {
            return Prose.sentences(first, rest);
        }
        String among = " for " + Numbers.count(alsoMissing.size()) + " of " + Prose.count(others.size(), "other row");
        String second = failing(outline, alsoMissing, outline.others().size(), among, true);
        return Prose.sentences(first, rest, (missing.isEmpty() ? "But intervals" : "Intervals also") + second);
    }

    private static List<ResultLine> missing(List<ResultLine> lines, int comparisons) {
        return where(lines, line -> MonteCarlo.ofTruth(line, comparisons).isShort());
    }

    private static String intervals(List<ResultLine> lines) {
        return "The " + Prose.span(lines, ResultLine::nominal, Numbers::givenPercent) + " intervals";
    }

    private static String coverage(List<ResultLine> lines) {
        return Prose.span(lines, ResultLine::coverage, Numbers::percent);
    }

    private static String holding(List<ResultLine> lines, List<ResultLine> others, int comparisons) {
        int fewest = lines.stream()
                .mapToInt(line -> line.performance().intervals())
                .min()
                .orElseThrow();
        boolean poor = Stream.concat(lines.stream(), others.stream())
                .anyMatch(line -> line.nominal() - line.coverage() > POOR + 1e-9);
        long above = lines.stream()
                .filter(line -> MonteCarlo.ofTruth(line, comparisons) == Cover.ABOVE)
                .count();
        String shares = "they contain the truth in " + coverage(lines) + " of surveys"
                + when(
                        !others.isEmpty(),
                        " for the headline estimates, and in " + coverage(others) + " for the other rows");
        if (fewest < FEW || poor) {
            return intervals(lines) + " show no fault beyond Monte Carlo error, but " + Prose.count(fewest, "survey")
                    + " are too few to be sure: " + shares + ".";
        }
        String some = when(above < lines.size(), " for " + above + " of " + lines.size() + " headline estimates");
        return intervals(lines) + " hold" + when(above > 0, ", with room to spare" + some) + ": " + shares + ".";
    }

    /** What follows the subject, as in " do not hold for ...". */
    private static String failing(
            RunOutline outline, List<ResultLine> missing, int comparisons, String scope, boolean named) {
        boolean slight =
                missing.stream().allMatch(line -> MonteCarlo.ofTruth(line, comparisons) == Cover.SLIGHTLY_SHORT);
        ResultLine worst = Collections.min(
                missing,
                Comparator.comparingDouble((ResultLine line) -> line.coverage() - line.nominal())
                        .thenComparingDouble(line -> -Math.abs(line.bias())));
        String example = (missing.size() == 1 ? ", for " : ", least often for ") + outline.name(worst);
        boolean standsOut = named && (missing.size() == 1 || coverage(missing).contains(" to "));
        String verdict = (slight ? " fall a little short" : " do not hold") + scope + ": they contain the truth in "
                + coverage(missing) + " of surveys" + when(standsOut, example) + ".";
        List<Cover> covers = mapped(missing, line -> MonteCarlo.ofEstimand(line, comparisons));
        if (covers.contains(Cover.UNKNOWN)) {
            return verdict;
        }
        verdict +=
                " They contain the estimand in " + Prose.span(missing, ResultLine::estimandCoverage, Numbers::percent);
        int faulty = where(covers, Cover::isShort).size();
        if (faulty == 0) {
            return verdict + (slight ? "." : ", so the bias is at fault, not their width.");
        }
        if (!covers.contains(Cover.SHORT)) {
            return verdict + (slight ? "." : ", close to their level, so the bias is mostly at fault.");
        }
        return verdict + ", so " + (faulty == missing.size() ? "they" : Numbers.count(faulty) + " of them")
                + " would fall short even if the estimand were the truth.";
    }
}
