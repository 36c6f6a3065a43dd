package org.netmort.survey.files;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.netmort.core.table.TableReader;

/** Which column took which role in each of a survey's tables, and which unused ones look as if they matter. */
public final class ColumnUse {
    private static final int MOST_NAMED = 3;

    /** A table, as one key of the analysis names it. */
    private record Use(String key, String table) {}

    private final Map<Use, Map<String, List<String>>> roles = new LinkedHashMap<>();
    private final Map<String, List<String>> headers = new LinkedHashMap<>();
    private final Map<String, Set<String>> used = new LinkedHashMap<>();

    void opened(TableReader table) {
        headers.put(table.name(), table.header());
    }

    /** With no names, the role was sought and not found. */
    void took(String key, TableReader table, String role, List<String> names) {
        roles.computeIfAbsent(new Use(key, table.name()), use -> new LinkedHashMap<>())
                .merge(role, names, (earlier, later) -> later.isEmpty() ? earlier : later);
        used(table, names);
    }

    void used(TableReader table, List<String> names) {
        used.computeIfAbsent(table.name(), name -> new HashSet<>()).addAll(names);
    }

    /** The names in the headers of all the tables so far. */
    public Set<String> seen() {
        return headers.values().stream().flatMap(List::stream).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** After the last table. */
    public void report(SurveyContext context) {
        roles.forEach((use, columns) -> {
            String taken = columns.entrySet().stream()
                    .filter(role -> !role.getValue().isEmpty())
                    .map(role -> role.getKey() + " from " + quoted(role.getValue(), " and "))
                    .collect(Collectors.joining(", "));
            if (!taken.isEmpty()) context.noteDesign(use.table() + ", as " + use.key() + ": " + taken + ".");
            columns.forEach((role, names) -> {
                // A bare 'weight' may have a better claimant.
                if (names.isEmpty()
                        || (role.equals("weight") && Labels.fold(names.get(0)).equals(role))) {
                    warnOfUnused(context, use, role);
                }
            });
        });
    }

    private void warnOfUnused(SurveyContext context, Use use, String role) {
        Set<String> taken = used.getOrDefault(use.table(), Set.of());
        List<String> like = headers.getOrDefault(use.table(), List.of()).stream()
                .filter(name -> !taken.contains(name) && RoleGuess.hintsAt(role, name))
                .limit(MOST_NAMED)
                .toList();
        if (like.isEmpty()) return;
        context.warn((like.size() == 1
                        ? "The column " + quoted(like, "") + " is"
                        : "The columns " + quoted(like, ", ") + " are")
                + " not used, in " + use.table() + ". If " + (like.size() == 1 ? "it" : "one")
                + (List.of("weight", "stratum", "cluster").contains(role)
                        ? " is the design's " + role
                        : " plays the role '" + role + "'")
                + ", add '" + role + ": " + like.get(0) + "' under '" + use.key() + ".columns'.");
    }

    private static String quoted(List<String> names, String between) {
        return names.stream().map(Labels::quoted).collect(Collectors.joining(between));
    }
}
