package org.netmort.survey.files;

import static java.util.Objects.requireNonNull;

import java.time.YearMonth;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netmort.core.table.Column;
import org.netmort.demography.Days;
import org.netmort.survey.Design;

/** Numbers a sample's clusters and strata, and deals with strata that cannot be resampled. */
public final class DesignReader {
    /** A cluster. Its label means something only within its stratum. */
    record Unit(String stratum, String cluster) {}

    private static final Comparator<Unit> ORDER =
            Comparator.comparing(Unit::cluster, Labels.ORDER).thenComparing(Unit::stratum, Labels.ORDER);
    private static final int MOST_NAMED = 8;

    private DesignReader() {}

    public static Design of(SurveyContext context, Interviews interviews) {
        InterviewColumns columns = interviews.columns;
        double[] weights =
                interviews.rows.stream().mapToDouble(Interview::weight).toArray();
        if (columns.weight == null) {
            context.noteDesign("There is no weight column, so every row has the same design weight.");
        }
        List<Unit> units = interviews.rows.stream().map(Interview::unit).toList();
        String strata = columns.stratum.isEmpty() ? "one stratum" : "strata from " + names(columns.stratum);
        if (isOneClusterOfHouseholds(context, columns, units)) {
            context.warn(
                    Labels.quoted(columns.cluster.get(0).name())
                            + " names no more than one cluster, so the survey is treated as a simple sample of households. If it was clustered, fill in that column: these intervals would be too narrow.");
            return unclustered(
                    context,
                    "the survey",
                    weights,
                    units.stream().map(Unit::stratum).toList());
        }
        if (!columns.cluster.isEmpty()) {
            context.noteDesign(
                    "The bootstrap resamples clusters from " + names(columns.cluster) + ", within " + strata + ".");
            return clustered(
                    context,
                    "the survey",
                    weights,
                    units,
                    listed(context, "clusters", context.keys().clusters(), units));
        }
        if (context.keys().clusters() != null) {
            throw context.fault(
                    "clusters", interviews.fileName() + " has no cluster column. Name it under 'columns.cluster'.");
        }
        boolean monthly = columns.day != null && context.sources().stream().noneMatch(AnswerSource::samplesHouseholds);
        String how = "There is no cluster column, so rows are resampled singly, within " + strata
                + (monthly ? " and the month of interview." : ".");
        if (columns.weight == null && monthly) {
            context.noteDesign(how);
        } else {
            context.warn(how + " If the sample was clustered, name that column: these intervals would be too narrow.");
        }
        return unclustered(
                context,
                "the survey",
                weights,
                monthly
                        ? byMonth(context, interviews.rows)
                        : units.stream().map(Unit::stratum).toList());
    }

    /** ENA's users give every household of a simple sample the same cluster. */
    private static boolean isOneClusterOfHouseholds(SurveyContext context, InterviewColumns columns, List<Unit> units) {
        return !columns.cluster.isEmpty()
                && context.keys().clusters() == null
                && context.sources().stream().allMatch(AnswerSource::samplesHouseholds)
                && units.stream()
                                .filter(unit -> !unit.cluster().equals(HouseholdNumbers.NO_CLUSTER))
                                .distinct()
                                .count()
                        <= 1;
    }

    static Design clustered(
            SurveyContext context, String sample, double[] weights, List<Unit> units, Collection<Unit> all) {
        List<Unit> clusters = all.stream().distinct().sorted(ORDER).toList();
        Map<Unit, Integer> number = new HashMap<>();
        clusters.forEach(unit -> number.put(unit, number.size()));
        long labels = clusters.stream().map(Unit::cluster).distinct().count();
        context.exclude(
                "listed clusters with no row in " + sample,
                clusters.size() - Set.copyOf(units).size(),
                "kept in the design");
        if (labels < clusters.size()) {
            context.noteDesign("Cluster numbers repeat across strata in " + sample + ": " + labels + " numbers make "
                    + clusters.size() + " clusters.");
        }
        return new Design(
                weights,
                null,
                units.stream()
                        .mapToInt(unit -> requireNonNull(number.get(unit)))
                        .toArray(),
                strata(context, sample, clusters.stream().map(Unit::stratum).toList()));
    }

    static Design unclustered(SurveyContext context, String sample, double[] weights, List<String> strata) {
        return new Design(weights, null, IntStream.range(0, weights.length).toArray(), strata(context, sample, strata));
    }

    /** The clusters of a list, which must hold all those that have rows; without one, just those. */
    static Collection<Unit> listed(SurveyContext context, String key, @Nullable DesignFile file, List<Unit> units) {
        if (file == null) {
            return units;
        }
        Set<Unit> all = new HashSet<>();
        try (RoleTable sheet = new RoleTable(context, key, file.table(), file.columns(), List.of())) {
            List<Column> cluster = sheet.identifier("cluster");
            List<Column> stratum = sheet.several("stratum");
            while (sheet.next()) {
                all.add(new Unit(sheet.label(stratum), sheet.label(cluster)));
            }
        }
        for (Unit unit : units) {
            if (!all.contains(unit)) {
                throw context.fault(
                        key,
                        "cluster " + Labels.quoted(unit.cluster()) + " of stratum " + Labels.quoted(unit.stratum())
                                + " has rows but is not in this list. Add it, with the same stratum columns in both tables.");
            }
        }
        return all;
    }

    /** Each respondent's stratum and month. One who is alone in a month joins their stratum's nearest other month. */
    private static List<String> byMonth(SurveyContext context, List<Interview> rows) {
        Map<String, NavigableMap<Integer, Integer>> counts = new HashMap<>();
        for (Interview row : rows) {
            counts.computeIfAbsent(row.unit().stratum(), s -> new TreeMap<>()).merge(month(row), 1, Integer::sum);
        }
        Map<String, Map<Integer, Integer>> moves = new HashMap<>();
        counts.forEach((stratum, months) -> moves.put(stratum, moveLoneMonths(months)));
        int moved = moves.values().stream().mapToInt(Map::size).sum();
        context.exclude(
                "respondents alone in their stratum and month",
                moved,
                "kept; resampled with their stratum's nearest other month");
        return rows.stream()
                .map(row -> {
                    String stratum = row.unit().stratum();
                    int month = requireNonNull(moves.get(stratum)).getOrDefault(month(row), month(row));
                    return (stratum + " " + YearMonth.of(1899, 12).plusMonths(month)).strip();
                })
                .toList();
    }

    private static Map<Integer, Integer> moveLoneMonths(NavigableMap<Integer, Integer> counts) {
        Map<Integer, Integer> moves = new HashMap<>();
        for (int month : List.copyOf(counts.keySet())) {
            if (counts.size() == 1 || counts.getOrDefault(month, 0) != 1) {
                continue;
            }
            counts.remove(month);
            int nearest = Collections.min(counts.keySet(), Comparator.comparingInt(other -> Math.abs(other - month)));
            counts.merge(nearest, 1, Integer::sum);
            moves.put(month, nearest);
        }
        return moves;
    }

    private static int month(Interview row) {
        return row.month() == Days.UNKNOWN ? 0 : row.month();
    }

    private static int[] strata(SurveyContext context, String sample, List<String> stratumOfCluster) {
        Map<String, Integer> sizes = new TreeMap<>(Labels.ORDER);
        stratumOfCluster.forEach(stratum -> sizes.merge(stratum, 1, Integer::sum));
        Map<String, String> merged = remedy(context, sample, sizes);
        Map<String, Integer> number = new HashMap<>();
        sizes.keySet().forEach(stratum -> number.putIfAbsent(merged.getOrDefault(stratum, stratum), number.size()));
        return stratumOfCluster.stream()
                .mapToInt(stratum -> requireNonNull(number.get(merged.getOrDefault(stratum, stratum))))
                .toArray();
    }

    /** The stratum that each lone one joins. */
    private static Map<String, String> remedy(SurveyContext context, String sample, Map<String, Integer> sizes) {
        List<String> lone = sizes.entrySet().stream()
                .filter(entry -> entry.getValue() == 1)
                .map(Map.Entry::getKey)
                .toList();
        if (lone.isEmpty() || context.methods().bootstrap() == 0) {
            return Map.of();
        }
        if (sizes.size() == 1) {
            context.warn("There is a single cluster in " + sample + ", so its sampling error cannot be estimated.");
            return Map.of();
        }
        String named = (lone.size() == 1 ? "stratum " : "strata ")
                + lone.stream().limit(MOST_NAMED).map(Labels::quoted).collect(Collectors.joining(", "))
                + (lone.size() > MOST_NAMED ? " and " + (lone.size() - MOST_NAMED) + " more" : "") + " of " + sample;
        SurveyKeys.SingleCluster remedy = context.keys().singleCluster();
        if (remedy == SurveyKeys.SingleCluster.STOP) {
            throw context.fault(
                    "single_cluster",
                    "there is only one cluster in " + named
                            + ", which leaves nothing to resample. Add 'single_cluster: merge'"
                            + " to pool such strata, or 'single_cluster: certainty' if those clusters were sure to be chosen; or name wider strata.");
        }
        if (remedy == SurveyKeys.SingleCluster.CERTAINTY) {
            context.warn("The one cluster in " + named + " is taken as certain, and adds nothing to the intervals.");
            return Map.of();
        }
        String host = lone.size() > 1
                ? lone.get(0)
                : sizes.entrySet().stream()
                        .filter(entry -> entry.getValue() > 1)
                        .min(Map.Entry.comparingByValue())
                        .orElseThrow()
                        .getKey();
        context.noteDesign("With only one cluster, " + named
                + (lone.size() > 1 ? " were pooled" : " was merged with " + Labels.quoted(host))
                + " for the bootstrap.");
        return lone.stream().collect(Collectors.toMap(stratum -> stratum, stratum -> host));
    }

    private static String names(List<Column> columns) {
        return columns.stream().map(column -> Labels.quoted(column.name())).collect(Collectors.joining(" by "));
    }
}
