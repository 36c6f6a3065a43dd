package org.netmort.bench.peers;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.netmort.bench.machine.Machine;
import org.netmort.core.InputException;

/** Starts each side on its own, one at a time, held to the same cores. */
final class Processes {
    private static final String LOG = "log.txt";
    private static final List<String> PINNABLE = Machine.pinnableCores();

    private Processes() {}

    /** How the cores are limited, in words. */
    static String limit() {
        return PINNABLE.isEmpty()
                ? "Without taskset, each side is only told how many threads to use."
                : "Both sides are held to the same cores by taskset.";
    }

    /** Runs a {@link Contender} with this JVM's options, and returns the seconds from its start to its end. */
    static double netmort(Path folder, int cores, List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(Machine.javaOptions());
        String classPath = Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getProperty("java.class.path"))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
        command.addAll(List.of("-XX:ActiveProcessorCount=" + cores, "-cp", classPath, Contender.class.getName()));
        command.addAll(arguments);
        long start = System.nanoTime();
        require("netmort", folder, cores, command);
        return (System.nanoTime() - start) / 1e9;
    }

    static void require(String who, Path folder, int cores, List<String> command) throws IOException {
        List<String> pinned = new ArrayList<>();
        if (PINNABLE.size() >= cores) {
            pinned.addAll(List.of("taskset", "-c", String.join(",", PINNABLE.subList(0, cores))));
        }
        pinned.addAll(command);
        int status = run(folder, cores, pinned);
        if (status != 0) {
            throw new InputException(who + " stopped with status " + status
                    + (status == 137 ? ", as when memory runs out" : "") + ". It said:\n" + said(folder));
        }
    }

    /** Runs a command in a folder, and returns its exit status. */
    static int run(Path folder, int cores, List<String> command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(LOG).toFile());
        for (String library : List.of("OMP", "OPENBLAS", "MKL")) {
            builder.environment().put(library + "_NUM_THREADS", Integer.toString(cores));
        }
        Process process = builder.start();
        Thread stopper = new Thread(process::destroyForcibly);
        Runtime.getRuntime().addShutdownHook(stopper);
        int status = process.onExit().join().exitValue();
        try {
            Runtime.getRuntime().removeShutdownHook(stopper);
        } catch (IllegalStateException e) {
            throw new InputException("stopped.");
        }
        return status;
    }

    /** What the last command in a folder wrote. */
    static String said(Path folder) throws IOException {
        return new String(Files.readAllBytes(folder.resolve(LOG)), StandardCharsets.UTF_8).strip();
    }

    static double number(Path file) throws IOException {
        return Double.parseDouble(Files.readString(file).strip());
    }
}
