package org.netmort.study.run.stored;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.netmort.core.folder.OutputFolder;
import org.netmort.study.run.Preflight;
import org.netmort.study.testbed.Workload;

/**
 * The scripts of a Slurm job array that runs a scenario's shards, and of the merge that follows it.
 *
 * @param launch what starts netmort's main class after {@code java} and its options
 * @param scenario the arguments that tell {@code run} what to run
 * @param sbatch further options for both jobs
 */
public record SlurmJobs(
        Preflight work,
        int shards,
        int threads,
        List<String> launch,
        List<String> scenario,
        List<String> sbatch,
        boolean overwrite) {
    public static final String SUBMIT = "submit.sh";
    private static final int SPARE_MEGABYTES = 768;
    private static final int SPARE_MINUTES = 15;
    private static final int SLOWEST_NODE = 4;

    public void write(OutputFolder folder) throws IOException {
        Path root = folder.path().toAbsolutePath().normalize();
        String run = "run " + words(scenario) + " --shard \"$SLURM_ARRAY_TASK_ID/" + shards + "\" --out "
                + quote(root.resolve("shards") + "/") + "\"$SLURM_ARRAY_TASK_ID\"";
        Files.writeString(
                folder.file("shard.sh"),
                job("shard", "#SBATCH --array=1-" + shards + "\n#SBATCH --output=logs/shard-%a.log", run));
        Files.writeString(
                folder.file("merge.sh"),
                job(
                        "merge",
                        "#SBATCH --output=logs/merge.log",
                        "merge " + quote(root.resolve("shards").toString()) + " --out "
                                + quote(root.resolve("results").toString())));
        Files.writeString(folder.file(SUBMIT), """
#!/bin/sh
# Submits the shards, and a merge that waits for them. Further arguments go to sbatch.
# Run it again if a job was cut short: finished shards are kept, and the others resume.
set -e
cd "$(dirname "$0")"
mkdir -p logs
array=$(sbatch --parsable OPTIONS"$@" shard.sh)
array=${array%%;*}
echo "Submitted the shards as job $array."
# After any outcome, so that a shard that failed is named in logs/merge.log.
merge=$(sbatch --parsable --dependency="afterany:$array" OPTIONS"$@" merge.sh)
echo "Submitted the merge as job ${merge%%;*}."
""".replace("OPTIONS", sbatch.isEmpty() ? "" : words(sbatch) + " "));
    }

    private String job(String role, String directives, String command) {
        long megabytes = SPARE_MEGABYTES + (long) (1.5 * work.bytes() / (1 << 20));
        return String.join(
                "\n",
                "#!/bin/sh",
                "#SBATCH --job-name=netmort-" + role,
                directives,
                "#SBATCH --ntasks=1",
                "#SBATCH --cpus-per-task=" + threads,
                "#SBATCH --mem=" + megabytes + "M",
                "#SBATCH --time=" + minutes(),
                "cd " + quote(Path.of("").toAbsolutePath().toString()) + " || exit 2",
                "heap=$((${SLURM_MEM_PER_NODE:-0} > 0 ? SLURM_MEM_PER_NODE * 3 / 4 : " + megabytes * 3 / 4 + "))",
                "exec "
                        + quote(Path.of(System.getProperty("java.home"), "bin", "java")
                                .toString()) + " -XX:+UseParallelGC \"-Xmx${heap}m\" " + words(launch) + " \\",
                "  " + command + " --threads \"${SLURM_CPUS_PER_TASK:-" + threads + "}\""
                        + (overwrite ? " --overwrite" : ""),
                "");
    }

    /** Generous, and blind to the threads: a shard pays in full for each condition that it touches. */
    private long minutes() {
        double longest = work.workloads().stream()
                .mapToDouble(Workload::coreSeconds)
                .max()
                .orElse(0);
        return SPARE_MINUTES + (long) (SLOWEST_NODE * Math.max(longest, work.coreSeconds() / shards) / 60);
    }

    private static String words(List<String> words) {
        return words.stream().map(SlurmJobs::quote).collect(Collectors.joining(" "));
    }

    private static String quote(String word) {
        return word.matches("[\\w./=:,-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
