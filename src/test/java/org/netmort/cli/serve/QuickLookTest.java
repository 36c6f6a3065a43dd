package org.netmort.cli.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netmort.core.Lists;
import org.netmort.core.compute.Workers;
import org.netmort.spi.Plugins;
import org.netmort.study.run.ConditionResult;
import org.netmort.study.run.Performance;
import org.netmort.study.run.Progress;
import org.netmort.study.run.RunResult;
import org.netmort.study.run.Runner;
import org.netmort.study.run.ScoredRow;
import org.netmort.study.scenario.BundledScenarios;
import org.netmort.study.scenario.ScenarioFile;

@Tag("slow")
@Tag("exhaustive")
class QuickLookTest {
    @TempDir
    Path folder;

    private Draft draft(String yaml) throws IOException {
        return new WorkFolder(folder).newDraft(Errand.BIAS, "test", yaml);
    }

    private static List<Performance> figures(ConditionResult result) {
        return Lists.mapped(result.rows(), ScoredRow::performance);
    }

    @Test
    void itsOverridesGiveTheSameFiguresInARun() throws IOException {
        Draft draft = draft("{populations: 2, population: {size: 30000}, sweep: {violations.precision: [0.8, 1]}}");
        try (QuickLook quick = new QuickLook();
                Workers workers = new Workers(1)) {
            quick.bias(draft);
            draft.set("violations.degree_ratio", "0.5");
            QuickLook.Glimpse glimpse = quick.bias(draft).orElseThrow();
            RunResult run = new Runner(workers, Plugins.load(List.of()), Progress.NONE)
                    .run(ScenarioFile.load(draft.file().toString(), glimpse.overrides()));
            assertThat(run.conditions()).hasSize(1);
            assertThat(glimpse.overrides()).contains("violations.precision=0.8");
            assertThat(figures(glimpse.result()))
                    .isNotEmpty()
                    .isEqualTo(figures(run.conditions().get(0)));
        }
    }

    @Test
    void aSweptFileIsLookedForBesideItsDraft() throws IOException {
        Draft draft =
                draft("{replicates: 2, population: {size: 30000}, sweep: {population.demography: [own.csv, rwanda]}}");
        Path rates = Files.copy(
                Path.of("src/main/resources/org/netmort/world/population/rwanda-history.csv"),
                draft.folder().resolve("own.csv"));
        try (QuickLook quick = new QuickLook()) {
            assertThat(quick.bias(draft).orElseThrow().scenario().population().demography())
                    .isEqualTo(rates);
        }
    }

    @Test
    void everyBundledScenarioHasItsDials() throws IOException {
        WorkFolder work = new WorkFolder(folder);
        BiasView view = new BiasView(new PageFrame(new Gate(), work));
        for (String name : BundledScenarios.names()) {
            assertThat(view.desk(new Starts(work).bundled(Errand.BIAS, name)))
                    .as(name)
                    .contains("type=\"range\"");
        }
    }
}
