package org.netmort.cli;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.netmort.core.InputException;
import org.netmort.core.folder.OutputFolder;
import org.netmort.study.run.Preflight;
import org.netmort.study.run.Shard;
import org.netmort.study.run.stored.SlurmJobs;
import org.netmort.study.scenario.ScenarioFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code netmort slurm}. */
@Command(
        name = "slurm",
        description =
                "Writes or submits a Slurm job array that runs a scenario in shards, with the merge that follows.",
        footer = {"", "Example:", "  netmort slurm sensitivity-grid --shards 9 --sbatch=--partition=short --submit"})
final class SlurmCommand extends ScenarioCommand {
    private static final int USUAL_CORES = 4;

    @Option(
            names = "--shards",
            required = true,
            paramLabel = "N",
            description = "The number of jobs that share the work.")
    int shards;

    @Option(names = "--threads", paramLabel = "N", description = "Cores for each job. Default: " + USUAL_CORES + ".")
    int threads = USUAL_CORES;

    @Option(
            names = "--sbatch",
            paramLabel = "OPTION",
            description = "An option for sbatch, as in --sbatch=--time=2:00:00. Repeatable.")
    List<String> sbatch = new ArrayList<>();

    @Option(names = "--submit", description = "Submits the jobs, as well as writing their scripts.")
    boolean submit;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (shards < 1 || shards > Shard.MOST) {
            throw new InputException("--shards " + shards + ": give a number from 1 to 10,000.");
        }
        int cores = ThreadOptions.checked(threads);
        String javaOptions = Objects.requireNonNullElse(System.getenv("NETMORT_JAVA_OPTS"), "");
        ScenarioFile file = scenario();
        Preflight work = Preflight.of(file, input.plugins());
        Path root;
        try (OutputFolder folder = open(
                file.name() + "-slurm", work.provenance("slurm", input.jars).option("shards", shards))) {
            new SlurmJobs(
                            work,
                            shards,
                            cores,
                            ThreadOptions.MOST,
                            launch(),
                            javaOptions,
                            arguments(),
                            sbatch,
                            overwrite)
                    .write(folder);
            folder.finish();
            root = folder.path();
        }
        Path script = root.resolve(SlurmJobs.SUBMIT);
        int status = Main.DONE;
        if (submit) {
            status = submit(script);
        } else {
            out().println("Wrote the jobs. Submit them with: sh " + SlurmJobs.quote(script.toString()));
        }
        out().println("The results will be in " + root.resolve("results") + ", and the logs in " + root.resolve("logs")
                + ".");
        return status;
    }

    private static List<String> launch() {
        String classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
        return List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                classPath,
                Main.class.getName());
    }

    private List<String> arguments() {
        List<String> words = new ArrayList<>(List.of(source));
        input.overrides().forEach(assignment -> words.addAll(List.of("--set", assignment)));
        input.jars.forEach(jar -> words.addAll(List.of("--plugin", jar.toString())));
        return words;
    }

    /** With {@code --sbatch=--wait}, the status is the merge's. */
    private int submit(Path script) throws IOException, InterruptedException {
        Process process = new ProcessBuilder("sh", script.toAbsolutePath().toString())
                .redirectErrorStream(true)
                .start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        int status = process.waitFor();
        if (status != Main.DONE && status != Main.CHECK_FAILED) {
            throw new InputException(script + " failed:\n" + said);
        }
        out().println(said);
        return status;
    }
}
