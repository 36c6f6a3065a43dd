package org.netmort.study.estimate;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmort.core.config.KeyValues;
import org.netmort.core.config.YamlWriter;
import org.netmort.demography.Days;
import org.netmort.study.Catalogue;
import org.netmort.survey.Background;
import org.netmort.survey.Dataset;
import org.netmort.survey.Design;
import org.netmort.survey.Methods;
import org.netmort.survey.ReferenceSample;
import org.netmort.survey.Respondents;
import org.netmort.survey.Survey;
import org.netmort.survey.Targets;
import org.netmort.survey.Variable;
import org.netmort.survey.WeightingPlan;
import org.netmort.survey.files.InstrumentFiles;
import org.netmort.survey.files.OutputTable;
import org.netmort.survey.files.SurveyKeys;
import org.netmort.survey.files.SurveyOutput;

/**
 * Writes datasets as CSV files with an analysis that reads them back. Rows, clusters and siblings are numbered in their
 * present order, so that sums are taken in the same order and the estimates agree to the last digit.
 */
public final class SurveyWriter {
    public static final String ANALYSIS = "analysis.yaml";

    private final SurveyOutput out;
    private final Map<String, List<String>> levels = new LinkedHashMap<>();

    private SurveyWriter(SurveyOutput out) {
        this.out = out;
    }

    /** Writes into an existing folder, and gives the names of the files. */
    public static List<String> write(String title, List<Dataset> datasets, Methods methods, long seed, Path folder) {
        Map<String, OutputTable> files = new LinkedHashMap<>();
        KeyValues surveys = new KeyValues();
        YamlWriter yaml = new YamlWriter()
                .comment(
                        "A simulated survey: none of these people exist. Analyse it with: netmort estimate " + ANALYSIS)
                .add(KeyValues.of("format", 1).and("name", title).and("seed", seed));
        for (Dataset dataset : datasets) {
            String prefix =
                    dataset.name().equals(datasets.get(0).name()) ? "" : SurveyOutput.fileName(dataset.name()) + "-";
            KeyValues keys =
                    new SurveyWriter(new SurveyOutput(dataset.survey(), prefix, files)).write(dataset.weightings());
            if (datasets.size() == 1) {
                yaml.add(keys);
            } else {
                surveys.and(dataset.name(), keys);
            }
        }
        files.forEach((name, table) -> table.write(folder.resolve(name)));
        yaml.add(KeyValues.of("surveys", surveys)).add(methods);
        try {
            Files.writeString(folder.resolve(ANALYSIS), yaml.toString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Stream.concat(Stream.of(ANALYSIS), files.keySet().stream()).toList();
    }

    private KeyValues write(List<WeightingPlan> plans) {
        Survey survey = out.survey;
        List<InstrumentFiles> asked = SurveyEntry.instruments().stream()
                .filter(each -> each.isIn(survey))
                .toList();
        KeyValues renamed = describeRespondents(asked);
        KeyValues answers = new KeyValues();
        asked.forEach(instrument -> answers.and(instrument.write(out)));
        Background known = survey.background();
        boolean lone = hasLoneCluster(survey.design())
                || plans.stream()
                        .anyMatch(plan -> plan.reference() != null
                                && hasLoneCluster(plan.reference().design()));
        boolean scaled = Catalogue.ESTIMATORS.stream()
                .anyMatch(each ->
                        each.needsFrameSize() && !survey.answers(each.answers()).isEmpty());
        return KeyValues.of("respondents", out.respondentKeys.and("variables", renamed))
                .and(answers)
                .and("clusters", clusters("clusters", survey.design()))
                .and("single_cluster", lone ? SurveyKeys.SingleCluster.CERTAINTY : null)
                .and("frame_size", known.frameSize())
                .and("absolute_weights", (scaled && !(known.frameSize() >= survey.size())) ? true : null)
                .and("population_size", known.populationSize())
                .and("cell_sizes", cellSizes(known))
                .and("reference_years", known.years())
                .and("recall_start", known.recallStart() == Days.UNKNOWN ? null : OutputTable.date(known.recallStart()))
                .and(
                        "last_interview",
                        known.lastInterview() == Days.UNKNOWN ? null : OutputTable.date(known.lastInterview()))
                .and("weighting", plans.stream().map(this::weighting).toList())
                .and("levels", levels);
    }

    private static List<SurveyKeys.CellSize> cellSizes(Background known) {
        return known.cellSizes().entrySet().stream()
                .map(size -> new SurveyKeys.CellSize(
                        size.getKey().sex(),
                        size.getKey().ages().from(),
                        size.getKey().ages().to(),
                        size.getValue()))
                .sorted(Comparator.comparing(SurveyKeys.CellSize::sex).thenComparing(SurveyKeys.CellSize::ageFrom))
                .toList();
    }

    /** Adds what is known of each respondent, and gives the weighting variables whose columns needed other names. */
    private KeyValues describeRespondents(List<InstrumentFiles> asked) {
        OutputTable respondents = out.respondents;
        Respondents people = out.survey.respondents();
        respondents
                .optional("sex", row -> OutputTable.sex(people.sex()[row]))
                .optional("age", row -> OutputTable.count(people.age()[row]))
                .optional("interview_date", row -> OutputTable.date(people.interviewDay()[row]));
        asked.forEach(instrument -> instrument.describeRespondents(out));
        Variable area = people.area();
        if (area != null) {
            respondents.variable(new Variable("area", area.levels(), area.codes()));
            levels.put("area", area.levels());
        }
        KeyValues renamed = new KeyValues();
        for (Variable variable : people.covariates()) {
            String column = respondents.variable(variable);
            if (!column.equals(variable.name())) {
                renamed.and(variable.name(), column);
            }
            levels.putIfAbsent(variable.name(), variable.levels());
        }
        return renamed;
    }

    /** The list of clusters, if some have no row. */
    private @Nullable String clusters(String name, Design design) {
        int[] strata = design.stratumOfCluster();
        if (IntStream.of(design.cluster()).distinct().count() == strata.length) {
            return null;
        }
        return out.save(
                name,
                new OutputTable(strata.length)
                        .number("stratum", c -> strata[c] + 1)
                        .number("cluster", c -> c + 1));
    }

    private static boolean hasLoneCluster(Design design) {
        return IntStream.of(design.stratumOfCluster())
                .boxed()
                .collect(Collectors.groupingBy(s -> s, Collectors.counting()))
                .containsValue(1L);
    }

    private KeyValues weighting(WeightingPlan plan) {
        KeyValues keys = KeyValues.of(plan.weighting());
        String label = SurveyOutput.fileName(plan.weighting().label());
        Targets targets = plan.targets();
        if (targets != null) {
            OutputTable table = new OutputTable(targets.population().length).number("id", row -> row + 1);
            targets.variables().forEach(table::variable);
            keys.and(
                    "targets",
                    out.save("targets-" + label, table.number("population", row -> targets.population()[row])));
        }
        ReferenceSample reference = plan.reference();
        if (reference != null) {
            OutputTable table = new OutputTable(reference.design().size()).design(reference.design());
            reference.variables().forEach(table::variable);
            keys.and("reference", out.save("reference-" + label, table))
                    .and("reference_clusters", clusters("reference-clusters-" + label, reference.design()));
        }
        return keys;
    }
}
