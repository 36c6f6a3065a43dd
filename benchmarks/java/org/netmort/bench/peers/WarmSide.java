package org.netmort.bench.peers;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/**
 * A process on one core that stays alive between its turns, so that it warms up only once. It is sent a number of
 * seconds, repeats its work for that long and at least once, and answers with the mean time of a call. {@link
 * Contender} and {@code common.R} are the other end.
 */
final class WarmSide implements Side {
    /** Marks an answer, as Java and R may print other things too. */
    static final String ANSWER = "seconds ";

    static final int WARM_UP_SECONDS = 10;
    static final int TURN_SECONDS = 1;

    private final ChildProcess child;
    private final BufferedReader answers;
    private final Writer requests;
    private final Path folder;
    private final boolean warm;
    private boolean started;

    /** If not {@code warm}, there is no warm-up, and a turn is one call. */
    WarmSide(String who, Path folder, List<String> command, boolean warm) throws IOException {
        child = ChildProcess.answering(who, folder, command);
        answers = child.process().inputReader(StandardCharsets.UTF_8);
        requests = child.process().outputWriter(StandardCharsets.UTF_8);
        this.folder = folder;
        this.warm = warm;
    }

    @Override
    public Cost turn() throws IOException {
        if (warm && !started) {
            work(WARM_UP_SECONDS);
        }
        started = true;
        return new Cost(work(warm ? TURN_SECONDS : 0), Double.NaN);
    }

    private double work(int seconds) throws IOException {
        try {
            requests.write(seconds + "\n");
            requests.flush();
        } catch (IOException e) {
            throw child.failure();
        }
        for (String line = answers.readLine(); line != null; line = answers.readLine()) {
            if (line.startsWith(ANSWER)) {
                return Double.parseDouble(line.substring(ANSWER.length()));
            }
        }
        throw child.failure();
    }

    @Override
    public String disagreement() {
        return AgreedValue.disagreement(folder).orElse("");
    }

    @Override
    public void close() {
        child.close();
    }
}
