package org.netmort.core.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** A table as aligned plain text. */
final class TextTable {
    private TextTable() {}

    static String render(Table table) {
        List<List<String>> lines = new ArrayList<>();
        lines.add(table.columns.stream()
                .map(column -> Prose.oneLine(column.heading()))
                .toList());
        for (List<TableCell> row : table.shownRows()) {
            lines.add(row.stream()
                    .map(cell -> cell.tone().ascii + Prose.oneLine(cell.text()))
                    .toList());
        }
        int[] widths = new int[table.columns.size()];
        for (List<String> line : lines) {
            for (int c = 0; c < widths.length; c++) {
                widths[c] = Math.max(widths[c], width(line.get(c)));
            }
        }
        lines.add(1, Arrays.stream(widths).mapToObj("-"::repeat).toList());

        StringBuilder out = new StringBuilder();
        if (!table.caption.isEmpty()) {
            out.append(Prose.oneLine(table.caption)).append('\n');
        }
        for (List<String> line : lines) {
            StringJoiner joined = new StringJoiner("  ");
            for (int c = 0; c < widths.length; c++) {
                String padding = " ".repeat(widths[c] - width(line.get(c)));
                joined.add(table.columns.get(c).numeric() ? padding + line.get(c) : line.get(c) + padding);
            }
            out.append(joined.toString().stripTrailing()).append('\n');
        }
        String legend = table.shownRows().stream()
                .flatMap(List::stream)
                .map(TableCell::tone)
                .filter(tone -> tone == Tone.WARN || tone == Tone.FAIL)
                .filter(tone -> table.footnotes().stream().noneMatch(note -> note.contains(tone.symbol)))
                .distinct()
                .sorted()
                .map(tone -> tone.ascii + (tone == Tone.WARN ? "marks a caution." : "marks a serious finding."))
                .collect(Collectors.joining(" "));
        if (!legend.isEmpty()) {
            out.append(legend).append('\n');
        }
        for (String note : table.footnotes()) {
            out.append(Prose.oneLine(note)
                            .replace(Tone.WARN.symbol, Tone.WARN.ascii)
                            .replace(Tone.FAIL.symbol, Tone.FAIL.ascii))
                    .append('\n');
        }
        return out.toString();
    }

    private static int width(String text) {
        return text.codePoints()
                .map(c -> Character.getType(c) == Character.NON_SPACING_MARK ? 0 : Character.isIdeographic(c) ? 2 : 1)
                .sum();
    }
}
