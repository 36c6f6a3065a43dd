package org.netmort.core.table;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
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
            return variables.get(column).text(bytes, tail);
        }

        @Override
        public double stored(int column) {
            StataVariable variable = variables.get(column);
            return variable.unitsPerDay() == 0 ? variable.value(bytes) : Double.NaN;
        }

        @Override
        public Optional<String> label(int column) {
            return tail.label(variables.get(column).labels(), stored(column));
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
