package org.netmort.instrument.sibling;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.netmort.core.Lists;
import org.netmort.core.page.Prose;
import org.netmort.core.table.Column;
import org.netmort.core.table.TableReader;
import org.netmort.survey.files.Labels;
import org.netmort.survey.files.RespondentFile;
import org.netmort.survey.files.RoleTable;
import org.netmort.survey.files.SurveyContext;

/** Finds a file that holds several DHS surveys. Each numbers its clusters and strata from 1, so unrelated ones would merge. */
final class PooledRecode {
    /** Two surveys can share a v000, and one can run over New Year. But a cluster's interviews take only days. */
    private static final int MONTHS_APART = 12;

    /** Fewer may be slips in typing a year. */
    private static final int FEWEST_CLUSTERS = 3;

    private static final double LEAST_SHARE = 0.2;

    private final DhsNames names;
    private final SortedSet<String> surveys = new TreeSet<>();
    private final Map<String, Set<String>> surveysOfCluster = new HashMap<>();
    private final Map<String, Set<String>> surveysOfStratum = new HashMap<>();
    private final Map<String, IntSummaryStatistics> monthsOfCluster = new HashMap<>();

    /** Reads the rows that count. Faults in their cells are left to the respondents' reader. */
    PooledRecode(RoleTable sheet, DhsNames names, RespondentFile.Columns design) {
        this.names = names;
        TableReader table = sheet.table;
        List<Column> survey = found(table, List.of(names.of("v000")));
        List<Column> month = found(table, List.of(names.of("v008")));
        List<Column> cluster = found(table, design.cluster());
        List<Column> stratum = found(table, design.stratum());
        while (sheet.next()) {
            // A cluster's number means something only within its stratum.
            Optional<String> place =
                    value(table, cluster).map(key -> value(table, stratum).orElse("") + " / " + key);
            value(table, survey).ifPresent(code -> {
                surveys.add(code);
                place.ifPresent(key -> add(surveysOfCluster, key, code));
                value(table, stratum).ifPresent(key -> add(surveysOfStratum, key, code));
            });
            value(table, month)
                    .filter(text -> text.matches("\\d{3,4}") && place.isPresent())
                    .ifPresent(text -> monthsOfCluster
                            .computeIfAbsent(place.orElseThrow(), key -> new IntSummaryStatistics())
                            .accept(Integer.parseInt(text)));
        }
    }

    private static List<Column> found(TableReader table, List<String> columns) {
        return columns.stream().flatMap(name -> table.find(name).stream()).toList();
    }

    private static Optional<String> value(TableReader table, List<Column> columns) {
        return columns.isEmpty() || columns.stream().anyMatch(table::isMissing)
                ? Optional.empty()
                : Optional.of(String.join(" / ", Lists.mapped(columns, column -> Labels.key(table.text(column)))));
    }

    private static void add(Map<String, Set<String>> sets, String key, String survey) {
        sets.computeIfAbsent(key, any -> new HashSet<>()).add(survey);
    }

    void check(SurveyContext context) {
        String code = names.of("v000");
        if (surveys.size() > 1) {
            String several = "the file holds " + surveys.size() + " surveys (" + code + " is "
                    + Prose.list(List.copyOf(surveys), 4) + ")";
            String keep = "Choose one under 'dhs', as 'keep: {" + code + ": [" + surveys.first() + "]}'.";
            if (isShared(surveysOfCluster) || isShared(surveysOfStratum)) {
                throw context.fault(
                        "dhs.file", several + ", whose clusters or strata share numbers and would be merged. " + keep);
            }
            context.warn(Prose.capital(several) + ". DHS scales each survey's weights to its sample, so unless you"
                    + " rescaled them the rates describe no population. " + keep);
        }
        long twice = monthsOfCluster.values().stream()
                .filter(months -> months.getMax() - months.getMin() >= MONTHS_APART)
                .count();
        if (twice >= Math.max(FEWEST_CLUSTERS, LEAST_SHARE * monthsOfCluster.size())) {
            throw context.fault(
                    "dhs.file",
                    "the file seems to hold several surveys, whose clusters share numbers and would be merged: in "
                            + twice + " clusters, interviews (" + names.of("v008") + ") are a year or more apart."
                            + " List one survey's years under 'dhs', as 'keep: {" + names.of("v007")
                            + ": [2014, 2015]}', or correct the dates.");
        }
    }

    private static boolean isShared(Map<String, Set<String>> surveysOf) {
        return surveysOf.values().stream().anyMatch(codes -> codes.size() > 1);
    }
}
