package org.netmort.study.run.stored;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.netmort.core.folder.OutputFolder;
import org.netmort.study.run.Preflight;
import org.netmort.study.testbed.Workload;

/**
 * The scripts of a Slurm job array that runs a scenario's shards, and of the merge that follows it. They are the resources
 * {@code submit.sh} and {@code job.sh} with their blanks filled, and they start Java as the launcher does.
 *
 * @param mostThreads what {@code --threads} takes, however many cores a job is given
 * @param launch Java, and what makes it start netmort's main class
 * @param javaOptions the jobs' {@code NETMORT_JAVA_OPTS}, unless it is set when they are submitted
 * @param scenario the arguments that tell {@code run} what to run
 * @param sbatch further options, which {@code submit.sh} shares out between the jobs
 */
public record SlurmJobs(
        Preflight work,
        int shards,
        int threads,
        int mostThreads,
        List<String> launch,
        String javaOptions,
        List<String> scenario,
        List<String> sbatch,
        boolean overwrite) {
    public static final String SUBMIT = "submit.sh";
    private static final String EXEC_JAVA = "exec-java.sh";
    private static final Pattern BLANK = Pattern.compile("@([A-Z_]+)@");
    private static final int SPARE_MEGABYTES = 768;
    private static final int SPARE_MINUTES = 15;
    private static final int SLOWEST_NODE = 4;

    public void write(OutputFolder folder) throws IOException {
        Path root = folder.path().toAbsolutePath().normalize();
        String parts = quote(root.resolve("shards").toString());
        String index = "$((${2:-0} + SLURM_ARRAY_TASK_ID))";
        String run = "run " + words(scenario) + " --shard " + index + "/" + shards + " --out " + parts + "/" + index;
        String merge =
                "merge " + parts + " --out " + quote(root.resolve("results").toString());
        Files.writeString(folder.file("shard.sh"), job(root, "shard", "shard-%a", run));
        Files.writeString(folder.file("merge.sh"), job(root, "merge", "merge", merge));
        Files.writeString(folder.file(EXEC_JAVA), resource("/org/netmort/" + EXEC_JAVA));
        Map<String, String> blanks = Map.of(
                "SHARDS", String.valueOf(shards),
                "MEMORY", megabytes() + "M",
                "JAVA_OPTIONS", quote(javaOptions),
                "OPTIONS", words(sbatch));
        Files.writeString(folder.file(SUBMIT), filled(SUBMIT, blanks));
    }

    private String job(Path root, String role, String log, String command) throws IOException {
        return filled(
                "job.sh",
                Map.of(
                        "ROLE", role,
                        "LOG", log,
                        "THREADS", String.valueOf(threads),
                        "MOST_THREADS", String.valueOf(mostThreads),
                        "MINUTES", String.valueOf(minutes()),
                        "FOLDER", quote(Path.of("").toAbsolutePath().toString()),
                        "EXEC_JAVA", quote(root.resolve(EXEC_JAVA).toString()),
                        "JAVA", words(launch),
                        "COMMAND", command + (overwrite ? " --overwrite" : "")));
    }

    private long megabytes() {
        return SPARE_MEGABYTES + (long) (1.5 * work.bytes() / (1 << 20));
    }

    /** Generous, and blind to the threads: a shard pays in full for each condition that it touches. */
    private long minutes() {
        double longest = work.workloads().stream()
                .mapToDouble(Workload::coreSeconds)
                .max()
                .orElse(0);
        return SPARE_MINUTES + (long) (SLOWEST_NODE * Math.max(longest, work.coreSeconds() / shards) / 60);
    }

    /** In one pass, so that a user's text is never taken for a blank. */
    private static String filled(String script, Map<String, String> blanks) throws IOException {
        return BLANK.matcher(resource(script))
                .replaceAll(blank -> Matcher.quoteReplacement(requireNonNull(blanks.get(blank.group(1)))));
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = requireNonNull(SlurmJobs.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        }
    }

    private static String words(List<String> words) {
        return words.stream().map(SlurmJobs::quote).collect(Collectors.joining(" "));
    }

    public static String quote(String word) {
        return word.matches("[\\w./=:,-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
