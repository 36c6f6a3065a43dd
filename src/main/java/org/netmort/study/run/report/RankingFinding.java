package org.netmort.study.run.report;

import static org.netmort.core.Lists.grouped;
import static org.netmort.core.Lists.mapped;
import static org.netmort.core.Lists.where;
import static org.netmort.core.page.Prose.when;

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
                        .filter(other -> other.best().key().quantity().equals(first.quantity())
                                && other.best().key().ages().equals(first.ages()))
                        .findFirst()
                        .map(other -> "For "
                                + RowNames.people(other.best().key().sex()) + ", the lowest error is that of "
                                + other.best().method()
                                + (other.ties(other.lines().get(1)) ? ", though not beyond Monte Carlo error." : "."))
                        .orElse(""));
    }

    /** Over a sweep no one condition stands for the rest, so the wins are counted. */
    private static String wins(RunOutline outline, RowKey quantity) {
        List<Ranking> all = outline.run().conditions().stream()
                .flatMap(condition -> Ranking.of(condition).stream())
                .filter(ranking -> ranking.best().what().equals(RowNames.what(quantity)))
                .toList();
        List<String> winners = grouped(all, ranking -> ranking.best().approach()).values().stream()
                .sorted(Comparator.comparingInt(own -> -own.size()))
                .map(own -> own.get(0).best().method() + " in " + Prose.count(own.size(), "condition"))
                .toList();
        long close = all.stream()
                .filter(ranking -> ranking.ties(ranking.lines().get(1)))
                .count();
        return "For " + RowNames.what(quantity) + ", the lowest root mean squared error is that of "
                + Prose.list(winners, 4) + "."
                + when(close > 0, " In " + Prose.count(close, "condition") + " the lead is within Monte Carlo error.");
    }

    private static String sentence(Ranking ranking) {
        ResultLine best = ranking.best();
        String lead = "For " + best.what() + ", "
                + best.method() + " has the lowest root mean squared error: " + best.value(best.rmse())
                + ", from " + Numbers.count(Ranking.interviews(best)) + " interviews.";
        List<String> level = mapped(ranking.level(), ResultLine::method);
        String tie = level.isEmpty() ? "" : "Monte Carlo error cannot separate it from " + Prose.list(level, 2) + ".";
        List<ResultLine> behind = where(ranking.others(), line -> !ranking.ties(line));
        String next = behind.stream()
                .filter(line -> Double.isFinite(ranking.needed(line)))
                .findFirst()
                .map(line -> "To match it, " + line.method() + " would need about "
                        + Ranking.rounded(ranking.needed(line))
                        + " interviews in place of " + Numbers.count(Ranking.interviews(line))
                        + (ranking.outgrows(line) ? ", more than there are people." : "."))
                .orElse("");
        List<String> never = behind.stream()
                .filter(ranking::isOutOfReach)
                .map(ResultLine::method)
                .toList();
        String hopeless = "Bias alone keeps " + Prose.list(never, 2) + " from matching it at any sample size.";
        return Prose.sentences(lead, tie, next, when(!never.isEmpty(), hopeless));
    }
}
