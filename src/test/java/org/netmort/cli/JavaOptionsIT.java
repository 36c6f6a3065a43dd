package org.netmort.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The heap, collector and locale that exec-java.sh gives Java, on a machine of 16 GB. */
@EnabledOnOs(OS.LINUX)
class JavaOptionsIT {
    private static final List<String> VARIABLES =
            List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS", "NETMORT_JAVA_OPTS");
    private StubCheckout clone;

    @BeforeEach
    void layOut(@TempDir Path root) throws IOException {
        clone = new StubCheckout(root);
    }

    private String options(String... variables) throws Exception {
        return clone.launch(variables).text();
    }

    private void mount(String top, String kind, String groups) throws IOException {
        clone.write("proc/self/mountinfo", "40 36 0:36 " + top + " " + clone.root + "/groups rw - " + kind + "\n");
        clone.write("proc/self/cgroup", groups);
    }

    @Test
    void theHeapFollowsSlurmsMemory() throws Exception {
        assertThat(options())
                .contains("[-XX:MaxRAMPercentage=75]", "[-Xmn256m]")
                .doesNotContain("-Xmx");
        assertThat(options("SLURM_MEM_PER_NODE=4000")).contains("[-Xmx3000m]");
        assertThat(options("SLURM_MEM_PER_CPU=1000", "SLURM_CPUS_ON_NODE=8")).contains("[-Xmx6000m]");
        assertThat(options("SLURM_MEM_PER_CPU=1000", "SLURM_CPUS_PER_TASK=2")).contains("[-Xmx1500m]");
        assertThat(options("SLURM_MEM_PER_NODE=0")).doesNotContain("-Xmx");
        assertThat(options("SLURM_MEM_PER_NODE=400")).contains("[-Xmx300m]").doesNotContain("-Xmn");
    }

    @Test
    void theHeapFollowsTheLeastLimitOfAnyParentGroup() throws Exception {
        mount("/", "cgroup2 cgroup2 rw", "0::/slurm/job/task\n");
        clone.write("groups/slurm/job/task/memory.max", "max\n");
        clone.write("groups/slurm/job/memory.max", (2L << 30) + "\n");
        clone.write("groups/slurm/memory.max", (8L << 30) + "\n");
        assertThat(options()).contains("[-Xmx1536m]");
        assertThat(options("SLURM_MEM_PER_NODE=4000")).contains("[-Xmx1536m]");
    }

    @Test
    void soItDoesWithTheOlderGroupsInsideAContainer() throws Exception {
        mount("/docker/a", "cgroup cgroup rw,memory", "5:cpu:/other\n4:memory:/docker/a/job/task\n0::/\n");
        clone.write("groups/job/task/memory.limit_in_bytes", "9223372036854771712\n");
        assertThat(options()).doesNotContain("-Xmx");
        clone.write("groups/job/memory.limit_in_bytes", (4L << 30) + "\n");
        assertThat(options()).contains("[-Xmx3072m]");
    }

    @Test
    void aHeapOrCollectorThatTheUserNamesIsLeftAlone() throws Exception {
        assertThat(options("JAVA_TOOL_OPTIONS=-XX:+UseGCOverheadLimit")).contains("[-XX:+UseParallelGC]");
        assertThat(options("JDK_JAVA_OPTIONS=@site-options")).doesNotContain("UseParallelGC");
        assertThat(options("NETMORT_JAVA_OPTS=-Xmx9g -Da=*")).contains("[-Xmx9g][-Da=*]");
        for (String variable : VARIABLES) {
            assertThat(options(variable + "=-Xmx9g -XX:+UseG1GC", "SLURM_MEM_PER_NODE=4000"))
                    .contains("[-jar]")
                    .doesNotContain("UseParallelGC", "-Xmn", "-Xmx3000m", "MaxRAM");
        }
    }

    @Test
    void aLocaleThatIsMissingOrPlainGivesWayToOneWithAccents() throws Exception {
        for (String variable : List.of("LANG=", "LC_ALL=POSIX", "LANG=xx_XX.UTF-8", "LC_ALL=xx_XX.UTF-8")) {
            assertThat(options(variable)).as(variable).containsPattern("(?i)\\[LC_ALL=\\w+\\.utf-?8]");
            assertThat(options(variable)).doesNotContain("LC_ALL=xx");
        }
        // One missing category, as ssh brings from another machine, loses them all.
        assertThat(options("LANG=C.UTF-8", "LC_TIME=xx_XX.UTF-8")).doesNotContain("[LC_ALL=]");

        clone.script("bin/locale", "[ $1 = -a ] && printf 'C\\nPOSIX\\nen_US\\nen_US.utf8\\n' || echo ANSI_X3.4-1968");
        assertThat(options()).contains("[LC_ALL=en_US.utf8]");
        clone.script("bin/locale", "echo ISO-8859-1");
        assertThat(options("LANG=fr_FR")).contains("[LC_ALL=]");
    }
}
