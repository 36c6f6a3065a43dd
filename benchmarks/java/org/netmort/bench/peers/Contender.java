package org.netmort.bench.peers;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.netmort.bench.machine.Machine;
import org.netmort.cli.Main;

/** netmort's side of a comparison, as a process of its own. It leaves one number in its working folder. */
public final class Contender {
    static final String SECONDS = "netmort-seconds.txt";
    static final String PEAK = "netmort-peak-bytes.txt";

    /** The work that is timed by a {@link Clock}. */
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

    /** Either {@code run} and its arguments, or a task, a number of people and a clock. */
    public static void main(String[] args) throws IOException {
        System.setProperty("java.awt.headless", "true");
        if (args[0].equals("run")) {
            PrintWriter log = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
            int status = Main.execute(log, log, args);
            Files.writeString(Path.of(PEAK), Double.toString(Machine.peakBytes()));
            System.exit(status);
        }
        Work work = Task.valueOf(args[0]).on(Integer.parseInt(args[1]));
        Files.writeString(
                Path.of(SECONDS),
                Double.toString(
                        Clock.parse(List.of(args).subList(2, args.length)).seconds(work)));
        work.write(Path.of("").toAbsolutePath());
    }
}
