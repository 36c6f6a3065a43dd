package org.netmort.study.run.stored;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.netmort.core.Numbers;
import org.netmort.core.compute.Workers;
import org.netmort.core.table.CsvOut;
import org.netmort.demography.RowKey;
import org.netmort.study.run.Replicate;
import org.netmort.study.testbed.Target;

/** Writes replicates.csv. It can have millions of lines, so each row's key is quoted once and numbers are set on all cores. */
final class ReplicatesFile implements AutoCloseable {
    private static final int LINES_IN_BATCH = 20_000;
    private final OutputStream out;
    private final Workers workers;
    private final List<Replicate> waiting = new ArrayList<>();
    private int condition;
    private List<String> keys = List.of();

    ReplicatesFile(Path file, Workers workers) throws IOException {
        this.workers = workers;
        CsvOut.to(
                        file,
                        Stream.of(
                                        List.of("condition", "replicate"),
                                        RowKey.COLUMNS,
                                        List.of("truth", "estimate", "se", "lower", "upper"))
                                .flatMap(List::stream)
                                .toList())
                .close();
        this.out = new BufferedOutputStream(Files.newOutputStream(file, StandardOpenOption.APPEND), 1 << 16);
    }

    void begin(int number, List<Target> targets) {
        flush();
        condition = number;
        keys = targets.stream()
                .map(target -> "," + CsvOut.line(target.key().values()) + "," + Numbers.full(target.truth()))
                .toList();
    }

    void add(Replicate replicate) {
        waiting.add(replicate);
        if (waiting.size() * keys.size() >= LINES_IN_BATCH) {
            flush();
        }
    }

    private void flush() {
        List<byte[]> pieces = workers.map(waiting.size(), i -> lines(waiting.get(i)));
        waiting.clear();
        try {
            for (byte[] piece : pieces) {
                out.write(piece);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private byte[] lines(Replicate replicate) {
        StringBuilder text = new StringBuilder(200 * keys.size());
        for (int r = 0; r < keys.size(); r++) {
            text.append(condition).append(',').append(replicate.number()).append(keys.get(r));
            for (int i = 0; i < Replicate.PER_ROW; i++) {
                text.append(',').append(Numbers.full(replicate.numbers()[Replicate.PER_ROW * r + i]));
            }
            text.append('\n');
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    @Override
    public void close() throws IOException {
        try (out) {
            flush();
        }
    }
}
