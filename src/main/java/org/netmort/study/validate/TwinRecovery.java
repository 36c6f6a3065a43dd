package org.netmort.study.validate;

import static org.netmort.core.Lists.where;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.netmort.core.Numbers;
import org.netmort.core.compute.Seed;
import org.netmort.core.config.Key;
import org.netmort.core.page.Prose;
import org.netmort.demography.AgeRange;
import org.netmort.demography.RowKey;
import org.netmort.spi.Plugins;
import org.netmort.study.Catalogue;
import org.netmort.study.estimate.AnalysisFile;
import org.netmort.study.estimate.Findings;
import org.netmort.study.estimate.StartingScenario;
import org.netmort.study.estimate.SurveyWriter;
import org.netmort.study.scenario.Scenario;
import org.netmort.study.scenario.ScenarioFile;
import org.netmort.study.twin.TwinFit;
import org.netmort.survey.estimation.Estimate;
import org.netmort.survey.estimation.Estimation;

/** Whether a twin, fitted to one survey of a world that it is not told of, predicts that world's precision under another design. */
record TwinRecovery(
        @Key(doc = "Its words.", inline = true) Chapter chapter,
        @Key(doc = "The worlds.") List<Hidden> worlds) {
    private static final int SURVEYS = 400;
    private static final double LEEWAY = 0.2;

    /** A world, the survey that the fit is given, and the design that it must predict. */
    record Hidden(
            @Key(doc = "Its name.") String label,

            @Key(doc = "Its scenario, with the design of the one survey.")
            String world,

            @Key(doc = "The quantity whose precision is predicted.")
            String quantity,

            @Key(doc = "The other design, as key.path=value.")
            List<String> then,

            @Key(doc = "Both designs, in words.") String designs) {}

    Evidence examine(ValidationWorlds lab) {
        ChapterDraft draft = new ChapterDraft(chapter);
        double[] ratios = new double[worlds.size()];
        for (int w = 0; w < ratios.length; w++) {
            Hidden hidden = worlds.get(w);
            Findings survey = survey(lab, lab.scenario(hidden.world, List.of()));
            List<RowKey> rows = where(survey.estimates().rows(), row -> isPredicted(hidden, row)).stream()
                    .map(Estimate::key)
                    .toList();
            double truth = cv(lab, lab.scenario(hidden.world, hidden.then), rows);
            String twin = new TwinFit(survey, Plugins.none(), lab.workers(), step -> {}).scenario();
            double predicted = cv(lab, redesigned(twin, hidden, lab), rows);
            double unfitted = cv(lab, redesigned(StartingScenario.of(survey), hidden, lab), rows);
            ratios[w] = predicted / truth;
            // Each of two standard deviations has a relative variance of one over twice its surveys.
            double error = Math.sqrt(1.0 / lab.scaled(SURVEYS) / rows.size());
            draft.compare("recovered", new Comparison(hidden.label, ratios[w], 1 - LEEWAY, 1 + LEEWAY, error, 0));
            draft.table("worlds")
                    .row(
                            hidden.label,
                            hidden.designs,
                            hidden.quantity,
                            Numbers.percent(truth),
                            Numbers.percent(predicted),
                            Numbers.three(ratios[w]),
                            Numbers.three(unfitted / truth));
        }
        draft.quote("surveys", lab.scaled(SURVEYS))
                .quote("worlds", ratios.length)
                .quote("ratios", Prose.span(Arrays.stream(ratios), Numbers::three));
        return draft.finish(draft.phrase("finding"));
    }

    private static boolean isPredicted(Hidden hidden, Estimate row) {
        return row.key().quantity().label().equals(hidden.quantity)
                && !row.key().ages().equals(AgeRange.UNDER_FIVE);
    }

    /** The fit gets the survey's files, as a user would hold them, and nothing else. Its seed is not the world's. */
    private static Findings survey(ValidationWorlds lab, Scenario world) {
        Seed seed = new Seed(lab.seed()).at("twins");
        try {
            Path folder = Files.createTempDirectory("netmort-twin");
            try {
                SurveyWriter.write(
                        "survey", lab.simulator().surveys(world).apply(seed), world.methods(), lab.seed() + 1, folder);
                return AnalysisFile.of(folder).read(List.of(), Plugins.none()).estimate();
            } finally {
                try (var files = Files.list(folder)) {
                    for (Path file : files.toList()) Files.delete(file);
                }
                Files.delete(folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Scenario redesigned(String yaml, Hidden hidden, ValidationWorlds lab) {
        List<String> changes = new ArrayList<>(hidden.then);
        changes.add("seed=" + (lab.seed() + 1));
        return ScenarioFile.parse(yaml, changes.toArray(String[]::new)).first();
    }

    /** The spread of some rows' estimates over their mean, as a geometric mean of the rows. */
    private static double cv(ValidationWorlds lab, Scenario scenario, List<RowKey> rows) {
        var draw = lab.simulator().surveys(scenario);
        Estimation estimation = Catalogue.estimation(scenario.methods(), Plugins.none());
        Seed seed = new Seed(scenario.seed()).at("redesigned");
        List<SurveyOutcome.Rows> surveys = lab.workers()
                .map(lab.scaled(SURVEYS), i -> SurveyOutcome.Rows.of(estimation.points(draw.apply(seed.at(i)))));
        SummaryStatistics cvs = new SummaryStatistics();
        for (RowKey row : rows) {
            SummaryStatistics estimates = new SummaryStatistics();
            surveys.stream()
                    .mapToDouble(each -> each.value(row))
                    .filter(Double::isFinite)
                    .forEach(estimates::addValue);
            cvs.addValue(estimates.getStandardDeviation() / estimates.getMean());
        }
        return cvs.getGeometricMean();
    }
}
