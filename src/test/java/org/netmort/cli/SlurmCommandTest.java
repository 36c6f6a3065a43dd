package org.netmort.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netmort.Shell;

/** The scripts, run against stand-ins for sbatch, scontrol and Java. {@link LongRunIT} has a real Slurm. */
@EnabledOnOs(OS.LINUX)
@Tag("slow")
class SlurmCommandTest {
    private static final String SHARDS = "--array=1-9 --output=logs/shard-%a.log";
    private static final String MERGE = "--dependency=afterany:1";
    private static final StringWriter SAID = new StringWriter();

    @TempDir
    static Path root;

    @BeforeAll
    static void write() throws IOException {
        Files.writeString(root.resolve("small.yaml"), """
population: {size: 20000}
networks: {meal: {model: mixing, mean_degree: 20}}
survey: {respondents: 400, clusters: 20}
estimators: [network-survival]
""");
        assertThat(slurm("nine", "--shards", "9")).as("%s", SAID).isZero();
        assertThat(slurm("it's many", "--shards", "2500", "--sbatch=--comment=it's @SHARDS@ $HOME"))
                .isZero();
        stub("sbatch", """
(IFS='|'; echo "$*$(env | grep -E '^(SBATCH_(ARRAY|WAIT|OUTPUT|ERROR)|SLURM_MEM)')") >>../calls
job=$(wc -l <../calls)
[ "$job" != "$REFUSE" ] || exit 1
echo "$GREETING$job$CLUSTER"
case $* in *--wait*) exit "${MERGED:-0}" ;; esac
""");
        stub("scontrol", "[ -n \"$CONFIG\" ] && echo \"$CONFIG\"");
        stub("java", "echo \"$* LC_ALL=$LC_ALL\"");
    }

    private static int slurm(String out, String... options) {
        String[] args = Stream.concat(
                        Stream.of("slurm", root.resolve("small.yaml").toString(), "--out", root + "/" + out),
                        Stream.of(options))
                .toArray(String[]::new);
        return Main.execute(new PrintWriter(SAID), new PrintWriter(SAID), args);
    }

    private static void stub(String name, String script) throws IOException {
        Path file = Files.writeString(root.resolve(name), "#!/bin/sh\n" + script);
        assertThat(file.toFile().setExecutable(true)).isTrue();
    }

    private static Shell.Outcome shell(String command) throws Exception {
        Files.writeString(root.resolve("calls"), "");
        return new Shell(root, Map.of()).run("env", "-i", "PATH=" + root + ":/usr/bin:/bin", "sh", "-c", command);
    }

    /** The arguments of each call of sbatch, with a bar between them. */
    private static List<String> calls(String command) throws Exception {
        Shell.Outcome outcome = shell(command);
        assertThat(outcome.status()).as(outcome.text()).isZero();
        return Files.readAllLines(root.resolve("calls"));
    }

    private static List<String> options(String command) throws Exception {
        return calls(command).stream()
                .map(call -> call.replaceFirst("^--parsable\\|(--mem=\\d+M\\|)?", "")
                        .replaceFirst("\\|(shard.sh\\|\\|0|merge.sh\\|)$", "")
                        .replace('|', ' '))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
| --dependency=afterok:5 | --dependency=afterok:5 |
| --dep afterok:5 | --dep=afterok:5 |
| -d afterok:5 -p short | -pshort -dafterok:5 | -pshort
| -vHdafterok:5 | -v -H -dafterok:5 | -v
| --hold --begin 16:00 --time 5 | --time=5 --hold --begin=16:00 | --time=5
| -J -d --exclusive -k | -J-d --exclusive -k | -J-d --exclusive -k
| -Q --quiet -o a --err=b -W | -oa --err=b | --wait
SBATCH_WAIT= SBATCH_OUTPUT=a SBATCH_ERROR=b | | --error=b --output=a | --wait
SBATCH_WAIT=0 SLURM_MEM_PER_NODE=9 | | |
""")
    void anOptionGoesToTheJobThatItSuits(String variables, String given, String shards, String merge) throws Exception {
        assertThat(options(words(variables, "sh nine/submit.sh", given)))
                .containsExactly(words(SHARDS, shards), words(MERGE, merge));
    }

    private static String words(String... words) {
        return String.join(" ", Stream.of(words).filter(word -> word != null).toList());
    }

    @ParameterizedTest
    @CsvSource({",--array=3-7%2", ",--array 3-7%2", ",--ar=3-7%2", ",-a3-7%2", ",-Qa 3-7%2", "SBATCH_ARRAY_INX=3-7%2,"})
    void theMergeIsNeverAnArray(String variables, String given) throws Exception {
        assertThat(options(words(variables, "sh nine/submit.sh", given)))
                .containsExactly(SHARDS.replace("1-9", "3-7%2"), MERGE);
    }

    @ParameterizedTest
    @CsvSource({
        ",,--mem=\\d+M",
        ",--mem-per-cpu 2G,--mem-per-cpu=2G",
        ",--mem=9G --mem-per-c=2G,--mem-per-c=2G",
        "SBATCH_MEM_PER_CPU=2G,,"
    })
    void memoryIsAskedForInOneWay(String variables, String given, String asked) throws Exception {
        assertThat(calls(words(variables, "sh nine/submit.sh", given)))
                .hasSize(2)
                .allSatisfy(call -> assertThat(String.join(
                                " ",
                                Stream.of(call.split("\\|"))
                                        .filter(word -> word.startsWith("--mem"))
                                        .toList()))
                        .matches(words(asked)));
        assertThat(root.resolve("nine/shard.sh")).content().doesNotContain("#SBATCH --mem");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"| -M a,b", "| --cluster=a,b", "SBATCH_CLUSTERS=a,b |", "SLURM_CLUSTERS=a,b |"})
    void theMergeFollowsTheShardsToTheirCluster(String variables, String given) throws Exception {
        assertThat(options(words("CLUSTER=';b' GREETING='Welcome\n'", variables, "sh nine/submit.sh", given)))
                .containsExactly("--clusters=a,b " + SHARDS, "--clusters=b " + MERGE);
    }

    @Test
    void shardsPastTheLargestArrayGoIntoFurtherArrays() throws Exception {
        String comment = "|--comment=it's @SHARDS@ $HOME|";
        assertThat(calls("sh \"it's many/submit.sh\" --mem=1G"))
                .map(call -> call.replace("--parsable|--mem=1G|", ""))
                .containsExactly(
                        "--array=1-1000|--output=logs/shard-%a.log" + comment + "shard.sh||0",
                        "--array=1-1000|--output=logs/shard-1000+%a.log" + comment + "shard.sh||1000",
                        "--array=1-500|--output=logs/shard-2000+%a.log" + comment + "shard.sh||2000",
                        "--dependency=afterany:1:2:3" + comment + "merge.sh|");
    }

    @ParameterizedTest
    @CsvSource({
        "MaxArraySize   = 10, 1-9, 2",
        "MaxArraySize   = 9, 1-8, 3",
        "'SchedulerParameters = a,max_array_tasks=4,b', 1-4, 4"
    })
    void theClusterSaysHowLargeAnArrayMayBe(String config, String first, int jobs) throws Exception {
        assertThat(options("CONFIG='" + config + "' sh nine/submit.sh"))
                .hasSize(jobs)
                .first()
                .asString()
                .startsWith("--array=" + first + " ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
| -D /tmp | 2 | Leave out -D/tmp
| --wrap=true | 2 | Leave out --wrap
| short | 2 | is not an option
| -p | 2 | needs a value
CONFIG='MaxArraySize = 0' | | 2 | allows no job arrays
REFUSE=1 | | 2 | Slurm did not take the jobs
REFUSE=2 | | 2 | scancel 1
GREETING=none | | 2 | nothing more was submitted
MERGED=1 | --wait | 1 | logs/merge.log
""")
    void aFailureIsExplained(String variables, String given, int status, String message) throws Exception {
        Shell.Outcome outcome = shell(words(variables, "sh nine/submit.sh", given));
        assertThat(outcome.text()).contains(message);
        assertThat(outcome.status()).isEqualTo(status);
    }

    @Test
    void threadsThatAJobWouldRefuseAreRefusedAtOnce() {
        assertThat(slurm("refused", "--shards", "2", "--threads", "2000")).isEqualTo(2);
        assertThat(SAID.toString()).contains("--threads 2000: give a number from 1 to 1024");
        assertThat(root.resolve("refused")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({"shard.sh", "merge.sh"})
    void logsAreAddedTo(String job) {
        assertThat(root.resolve("nine").resolve(job)).content().contains("\n#SBATCH --open-mode=append\n");
    }

    /** What Java is given by a shard that has no variables but these. */
    private static String job(String variables, String arguments) throws Exception {
        Files.writeString(
                root.resolve("job.sh"),
                Files.readString(root.resolve("it's many/shard.sh"))
                        .replace(System.getProperty("java.home") + "/bin/java", root + "/java"));
        return shell("env -i SLURM_ARRAY_TASK_ID=7 " + variables + " /bin/sh job.sh " + arguments)
                .text();
    }

    @Test
    void aJobKnowsItsShardAndItsCores() throws Exception {
        assertThat(job("SLURM_CPUS_PER_TASK=2000", "'' 1000"))
                .contains("--shard 1007/2500 --out " + root + "/it's many/shards/1007 --threads 1024");
    }

    @Test
    void aJobStartsJavaAsTheLauncherDoes() throws Exception {
        assertThat(job("SLURM_MEM_PER_CPU=400 SLURM_CPUS_PER_TASK=2 SLURM_CPUS_ON_NODE=2", ""))
                .contains("UseParallelGC", "-Xmx600m")
                .containsPattern("(?i)LC_ALL=C.UTF-?8");
        assertThat(job("JAVA_TOOL_OPTIONS=-XX:+UseG1GC LANG=xx_XX.UTF-8", ""))
                .doesNotContain("UseParallelGC")
                .containsPattern("(?i)LC_ALL=C.UTF-?8");
    }

    @Test
    void javasOptionsReachAJobWithoutItsEnvironment() throws Exception {
        assertThat(calls("NETMORT_JAVA_OPTS='-Xmx3g -Da=b' sh nine/submit.sh --export=NONE"))
                .hasSize(2)
                .allMatch(call -> call.contains(".sh|-Xmx3g -Da=b"));
        assertThat(job("SLURM_MEM_PER_NODE=800", "'-Xmx3g -Da=b' 0")).contains("-Xmx3g -Da=b -cp");
    }
}
