package org.netmort.study.run.stored;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;
import org.netmort.study.run.Baseline;
import org.netmort.study.run.Replicate;
import org.netmort.study.run.ReplicateRange;
import org.netmort.study.run.Runner;
import org.netmort.study.run.Shard;
import org.netmort.study.scenario.Condition;
import org.netmort.study.scenario.ScenarioFile;
import org.netmort.study.testbed.Testbed;

/**
 * A part's work on disk: its baseline, then each replicate. Results are always scored from journals in the order of the
 * replicates, which is why a resumed or merged run has the bytes of an unbroken one.
 */
record Journal(ReplicateRange part, Path file) {
    private static final Pattern NAME = Pattern.compile("condition-(\\d{1,5})-replicates-(\\d{1,8})-(\\d{1,8})\\.bin");
    /** Enough to meet the rarer branches of a sampler or an interval, at little cost beside the population's. */
    private static final int REDRAWN = 50;

    /** The journal that a file's name announces. Names are trusted over {@link Shard}, whose division of work may change. */
    static Optional<Journal> at(Path file, ScenarioFile scenario) {
        Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
        if (!name.matches()) {
            return Optional.empty();
        }
        int number = Integer.parseInt(name.group(1));
        if (number < 1 || number > scenario.conditions().size()) {
            return Optional.empty();
        }
        Condition condition = scenario.conditions().get(number - 1);
        return Optional.of(new Journal(
                new ReplicateRange(condition, Integer.parseInt(name.group(2)), Integer.parseInt(name.group(3))), file));
    }

    static String name(ReplicateRange part) {
        return "condition-" + part.condition().number() + "-replicates-" + part.from() + "-" + part.to() + ".bin";
    }

    /** Cuts off what a kill or a full disk left half written, and returns the number of replicates that remain. */
    int recover() throws IOException {
        if (!Files.exists(file)) {
            return 0;
        }
        int records = 0;
        long sound;
        try (FramedRecords in = new FramedRecords(file)) {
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

    /** Runs and records the replicates after the first {@code done}. The guard throws if the file is no longer ours. */
    void complete(int done, Runner runner, Runnable guard) throws IOException {
        Condition condition = part.condition();
        Testbed testbed = runner.build(condition);
        guard.run();
        if (done == 0) {
            Files.write(file, FramedRecords.frame(encodeBaseline(testbed)));
        }
        try (OutputStream out =
                new BufferedOutputStream(Files.newOutputStream(file, StandardOpenOption.APPEND), 1 << 16)) {
            runner.survey(new ReplicateRange(condition, part.from() + done, part.to()), testbed, batch -> {
                guard.run();
                append(batch, out);
            });
        } catch (InputException e) {
            guard.run();
            // A journal with no replicate would only stand in the way of the corrected scenario.
            recover();
            throw e;
        }
    }

    private byte[] encodeBaseline(Testbed testbed) throws IOException {
        return JournalCodec.encode(Baseline.of(part.condition(), testbed, part.from() == 1));
    }

    /**
     * Whether this build gives each journal's census and first replicates, bit for bit. It is found by drawing them again,
     * so that no developer has to declare that a change alters the draws.
     */
    static boolean areReproducedBy(List<Journal> journals, Runner runner) throws IOException {
        for (Journal journal : journals) {
            if (!journal.isReproducedBy(runner)) {
                return false;
            }
        }
        return true;
    }

    private boolean isReproducedBy(Runner runner) throws IOException {
        byte[] baseline;
        List<byte[]> stored = new ArrayList<>();
        try (FramedRecords in = new FramedRecords(file)) {
            baseline = in.next();
            byte[] next;
            while (baseline != null && stored.size() < Math.min(REDRAWN, part.count()) && (next = in.next()) != null) {
                stored.add(next);
            }
        }
        if (baseline == null || stored.isEmpty()) {
            return true;
        }
        Testbed testbed = runner.build(part.condition());
        if (!Arrays.equals(JournalCodec.encode(JournalCodec.baseline(baseline)), encodeBaseline(testbed))) {
            return false;
        }
        List<Replicate> redrawn = runner.draw(part.condition(), testbed, part.from(), stored.size());
        for (int i = 0; i < stored.size(); i++) {
            if (!Arrays.equals(stored.get(i), JournalCodec.encode(redrawn.get(i)))) {
                return false;
            }
        }
        return true;
    }

    private static void append(List<Replicate> batch, OutputStream out) {
        try {
            for (Replicate replicate : batch) {
                out.write(FramedRecords.frame(JournalCodec.encode(replicate)));
            }
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Baseline baseline() throws IOException {
        try (FramedRecords in = new FramedRecords(file)) {
            return JournalCodec.baseline(require(in.next()));
        }
    }

    void replay(Consumer<Replicate> sink) throws IOException {
        try (FramedRecords in = new FramedRecords(file)) {
            require(in.next());
            for (int i = 0; i < part.count(); i++) {
                sink.accept(JournalCodec.replicate(require(in.next())));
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
