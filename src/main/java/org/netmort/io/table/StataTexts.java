package org.netmort.io.table;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What follows a Stata file's data: long texts (strL) and value labels. Both are indexed first and decoded on demand. */
final class StataTexts {
    private static final int LONGEST_LABEL = 32_000;

    private final StataInput in;
    private final StataLayout layout;
    private final Map<Cell, Extent> longTexts = new HashMap<>();
    private final Map<String, List<Extent>> labelSets = new HashMap<>();
    private final Map<String, Map<Integer, Extent>> labels = new HashMap<>();

    private record Cell(long variable, long row) {}

    private record Extent(long start, long length) {}

    /** Reads on from the end of the data. */
    StataTexts(StataInput in, StataLayout layout) {
        this.in = in;
        this.layout = layout;
        if (!layout.tagged()) {
            while (in.remaining() > 0) indexLabelSet();
            return;
        }
        in.expect("</data><strls>");
        while (in.accept("GSO")) {
            Cell cell = new Cell(in.unsigned(4), in.unsigned(layout.format() == 118 ? 8 : 4));
            in.skip(1);
            longTexts.put(cell, pass(in.unsigned(4)));
        }
        in.expect("</strls><value_labels>");
        while (in.accept("<lbl>")) {
            indexLabelSet();
            in.expect("</lbl>");
        }
        in.expect("</value_labels></stata_dta>");
    }

    private void indexLabelSet() {
        long length = in.unsigned(4);
        String name = in.text(layout.nameWidth());
        in.skip(3);
        labelSets.computeIfAbsent(name, n -> new ArrayList<>()).add(pass(length));
    }

    private Extent pass(long length) {
        Extent extent = new Extent(in.position(), length);
        in.skip(length);
        return extent;
    }

    String longText(ByteBuffer row, int offset) {
        long reference = row.getLong(offset);
        if (reference == 0) return "";
        int variableBits = layout.format() == 118 ? 16 : 32;
        Cell cell = row.order() == ByteOrder.BIG_ENDIAN
                ? new Cell(reference >>> (64 - variableBits), reference & (-1L >>> variableBits))
                : new Cell(reference & ((1L << variableBits) - 1), reference >>> variableBits);
        Extent text = longTexts.get(cell);
        if (text == null) throw in.damaged("a long text is missing");
        return text(text);
    }

    Optional<String> label(String set, double value) {
        if (set.isEmpty() || value != (int) value) return Optional.empty();
        return Optional.ofNullable(
                        labels.computeIfAbsent(set, this::indexLabels).get((int) value))
                .map(this::text);
    }

    private Map<Integer, Extent> indexLabels(String name) {
        Map<Integer, Extent> found = new HashMap<>();
        for (Extent set : labelSets.getOrDefault(name, List.of())) {
            in.seek(set.start());
            long count = in.unsigned(4);
            long textLength = in.unsigned(4);
            if (8 + 8 * count + textLength > set.length()) {
                throw in.damaged("the labels " + Cells.quoted(name) + " are cut short");
            }
            ByteBuffer table = in.read(8 * count);
            for (int i = 0; i < count; i++) {
                long offset = Integer.toUnsignedLong(table.getInt(4 * i));
                if (offset > textLength) throw in.damaged("a label of " + Cells.quoted(name) + " is missing");
                Extent label = new Extent(in.position() + offset, Math.min(LONGEST_LABEL, textLength - offset));
                found.putIfAbsent(table.getInt(4 * ((int) count + i)), label);
            }
        }
        return found;
    }

    private String text(Extent extent) {
        in.seek(extent.start());
        return in.text(extent.length());
    }
}
