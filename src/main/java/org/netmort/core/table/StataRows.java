package org.netmort.core.table;

import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Streams a Stata file's observations, each as its bytes. */
final class StataRows implements RowSource {
    private final BinaryFile in;
    private final StataLayout layout;
    private final StataTexts texts;
    private final long start;
    private int rowsRead;

    private record Observation(int number, ByteBuffer bytes, List<StataVariable> variables, StataTexts tail)
            implements RawRow {
        @Override
        public int width() {
            return variables.size();
        }

        @Override
        public String text(int column) {
            StataVariable variable = variables.get(column);
            return switch (variable.type()) {
                case TEXT -> BinaryFile.text(bytes.slice(variable.offset(), variable.width()));
                case LONG_TEXT -> tail.longText(bytes, variable.offset());
                default ->
                    isDate(variable)
                            ? variable.dates().text(variable.value(bytes))
                            : CellText.plain(variable.value(bytes));
            };
        }

        @Override
        public double stored(int column) {
            StataVariable variable = variables.get(column);
            return isDate(variable) ? Double.NaN : variable.value(bytes);
        }

        @Override
        public String missingCode(int column) {
            return variables.get(column).missingCode(bytes);
        }

        /** A labelled value among dates is a code, such as 9999 for "don't know". */
        private boolean isDate(StataVariable variable) {
            return variable.dates().display() != DateDisplay.NOT_A_DATE
                    && !tail.labels(variable.labelSet()).containsKey(CellText.plain(variable.value(bytes)));
        }
    }

    StataRows(BinaryFile in) {
        this.in = in;
        layout = new StataLayout(in);
        start = in.position();
        in.skip(layout.rows * layout.rowWidth());
        texts = new StataTexts(in, layout);
    }

    @Override
    public @Nullable RawRow read() {
        if (rowsRead == layout.rows) return null;
        ByteBuffer bytes = in.read(start + (long) rowsRead * layout.rowWidth(), layout.rowWidth());
        return new Observation(++rowsRead, bytes, layout.variables, texts);
    }

    @Override
    public ColumnLabels labels(int column) {
        StataVariable variable = layout.variables.get(column);
        return new ColumnLabels(variable.label(), texts.labels(variable.labelSet()));
    }

    @Override
    public List<String> names() {
        return layout.variables.stream().map(StataVariable::name).toList();
    }

    @Override
    public String name() {
        return in.file.toString();
    }

    @Override
    public String description() {
        return "Stata format " + layout.format;
    }

    @Override
    public void close() {
        in.close();
    }
}
