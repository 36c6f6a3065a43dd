package org.netmort.bench.peers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.netmort.bench.peers.Contender.Task;
import org.netmort.core.folder.Disk;

/** What one side of a comparison does. Equal entrants are one side, whose rounds the comparisons share. */
sealed interface Entrant {
    /** Sets it up in an empty folder. */
    Side enter(Path folder, Peers peers) throws IOException;

    /** Roughly what so many rounds take on two cores of a laptop. It serves only to say how long to wait. */
    double expectedSeconds(int rounds);

    /** netmort, repeating a task on one core. */
    record Repeated(Task task, int people, boolean warm) implements Entrant {
        @Override
        public Side enter(Path folder, Peers peers) throws IOException {
            List<String> command = ChildProcess.contender(1, List.of(task.name(), Integer.toString(people)));
            return new WarmSide("netmort", folder, command, warm);
        }

        @Override
        public double expectedSeconds(int rounds) {
            return 4.0 + WarmSide.WARM_UP_SECONDS + rounds * WarmSide.TURN_SECONDS;
        }
    }

    /** An R script, repeating the same task on one core, from the files that netmort writes for it. */
    record Script(String file, Task task, int people, boolean warm, double usualSeconds) implements Entrant {
        @Override
        public Side enter(Path folder, Peers peers) throws IOException {
            task.on(people).write(folder);
            return new WarmSide(file, folder, peers.command(file, folder), warm);
        }

        @Override
        public double expectedSeconds(int rounds) {
            return 3
                    + Math.max(usualSeconds, warm ? WarmSide.WARM_UP_SECONDS : 0)
                    + rounds * Math.max(usualSeconds, WarmSide.TURN_SECONDS);
        }
    }

    /** All of {@code netmort run rwanda-national}, in a new process each time. */
    record WholeRun(int people, int replicates, int cores) implements Entrant {
        @Override
        public Side enter(Path folder, Peers peers) {
            List<String> command = ChildProcess.contender(
                    cores,
                    List.of(
                            "run",
                            "rwanda-national",
                            "--set",
                            "population.size=" + people,
                            "--set",
                            "replicates=" + replicates,
                            "--threads",
                            Integer.toString(cores),
                            "--out",
                            "results",
                            "--quiet"));
            return () -> {
                // A timed run must never resume an earlier one.
                Path fresh = Files.createTempDirectory(folder, "run");
                double seconds = ChildProcess.seconds("netmort", fresh, cores, command);
                double bytes = Double.parseDouble(Files.readString(fresh.resolve(Contender.PEAK)));
                Disk.deleteTree(fresh);
                return new Side.Cost(seconds, bytes);
            };
        }

        @Override
        public double expectedSeconds(int rounds) {
            return rounds * (2 + (2.6e-6 * people + 9e-4 * replicates) / cores);
        }
    }
}
