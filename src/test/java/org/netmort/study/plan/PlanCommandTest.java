package org.netmort.study.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netmort.cli.Main;

@Tag("slow")
class PlanCommandTest {
    private static final String SMALL = " --set population.size=40000 --set replicates=100 --set bootstrap=50";

    @TempDir
    Path folder;

    private String plan(String arguments, String into) {
        StringWriter text = new StringWriter();
        String[] all = Stream.concat(
                        Stream.of(("plan " + arguments + SMALL).split(" ", -1)),
                        Stream.of("--out", folder.resolve(into).toString()))
                .toArray(String[]::new);
        assertThat(Main.execute(new PrintWriter(text), new PrintWriter(text), all))
                .as(text::toString)
                .isZero();
        return text.toString().replaceAll("\\s+", " ");
    }

    @Test
    void theBundledSmartPlanShowsTheFormulaAndIsTheSameOnAnyThreads() throws IOException {
        assertThat(plan("plan-smart --quiet --threads 1", "one"))
                .startsWith("Plan for")
                .contains("The SMART formula gives 590 households");
        plan("plan-smart --threads 3", "three");
        for (String file : List.of("plan.csv", "curve.csv", "report.html", "run.json")) {
            assertThat(folder.resolve("one").resolve(file))
                    .hasSameBinaryContentAs(folder.resolve("three").resolve(file));
        }
        assertThat(Files.readString(folder.resolve("one/plan.csv"))).contains(",household,", ",confirmed,", ",590,");
    }

    @Test
    void flagsReplaceWhatTheFileSays() {
        assertThat(plan("plan-smart --power 0.9 --threshold 2", "power"))
                .contains("wholly below 2 per 10,000 person-days in 90% of surveys");
        assertThat(plan(
                        "plan-network --network meal --recall-days 365 --clusters 40 --relative-width 0.6 --set networks.acquaintance.mean_degree=20",
                        "clusters"))
                .contains("in 40 clusters of", "365 days", "The cost is", "The profile rwanda-2011 set")
                .doesNotContain("probably too small");
    }

    @Test
    void withNoTargetTheDefaultIsStatedAndASweepGetsAPlanForEachCondition() {
        assertThat(plan(
                        "rwanda-meal --set profile=[] --set networks.meal.mean_degree=40 --set sweep={violations.true_positive_rate:\t[1,0.5]}",
                        "sweep"))
                .contains(
                        "Each of the 2 conditions",
                        "the default is used",
                        "no wider than 40% of its value",
                        "In 1 of them, bias",
                        "This plan is probably too small");
    }
}
