package org.netmort.bench.peers;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import org.netmort.core.compute.Seed;
import org.netmort.core.compute.Workers;
import org.netmort.core.table.CsvOut;
import org.netmort.demography.AgeRange;
import org.netmort.demography.RowKey;
import org.netmort.demography.Sex;
import org.netmort.estimator.BlendedCrudeRate;
import org.netmort.estimator.NetworkCrudeRate;
import org.netmort.spi.Plugins;
import org.netmort.study.Catalogue;
import org.netmort.study.estimate.SurveyWriter;
import org.netmort.study.scenario.Scenario;
import org.netmort.study.scenario.ScenarioFile;
import org.netmort.study.testbed.Simulator;
import org.netmort.survey.Background;
import org.netmort.survey.Dataset;
import org.netmort.survey.Weighting;
import org.netmort.survey.estimation.Estimate;
import org.netmort.survey.estimation.Estimates;
import org.netmort.survey.estimation.Estimation;

/** From one survey's answers, held in memory, to its estimates, standard errors and intervals. */
final class SurveyWork implements Work {
    private static final String SAME_AS_PEERS = "interval=percentile";

    private final Scenario scenario;
    private final Estimation estimation;
    private final Dataset dataset;
    private long replicate;

    /** The first replicate of the scenario's main survey, under one of its weightings. */
    private SurveyWork(Scenario scenario, Weighting.Method method) {
        this.scenario = scenario;
        estimation = Catalogue.estimation(scenario.methods(), Plugins.none());
        try (Workers workers = new Workers(1)) {
            Dataset drawn = new Simulator(workers, Plugins.none(), stage -> {})
                    .build(scenario)
                    .draw(1)
                    .get(0);
            dataset = new Dataset(
                    drawn.name(),
                    drawn.survey(),
                    drawn.weightings().stream()
                            .filter(plan -> plan.weighting().method() == method)
                            .toList());
        }
    }

    static SurveyWork rwanda(int people) {
        return new SurveyWork(
                ScenarioFile.load("rwanda-national", List.of("population.size=" + people, SAME_AS_PEERS))
                        .first(),
                Weighting.Method.DESIGN);
    }

    static SurveyWork congo(int people) {
        return new SurveyWork(
                ScenarioFile.load(
                                "dr-congo-quota",
                                List.of(
                                        "population.size=" + people,
                                        SAME_AS_PEERS,
                                        "estimators=" + List.of(NetworkCrudeRate.NAME, BlendedCrudeRate.NAME)))
                        .first(),
                Weighting.Method.IPW);
    }

    @Override
    public Estimates run() {
        return estimation.run(List.of(dataset), new Seed(replicate++));
    }

    @Override
    public void write(Path folder) throws IOException {
        SurveyWriter.write("bench", List.of(dataset), scenario.methods(), 1, folder);
        // Base R reads no YAML, so the few settings that the scripts need go in a table too.
        Background background = dataset.survey().background();
        try (CsvOut settings = CsvOut.to(
                folder.resolve("settings.csv"),
                List.of("frame_size", "years", "recall_start", "resamples", "age_groups", "by"))) {
            settings.number(background.frameSize())
                    .number(background.years())
                    .text(LocalDate.ofEpochDay(background.recallStart()).toString())
                    .number(scenario.methods().bootstrap())
                    .text(scenario.methods().ageGroups().stream()
                            .map(String::valueOf)
                            .collect(Collectors.joining(" ")))
                    .text(String.join(
                            " ", dataset.weightings().get(0).weighting().by()))
                    .endRow();
        }
        AgreedValue.write(
                estimation.run(List.of(dataset), new Seed(0)).rows().stream()
                        .map(SurveyWork::answer)
                        .toList(),
                folder);
    }

    private static AgreedValue answer(Estimate row) {
        RowKey key = row.key();
        Sex sex = key.sex();
        String name = String.join(
                " ",
                key.network(),
                key.quantity().label(),
                sex == null ? "all" : sex.label(),
                key.ages().from() + "-"
                        + (key.ages().to() == AgeRange.OPEN ? "" : key.ages().to()));
        // A blend's weights come from the resamples, which each side draws for itself.
        double allowance =
                Double.isNaN(row.theta()) ? 1e-6 * Math.abs(row.estimate()) : AgreedValue.RESAMPLING * row.se();
        return new AgreedValue(name, row.estimate(), allowance, row.se(), row.lower(), row.upper());
    }
}
