package org.netmort.bench.peers;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.netmort.bench.machine.Machine;
import org.netmort.core.InputException;

/** A side's process, in a folder of its own and held to the same cores as the other's. It never outlives netmort. */
final class ChildProcess implements AutoCloseable {
    private static final List<String> PINNABLE = Machine.pinnableCores();

    private final String who;
    private final Path log;
    private final Process process;
    private final Thread stopper;

    private ChildProcess(String who, Path folder, int cores, List<String> command, boolean answers) throws IOException {
        this.who = who;
        log = folder.resolve("log.txt");
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        if (answers) {
            builder.redirectError(log.toFile());
        } else {
            builder.redirectErrorStream(true).redirectOutput(Redirect.to(log.toFile()));
        }
        for (String library : List.of("OMP", "OPENBLAS", "MKL")) {
            builder.environment().put(library + "_NUM_THREADS", Integer.toString(cores));
        }
        process = builder.start();
        stopper = new Thread(process::destroyForcibly);
        Runtime.getRuntime().addShutdownHook(stopper);
    }

    /** One that is not timed. */
    static ChildProcess anywhere(String who, Path folder, List<String> command) throws IOException {
        return new ChildProcess(who, folder, 1, command, false);
    }

    /** One on one core, whose standard output the caller reads. */
    static ChildProcess answering(String who, Path folder, List<String> command) throws IOException {
        return new ChildProcess(who, folder, 1, pinned(1, command), true);
    }

    /** Runs one to its end, and returns the seconds that it took. */
    static double seconds(String who, Path folder, int cores, List<String> command) throws IOException {
        long start = System.nanoTime();
        try (ChildProcess child = new ChildProcess(who, folder, cores, pinned(cores, command), false)) {
            if (child.status() != 0) {
                throw child.failure();
            }
            return (System.nanoTime() - start) / 1e9;
        }
    }

    /** How the cores are limited, in words. */
    static String limit() {
        return PINNABLE.isEmpty()
                ? "Without taskset, each side is only told how many threads to use."
                : "Both sides are held to the same cores by taskset.";
    }

    /** The command for a {@link Contender} with this JVM's options. */
    static List<String> contender(int cores, List<String> arguments) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(Machine.javaOptions());
        String classPath = Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getProperty("java.class.path"))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
        command.addAll(List.of("-XX:ActiveProcessorCount=" + cores, "-cp", classPath, Contender.class.getName()));
        command.addAll(arguments);
        return command;
    }

    private static List<String> pinned(int cores, List<String> command) {
        List<String> pinned = new ArrayList<>();
        if (PINNABLE.size() >= cores) {
            pinned.addAll(List.of("taskset", "-c", String.join(",", PINNABLE.subList(0, cores))));
        }
        pinned.addAll(command);
        return pinned;
    }

    Process process() {
        return process;
    }

    /** Waits for its end. */
    int status() {
        return process.onExit().join().exitValue();
    }

    String said() throws IOException {
        return new String(Files.readAllBytes(log), StandardCharsets.UTF_8).strip();
    }

    InputException failure() throws IOException {
        int status = status();
        return new InputException(who + " stopped with status " + status
                + (status == 137 ? ", as when memory runs out" : "") + ". It said:\n" + said());
    }

    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
        try {
            Runtime.getRuntime().removeShutdownHook(stopper);
        } catch (IllegalStateException e) {
            throw new InputException("stopped.");
        }
    }
}
