package org.netmort.core.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;

/** M is male beside F, but mujer or mulher beside H. H is homme or hombre, but hembra beside V. */
final class SexLetters {
    /** For each letter, the words in its column that leave it in doubt. */
    private static final Map<String, Set<String>> RIVALS = Map.of(
            "m", Set.of("h", "v", "hombre", "varon", "homem", "mujer", "mulher"),
            "h", Set.of("m", "v", "varon", "hembra"));

    private static final int LONGEST_RIVAL = 6;

    private final Supplier<RowCursor> again;
    private final List<Set<String>> words = new ArrayList<>();

    SexLetters(Supplier<RowCursor> again) {
        this.again = again;
    }

    /** The word among the column's labels, or else its cells, that makes this text doubtful. */
    Optional<String> rival(Column column, String text, Collection<String> labels) {
        Set<String> rivals = text.length() == 1 ? RIVALS.get(CellText.fold(text)) : null;
        if (rivals == null) return Optional.empty();
        if (labels.isEmpty() && words.isEmpty()) survey();
        return (labels.isEmpty() ? words.get(column.index()) : labels)
                .stream().filter(word -> rivals.contains(CellText.fold(word))).findFirst();
    }

    /** All columns at once, since a wide file has one for each person. */
    private void survey() {
        try (RowCursor all = again.get()) {
            all.header().forEach(name -> words.add(new TreeSet<>()));
            while (all.next()) {
                for (int i = 0; i < words.size(); i++) {
                    String text = Double.isNaN(all.row().stored(i)) ? all.row().text(i) : "";
                    if (text.isEmpty() || text.length() > LONGEST_RIVAL || text.charAt(0) <= '9') continue;
                    String word = CellText.fold(text);
                    if (RIVALS.values().stream().anyMatch(rivals -> rivals.contains(word))) {
                        words.get(i).add(text);
                    }
                }
            }
        }
    }
}
