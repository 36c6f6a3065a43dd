package org.netmort.core.table;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What follows a Stata file's data: long texts (strL) and value labels. Both are indexed first and decoded on demand. */
final class StataTexts {
    private static final int LONGEST_LABEL = 32_000;

    private final BinaryFile in;
    private final StataLayout layout;
    private final Map<Address, Extent> longTexts = new HashMap<>();
    private final Map<String, List<Extent>> labelSets = new HashMap<>();
    private final Map<String, Map<String, String>> labels = new HashMap<>();

    private record Address(long variable, long row) {}

    private record Extent(long start, long length) {}

    /** Reads on from the end of the data. */
    StataTexts(BinaryFile in, StataLayout layout) {
        this.in = in;
        this.layout = layout;
        if (!layout.tagged) {
            while (in.remaining() > 0) indexLabelSet();
            return;
        }
        in.expect("</data><strls>");
        while (in.accept("GSO")) {
            Address cell = new Address(in.unsigned(4), in.unsigned(layout.format == 118 ? 8 : 4));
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
        int variableBits = layout.format == 118 ? 16 : 32;
        Address cell = row.order() == ByteOrder.BIG_ENDIAN
                ? new Address(reference >>> (64 - variableBits), reference & (-1L >>> variableBits))
                : new Address(reference & ((1L << variableBits) - 1), reference >>> variableBits);
        Extent text = longTexts.get(cell);
        if (text == null) throw in.damaged("a long text is missing");
        return BinaryFile.text(in.read(text.start(), text.length()));
    }

    Map<String, String> labels(String set) {
        return set.isEmpty() ? Map.of() : labels.computeIfAbsent(set, this::readLabels);
    }

    private Map<String, String> readLabels(String name) {
        Map<String, String> found = new LinkedHashMap<>();
        long characters = 0;
        for (Extent set : labelSets.getOrDefault(name, List.of())) {
            ByteBuffer table = in.read(set.start(), set.length());
            long count = set.length() < 8 ? 0 : Integer.toUnsignedLong(table.getInt());
            long textLength = set.length() < 8 ? 0 : Integer.toUnsignedLong(table.getInt());
            if (8 + 8 * count + textLength > set.length()) {
                throw in.damaged("the labels " + CellText.quoted(name) + " are cut short");
            }
            for (int i = 0; i < count; i++) {
                long offset = Integer.toUnsignedLong(table.getInt());
                if (offset > textLength) throw in.damaged("a label of " + CellText.quoted(name) + " is missing");
                int length = (int) Math.min(LONGEST_LABEL, textLength - offset);
                String label = BinaryFile.text(table.slice((int) (8 + 8 * count + offset), length));
                characters += label.length();
                if (characters > BinaryFile.LARGEST_READ) throw in.overLimit("a set of labels");
                int value = table.getInt(8 + 4 * ((int) count + i));
                String missing = StataVariable.missingCode((long) value - StataVariable.FIRST_MISSING);
                found.putIfAbsent(missing.isEmpty() ? Integer.toString(value) : missing, label);
            }
        }
        return Collections.unmodifiableMap(found);
    }
}
