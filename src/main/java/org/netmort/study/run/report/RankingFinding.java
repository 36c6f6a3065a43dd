package org.netmort.study.run.report;

import java.util.Comparator;
import java.util.List;
import org.netmort.core.Numbers;
import org.netmort.core.page.Prose;
import org.netmort.demography.RowKey;
import org.netmort.study.wording.RowNames;

/** The finding's words on which method is most accurate. */
final class RankingFinding {
    private RankingFinding() {}

    /** The first ranking in full, and the winner for the other sex. Empty when nothing is ranked. */
    static String of(RunOutline outline) {
        List<Ranking> rankings = Ranking.of(outline.focus());
        if (rankings.isEmpty()) {
            return "";
        }
        RowKey first = rankings.get(0).best().key();
        if (outline.isSweep()) {
            return wins(outline, first);
        }
        return Prose.sentences(
                sentence(rankings.get(0)),
                rankings.stream()
                        .skip(1)
                        .filter(other -> other.best().key().quantity() == first.quantity()
                                && other.best().key().ages().equals(first.ages()))
                        .findFirst()
                        .map(other -> "For "
                                + RowNames.people(other.best().key().sex()) + ", the lowest error is that of "
                                + other.best().approach().label()
                                + (other.ties(other.lines().get(1)) ? ", though not beyond Monte Carlo error." : "."))
                        .orElse(""));
    }

    /** Over a sweep no one condition stands for the rest, so the wins are counted. */
    private static String wins(RunOutline outline, RowKey quantity) {
        List<Ranking> all = outline.run().conditions().stream()
                .flatMap(condition -> Ranking.of(condition).stream())
                .filter(ranking -> RowNames.what(ranking.best().key()).equals(RowNames.what(quantity)))
                .toList();
        List<String> winners =
                ResultLine.group(all.stream().map(Ranking::best).toList(), ResultLine::approach).entrySet().stream()
                        .sorted(Comparator.comparingInt(own -> -own.getValue().size()))
                        .map(own -> own.getKey().label() + " in "
                                + Prose.count(own.getValue().size(), "condition"))
                        .toList();
        long close = all.stream()
                .filter(ranking -> ranking.ties(ranking.lines().get(1)))
                .count();
        return "For " + RowNames.what(quantity) + ", the lowest root mean squared error is that of "
                + Prose.list(winners, 4) + "."
                + (close == 0
                        ? ""
                        : " In " + Prose.count(close, "condition") + " the lead is within Monte Carlo error.");
    }

    private static String sentence(Ranking ranking) {
        ResultLine best = ranking.best();
        String lead = "For " + RowNames.what(best.key()) + ", "
                + best.approach().label() + " has the lowest root mean squared error: " + best.value(Ranking.rmse(best))
                + ", from " + Numbers.count(Ranking.interviews(best)) + " interviews.";
        List<ResultLine> others = ranking.lines().subList(1, ranking.lines().size());
        List<String> level = others.stream()
                .filter(ranking::ties)
                .map(line -> line.approach().label())
                .toList();
        String tie = level.isEmpty() ? "" : "Monte Carlo error cannot separate it from " + Prose.list(level, 2) + ".";
        List<ResultLine> behind =
                others.stream().filter(line -> !ranking.ties(line)).toList();
        String next = behind.stream()
                .filter(line -> Double.isFinite(ranking.needed(line)))
                .findFirst()
                .map(line -> "To match it, " + line.approach().label() + " would need about "
                        + Ranking.rounded(ranking.needed(line))
                        + " interviews in place of " + Numbers.count(Ranking.interviews(line))
                        + (ranking.outgrows(line) ? ", more than there are people." : "."))
                .orElse("");
        List<String> never = behind.stream()
                .filter(ranking::isOutOfReach)
                .map(line -> line.approach().label())
                .toList();
        return Prose.sentences(
                lead,
                tie,
                next,
                never.isEmpty()
                        ? ""
                        : "Bias alone keeps " + Prose.list(never, 2) + " from matching it at any sample size.");
    }
}
