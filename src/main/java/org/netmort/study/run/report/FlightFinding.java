package org.netmort.study.run.report;

import static org.netmort.core.Lists.mapped;
import static org.netmort.core.Lists.where;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.netmort.core.Numbers;
import org.netmort.core.page.Prose;
import org.netmort.study.run.ConditionResult;
import org.netmort.study.testbed.Census;
import org.netmort.study.wording.Amounts;

/** The finding's words on which methods hold up when people have fled. */
final class FlightFinding {
    /** A method holds up if no sample size leaves it further than this from the truth. */
    private static final double TOLERABLE = 0.1;

    private static final int MOST_CONDITIONS = 3;
    private static final int MOST_METHODS = 5;

    private FlightFinding() {}

    /** A paragraph for each of the conditions with the most flight, and one for the first with none. Empty if nobody fled. */
    static List<String> of(RunOutline outline) {
        List<ConditionResult> all =
                where(outline.run().conditions(), condition -> !lines(condition).isEmpty());
        List<ConditionResult> fled = where(all, condition -> shareFled(condition) > 0);
        if (fled.isEmpty()) return List.of();
        List<String> paragraphs = new ArrayList<>();
        fled.stream()
                .sorted(Comparator.comparingDouble(condition -> -shareFled(condition)))
                .limit(MOST_CONDITIONS)
                .forEach(condition -> paragraphs.add(paragraph(outline, condition)));
        String calm = all.stream()
                .filter(condition -> shareFled(condition) == 0)
                .findFirst()
                .map(condition -> "When nobody flees, " + verdict(condition))
                .orElse("");
        paragraphs.add(Prose.sentences(
                calm,
                "To hold up is to be within " + Numbers.count(100 * TOLERABLE)
                        + "% of the truth in an endless sample. The truth leaves out time and deaths abroad."));
        return paragraphs;
    }

    private static double shareFled(ConditionResult condition) {
        Census.Totals people = condition.census().people();
        return (double) (people.displaced() + people.abroad()) / (people.alive() + people.abroad());
    }

    /** The best first. Beside crude rates, other quantities would only blur the comparison. */
    private static List<ResultLine> lines(ConditionResult condition) {
        List<ResultLine> all = where(ResultLine.headline(condition), line -> Double.isFinite(line.censusBias()));
        List<ResultLine> crude = where(all, ResultLine::isCrude);
        return (crude.isEmpty() ? all : crude)
                .stream()
                        .sorted(Comparator.comparingDouble(line -> Math.abs(line.censusBias())))
                        .toList();
    }

    private static String paragraph(RunOutline outline, ConditionResult condition) {
        return "When " + Numbers.count(100 * shareFled(condition)) + "% of the people have fled, " + verdict(condition)
                + (outline.isSweep() ? " That is" + outline.with(condition) + "." : "");
    }

    private static String verdict(ConditionResult condition) {
        List<ResultLine> lines = lines(condition);
        List<ResultLine> sound = where(lines, line -> Math.abs(line.censusBias()) <= TOLERABLE);
        List<String> holding =
                mapped(sound, line -> name(line, lines) + " (" + Amounts.signed(line.censusBias()) + ")");
        List<String> failing = mapped(
                where(lines, line -> !sound.contains(line)),
                line -> name(line, lines) + " is " + Amounts.tooFar(line.censusBias(), Double.NaN));
        if (holding.isEmpty()) return "no method holds up: " + Prose.list(failing, MOST_METHODS) + ".";
        return Prose.list(holding, MOST_METHODS)
                + (holding.size() == 1 ? " holds up" : " hold up")
                + (failing.isEmpty() ? "" : ", but " + Prose.list(failing, MOST_METHODS)) + ".";
    }

    /** As short a name as tells a line from the others. */
    private static String name(ResultLine line, List<ResultLine> lines) {
        if (lines.stream().anyMatch(other -> !other.what().equals(line.what()))) return line.name();
        String network = line.key().network();
        boolean alone =
                where(lines, other -> other.key().network().equals(network)).size() == 1;
        return alone ? "the " + Prose.clipped(network) + " method" : line.method();
    }
}
