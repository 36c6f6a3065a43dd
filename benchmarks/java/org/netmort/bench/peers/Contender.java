package org.netmort.bench.peers;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.netmort.bench.machine.Machine;
import org.netmort.cli.Main;

/** netmort's side of a comparison, as a process of its own. */
public final class Contender {
    static final String PEAK = "netmort-peak-bytes.txt";

    /** Keeps the compiler from discarding the work. */
    static volatile @Nullable Object result;

    /** The work that a {@link WarmSide} repeats. */
    enum Task {
        RWANDA,
        CONGO,
        TIES;

        Work on(int people) {
            return switch (this) {
                case RWANDA -> SurveyWork.rwanda(people);
                case CONGO -> SurveyWork.congo(people);
                case TIES -> new TieWork(people);
            };
        }
    }

    private Contender() {}

    /** Either {@code run} and its arguments, or a task and a number of people. */
    public static void main(String[] args) throws IOException {
        System.setProperty("java.awt.headless", "true");
        if (args[0].equals("run")) {
            PrintWriter log = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
            int status = Main.execute(log, log, args);
            Files.writeString(Path.of(PEAK), Double.toString(Machine.peakBytes()));
            System.exit(status);
        }
        Work work = Task.valueOf(args[0]).on(Integer.parseInt(args[1]));
        BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        PrintWriter answers = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
        for (String line = requests.readLine(); line != null; line = requests.readLine()) {
            answers.println(WarmSide.ANSWER + meanSeconds(work, Integer.parseInt(line)));
        }
    }

    /** The mean counts garbage collection. {@code common.R} has the same rule. */
    private static double meanSeconds(Work work, int seconds) {
        long start = System.nanoTime();
        for (int calls = 1; ; calls++) {
            result = work.run();
            double elapsed = (System.nanoTime() - start) / 1e9;
            if (elapsed >= seconds) {
                return elapsed / calls;
            }
        }
    }
}
