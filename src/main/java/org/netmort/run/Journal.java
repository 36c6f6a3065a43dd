package org.netmort.run;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.netmort.io.InputException;
import org.netmort.scenario.Condition;
import org.netmort.study.Testbed;

/**
 * A part's work on disk: its baseline, then each replicate. Results are always scored from journals in the order of the
 * replicates, which is why a resumed or merged run has the bytes of an unbroken one.
 */
record Journal(Part part, Path file) {
    static Journal in(Path folder, Part part) {
        return new Journal(
                part,
                folder.resolve("condition-" + part.condition().number() + "-replicates-" + part.from() + "-" + part.to()
                        + ".bin"));
    }

    /** Cuts off what a kill or a full disk left half written, and returns the number of replicates that remain. */
    int recover() throws IOException {
        if (!Files.exists(file)) {
            return 0;
        }
        int records = 0;
        long sound;
        try (Records in = new Records(file)) {
            while (records <= part.count() && in.next() != null) {
                records++;
            }
            sound = in.position();
        }
        if (records <= 1) {
            Files.delete(file);
            return 0;
        }
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.truncate(sound);
        }
        return records - 1;
    }

    /** Runs and records the replicates after the first {@code done}. */
    void complete(int done, Runner runner) throws IOException {
        Condition condition = part.condition();
        Testbed testbed = runner.build(condition);
        if (done == 0) {
            Files.write(
                    file,
                    Records.frame(Codec.encode(
                            condition.locating(() -> Baseline.of(condition.scenario(), testbed, part.from() == 1)))));
        }
        try (OutputStream out =
                new BufferedOutputStream(Files.newOutputStream(file, StandardOpenOption.APPEND), 1 << 16)) {
            runner.survey(new Part(condition, part.from() + done, part.to()), testbed, batch -> append(batch, out));
        } catch (InputException e) {
            // A journal with no replicate would only stand in the way of the corrected scenario.
            recover();
            throw e;
        }
    }

    private static void append(List<Replicate> batch, OutputStream out) {
        try {
            for (Replicate replicate : batch) {
                out.write(Records.frame(Codec.encode(replicate)));
            }
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Baseline baseline() throws IOException {
        try (Records in = new Records(file)) {
            return Codec.baseline(require(in.next()));
        }
    }

    void replay(Consumer<Replicate> sink) throws IOException {
        try (Records in = new Records(file)) {
            require(in.next());
            for (int i = 0; i < part.count(); i++) {
                sink.accept(Codec.replicate(require(in.next())));
            }
        }
    }

    private byte[] require(byte @Nullable [] record) {
        if (record == null) {
            throw new InputException(file + " is damaged. Give the command that wrote it again.");
        }
        return record;
    }
}
