package org.netmort.bench.machine;

import com.sun.management.OperatingSystemMXBean;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netmort.core.Numbers;
import org.netmort.core.folder.Version;

/** The hardware and the JVM that a figure was measured on. What only Linux tells is left out elsewhere. */
public final class Machine {
    /** Starts the line that warns of other work. */
    public static final String BUSY = "The machine was busy at the start";

    private static final String STATUS = "/proc/self/status";

    private Machine() {}

    /** Lines for the head of a table. Ask before any work is done, so that the load is other people's. */
    public static List<String> describe() {
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        int cores = Runtime.getRuntime().availableProcessors();
        double load = system.getSystemLoadAverage();
        String processor = field("/proc/cpuinfo", "model name")
                .or(() -> Optional.ofNullable(System.getenv("PROCESSOR_IDENTIFIER")))
                .orElse(system.getArch());
        List<String> lines = new ArrayList<>();
        lines.add(processor + ", " + cores + (cores == 1 ? " core, " : " cores, ")
                + Numbers.count(system.getTotalMemorySize() / 1e9) + " GB, " + system.getName() + " "
                + system.getArch());
        lines.add(("netmort " + Version.number() + ", Java " + System.getProperty("java.version") + " "
                        + javaOptions().stream()
                                .filter(option -> option.matches("-X(X:|m).*"))
                                .collect(Collectors.joining(" ")))
                .strip());
        if (load > cores / 2.0) {
            lines.add(BUSY + " (load " + Numbers.significant(load, 2) + "), so the times may be too long.");
        }
        return lines;
    }

    public static List<String> javaOptions() {
        return ManagementFactory.getRuntimeMXBean().getInputArguments();
    }

    /** The most memory that this process has held at once, heap and all; NaN if the system does not say. */
    public static double peakBytes() {
        return field(STATUS, "VmHWM")
                .map(text -> 1024 * Double.parseDouble(text.replace("kB", "")))
                .orElse(Double.NaN);
    }

    /** The numbers of the cores that taskset could hold a process to; none without taskset. */
    public static List<String> pinnableCores() {
        boolean taskset = Pattern.compile(File.pathSeparator)
                .splitAsStream(Objects.requireNonNullElse(System.getenv("PATH"), ""))
                .anyMatch(folder -> new File(folder, "taskset").canExecute());
        return field(STATUS, "Cpus_allowed_list").filter(list -> taskset).stream()
                .flatMap(Pattern.compile(",")::splitAsStream)
                .map(range -> range.split("-", 2))
                .flatMap(ends -> IntStream.rangeClosed(
                                Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1]))
                        .mapToObj(Integer::toString))
                .toList();
    }

    private static Optional<String> field(String file, String name) {
        try (Stream<String> lines = Files.lines(Path.of(file))) {
            return lines.filter(line -> line.startsWith(name))
                    .map(line -> line.substring(line.indexOf(':') + 1).strip())
                    .findFirst();
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
