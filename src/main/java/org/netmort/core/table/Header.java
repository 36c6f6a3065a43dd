package org.netmort.core.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Finds columns by name, ignoring case, accents, stray spaces and the groups that field exports put before names. */
final class Header {
    private static final Pattern ODK = Pattern.compile("PARENT_KEY|SubmissionDate|meta[-:]instanceID");

    private final Map<String, List<Column>> byName = new HashMap<>();
    private final Map<String, List<Column>> byLastPart = new HashMap<>();

    Header(List<String> names) {
        // Only in ODK's own files does a hyphen or a colon end a group.
        boolean odk = names.stream().anyMatch(name -> ODK.matcher(name).matches());
        for (int i = 0; i < names.size(); i++) {
            String key = CellText.fold(names.get(i));
            if (key.isEmpty()) continue;
            Column column = new Column(i, names.get(i));
            byName.computeIfAbsent(key, k -> new ArrayList<>()).add(column);
            int slash = key.lastIndexOf(key.startsWith("form.") ? '.' : '/');
            if (odk && !key.startsWith("set-of-")) {
                slash = Math.max(slash, Math.max(key.lastIndexOf('-'), key.lastIndexOf(':')));
            }
            if (slash > 0) {
                byLastPart
                        .computeIfAbsent(CellText.trim(key.substring(slash + 1)), k -> new ArrayList<>())
                        .add(column);
            }
        }
    }

    List<Column> matches(String name) {
        String key = CellText.fold(name);
        return byName.getOrDefault(key, byLastPart.getOrDefault(key, List.of()));
    }

    int countFound(Collection<String> names) {
        return (int) names.stream().filter(name -> !matches(name).isEmpty()).count();
    }
}
