package org.netmort.study.estimate.smart;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Beta;
import org.netmort.survey.files.Labels;

/** Checks of age heaping, the sex ratio and deaths: in a whole survey, in each team's work and in each cluster. */
public final class FieldQuality {
    /** The chance that a check flags any sound unit of a level. There are eight such families, so 4% in all at most. */
    private static final double FALSE_ALARMS = 0.005;

    /** From here the United Nations calls ages rough. */
    private static final double ROUGH_AGES = 125;

    /** A large survey would otherwise be flagged for the small imbalance that most populations have. */
    private static final double UNEVEN_SEXES = 1.1;

    /** A few clusters can look alike by chance, so deaths are taken to be at least as clustered as plans assume. */
    private static final double LEAST_DISPERSION = 1.5;

    /** What is checked. */
    public enum Level {
        SURVEY,
        TEAM,
        CLUSTER
    }

    /** What a check can find. */
    public enum Flag {
        AGE_HEAPING,
        SEX_RATIO,
        MANY_DEATHS,
        FEW_DEATHS
    }

    /** One survey, team or cluster, with the deaths that the rest of the survey's rate would give it. */
    public record Unit(Level level, String name, FieldTally tally, double expectedDeaths, Set<Flag> flags) {}

    /** A household's counts, with its labels; empty where they are not known. */
    record Household(String cluster, String team, FieldTally tally) {}

    /** The sums from which the dispersion of deaths between clusters follows, so that some can be left out at no cost. */
    private record Spread(int clusters, double deaths, double days, double squares) {
        static Spread of(Collection<FieldTally> clusters) {
            Spread sum = new Spread(0, 0, 0, 0);
            for (FieldTally each : clusters) {
                double deaths = each.deaths();
                if (each.personDays() <= 0) continue;
                sum = sum.plus(1, new Spread(1, deaths, each.personDays(), deaths * deaths / each.personDays()));
            }
            return sum;
        }

        Spread plus(int sign, Spread other) {
            return new Spread(
                    clusters + sign * other.clusters,
                    deaths + sign * other.deaths,
                    days + sign * other.days,
                    squares + sign * other.squares);
        }

        /** Pearson's chi-squared over its degrees of freedom. */
        double dispersion() {
            return clusters < 2 || deaths == 0 ? 0 : (squares * days / deaths - deaths) / (clusters - 1);
        }
    }

    private final FieldTally whole;
    private final Spread spread;

    private FieldQuality(List<Household> households) {
        whole = sum(households);
        spread = spread(households);
    }

    /** The survey, then its teams, then its clusters. A level with one unit is the survey again, and is left out. */
    static List<Unit> of(List<Household> households) {
        FieldQuality quality = new FieldQuality(households);
        List<Unit> units = new ArrayList<>(List.of(quality.check(Level.SURVEY, "", households, 1)));
        for (Level level : List.of(Level.TEAM, Level.CLUSTER)) {
            Map<String, List<Household>> parts =
                    split(households, level == Level.TEAM ? Household::team : Household::cluster);
            if (parts.size() < 2) continue;
            parts.forEach((name, own) -> units.add(quality.check(level, name, own, parts.size())));
        }
        return List.copyOf(units);
    }

    private static Map<String, List<Household>> split(List<Household> households, Function<Household, String> by) {
        Map<String, List<Household>> parts = new TreeMap<>(Labels.ORDER);
        households.forEach(each ->
                parts.computeIfAbsent(by.apply(each), name -> new ArrayList<>()).add(each));
        return parts;
    }

    private static FieldTally sum(List<Household> households) {
        return households.stream().map(Household::tally).reduce(FieldTally.NONE, FieldTally::plus);
    }

    /** Where teams share a cluster, each one's part counts as a cluster, so that a team can be taken out. */
    private static Spread spread(List<Household> households) {
        return Spread.of(split(households, Household::cluster).values().stream()
                .flatMap(cluster -> split(cluster, Household::team).values().stream())
                .map(FieldQuality::sum)
                .toList());
    }

    private Unit check(Level level, String name, List<Household> households, int units) {
        FieldTally own = sum(households);
        double chance = FALSE_ALARMS / units;
        Set<Flag> flags = EnumSet.noneOf(Flag.class);
        if (own.whipple() >= ROUGH_AGES && atLeast(own.heaped(), own.adults(), 0.2) < chance) {
            flags.add(Flag.AGE_HEAPING);
        }
        // A survey is set against equal numbers, and a part of it against the survey.
        double male = level == Level.SURVEY ? 0.5 : (double) whole.males() / (whole.males() + whole.females());
        double odds = own.sexRatio() / 100 / (male / (1 - male));
        int people = own.males() + own.females();
        if (Math.max(odds, 1 / odds) >= UNEVEN_SEXES
                && Math.min(atLeast(own.males(), people, male), atLeast(own.females(), people, 1 - male))
                        < chance / 2) {
            flags.add(Flag.SEX_RATIO);
        }
        double otherDays = whole.personDays() - own.personDays();
        if (level == Level.SURVEY || own.personDays() <= 0 || otherDays <= 0) {
            return new Unit(level, name, own, Double.NaN, flags);
        }
        // Given all the deaths, a unit's are binomial, on counts that are deflated for their clustering.
        double dispersion =
                Math.max(LEAST_DISPERSION, spread.plus(-1, spread(households)).dispersion());
        double share = own.personDays() / whole.personDays();
        double all = whole.deaths() / dispersion;
        double deaths = own.deaths() / dispersion;
        if (atLeast(deaths, all, share) < chance / 2) flags.add(Flag.MANY_DEATHS);
        if (atLeast(all - deaths, all, 1 - share) < chance / 2) flags.add(Flag.FEW_DEATHS);
        return new Unit(level, name, own, (whole.deaths() - own.deaths()) * own.personDays() / otherDays, flags);
    }

    /** The upper tail of a binomial distribution, whose counts need not be whole. */
    private static double atLeast(double count, double trials, double chance) {
        return count <= 0 ? 1 : Beta.regularizedBeta(chance, count, trials - count + 1);
    }

    /** The units of a level that have a flag. */
    public static Stream<Unit> flagged(List<Unit> units, Level level, Flag flag) {
        return units.stream().filter(unit -> unit.level == level && unit.flags.contains(flag));
    }
}
