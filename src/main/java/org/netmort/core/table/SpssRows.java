package org.netmort.core.table;

import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.netmort.core.Numbers;

/** Streams an SPSS file's cases, each as its slots. */
final class SpssRows implements RowSource {
    private static final LocalDate ORIGIN = LocalDate.of(1582, 10, 14);
    private static final double SECONDS_PER_DAY = 86_400;

    private final BinaryFile in;
    private final SpssDictionary dictionary;
    private final SpssData data;
    private final @Nullable ColumnLabels[] labels;
    private int rowsRead;

    private record Case(int number, long[] slots, SpssRows file) implements RawRow {
        @Override
        public int width() {
            return file.labels.length;
        }

        @Override
        public String text(int column) {
            if (!missingCode(column).isEmpty()) return "";
            SpssVariable variable = file.variable(column);
            if (variable.width > 0) return file.string(variable, slots);
            double value = value(variable);
            return isDate(column)
                    ? variable.display.text(ORIGIN, value / SECONDS_PER_DAY, value)
                    : CellText.plain(value);
        }

        @Override
        public double stored(int column) {
            SpssVariable variable = file.variable(column);
            double value = value(variable);
            return variable.width > 0 || variable.declaresMissing(value) || isDate(column) ? Double.NaN : value;
        }

        @Override
        public String missingCode(int column) {
            SpssVariable variable = file.variable(column);
            if (variable.width == 0) {
                return variable.declaresMissing(value(variable)) ? CellText.plain(value(variable)) : "";
            }
            for (ByteBuffer missing : variable.missingValues) {
                String code = file.dictionary.text(missing);
                if (code.equals(file.string(variable, slots))) return code;
            }
            return "";
        }

        private double value(SpssVariable variable) {
            double value = Double.longBitsToDouble(slots[variable.slot]);
            return value == SpssData.SYSTEM_MISSING || Double.isInfinite(value) ? Double.NaN : value;
        }

        /** A labelled value among dates is a code, such as 99 for "don't know". */
        private boolean isDate(int column) {
            SpssVariable variable = file.variable(column);
            return variable.display != DateDisplay.NOT_A_DATE
                    && !file.labels(column).values().containsKey(CellText.plain(value(variable)));
        }
    }

    SpssRows(BinaryFile in) {
        this.in = in;
        dictionary = new SpssDictionary(in);
        data = new SpssData(in, dictionary);
        labels = new ColumnLabels[dictionary.variables.size()];
    }

    @Override
    public @Nullable RawRow read() {
        long[] slots = new long[dictionary.slotsPerRow()];
        int filled = data.fill(slots);
        boolean whole = filled == slots.length;
        if (whole && rowsRead == Integer.MAX_VALUE) throw in.damaged("it has more rows than can be counted");
        if (whole && rowsRead != dictionary.rows) return new Case(++rowsRead, slots, this);
        if (whole) throw in.damaged("it has more rows than the " + Numbers.count(rowsRead) + " that it declares");
        if (dictionary.rows < 0 ? filled > 0 : rowsRead < dictionary.rows) {
            throw in.damaged("it ends too soon, at row " + Numbers.count(rowsRead + 1L));
        }
        return null;
    }

    private SpssVariable variable(int column) {
        return dictionary.variables.get(column);
    }

    private String string(SpssVariable variable, long[] slots) {
        ByteBuffer bytes = ByteBuffer.allocate(8 * variable.slots()).order(in.order());
        for (int i = 0; i < variable.slots(); i++) {
            // Each piece's last byte is padding, which the next piece covers.
            bytes.putLong(8 * i - 8 * i / (SpssVariable.PIECE + 1), slots[variable.slot + i]);
        }
        return dictionary.text(bytes.limit(variable.width));
    }

    @Override
    public ColumnLabels labels(int column) {
        ColumnLabels known = labels[column];
        if (known != null) return known;
        SpssVariable variable = variable(column);
        Map<String, String> values = new LinkedHashMap<>();
        for (List<SpssVariable.ValueLabel> set : variable.labelSets) {
            for (SpssVariable.ValueLabel entry : set) {
                ByteBuffer code = entry.value();
                values.putIfAbsent(
                        variable.width > 0 ? dictionary.text(code) : CellText.plain(code.getDouble(0)),
                        dictionary.text(entry.label()));
            }
        }
        known = new ColumnLabels(dictionary.text(variable.label), Collections.unmodifiableMap(values));
        labels[column] = known;
        return known;
    }

    @Override
    public List<String> names() {
        return dictionary.variables.stream()
                .map(variable -> dictionary.text(variable.name))
                .toList();
    }

    @Override
    public String name() {
        return in.file.toString();
    }

    @Override
    public String description() {
        return "an SPSS file" + (dictionary.charset == null ? "" : " in " + dictionary.charset.name());
    }

    @Override
    public void close() {
        in.close();
    }
}
