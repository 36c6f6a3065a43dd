package org.netmort.study.estimate;

import java.util.List;
import org.netmort.core.config.KeyValues;
import org.netmort.core.config.YamlWriter;
import org.netmort.survey.Methods;
import org.netmort.survey.files.InstrumentFiles;
import org.netmort.survey.files.ScenarioDraft;
import org.netmort.survey.files.SurveyOutput;

/** Writes a scenario that resembles an analysed survey, for its owner to start from. */
public final class StartingScenario {
    public static final String FILE = "scenario.yaml";
    private static final int REPLICATES = 200;
    private static final int MOST_RESAMPLES = 1000;

    private StartingScenario() {}

    /** A setting that suits the scenario, to show how a violation is added. */
    public static String exampleViolation(Findings findings) {
        return asked(findings).get(0).exampleViolation();
    }

    private static List<InstrumentFiles> asked(Findings findings) {
        return SurveyEntry.instruments().stream()
                .filter(files -> findings.datasets().stream().anyMatch(each -> files.isIn(each.survey())))
                .toList();
    }

    public static String of(Findings findings) {
        ScenarioSurvey survey = new ScenarioSurvey(findings.datasets(), asked(findings));
        ScenarioDraft draft = survey.draft;
        ScenarioRates rates = new ScenarioRates(findings);
        String title = findings.loaded().title();
        YamlWriter yaml = new YamlWriter();
        yaml.comment(
                        "A simulated survey like \"" + title + "\". Run it with: netmort run " + FILE,
                        "It takes the survey's estimates for the truth, and lets every condition of the estimators hold.",
                        "To ask how biased they could be, add violations, as with --set " + exampleViolation(findings))
                .add(KeyValues.of("format", 1)
                        .and("name", "like-" + SurveyOutput.fileName(title))
                        .and("seed", 1)
                        .and("replicates", REPLICATES));
        KeyValues population = KeyValues.of("demography", rates.demography())
                .and("size", survey.populationSize())
                .and("household_size", draft.householdSize)
                .and("mortality", rates.mortality());
        yaml.comment(
                        rates.explanation(),
                        "The population is only as large as the simulation needs, which changes the rates' precision little.")
                .add(KeyValues.of("population", population));
        KeyValues networks = new KeyValues();
        draft.surveys.stream()
                .flatMap(each -> each.answers().stream())
                .filter(draft.networks::containsKey)
                .forEach(answers -> networks.and(draft.name(answers.name()), draft.networks.get(answers)));
        if (!draft.networks.isEmpty()) {
            draft.remarks.add(0, "The networks.");
        }
        yaml.comment(draft.remarks.toArray(String[]::new))
                .add(KeyValues.of("networks", networks).and(draft.questions));
        if (draft.networks.isEmpty()) {
            yaml.empty("networks");
        }
        yaml.comment("The design. Its strata are the simulation's own, and its weights are equal.")
                .add(survey.keys());
        Methods methods = findings.methods();
        KeyValues blend = new KeyValues();
        methods.blend().forEach((network, weight) -> blend.and(draft.name(network), weight));
        yaml.comment("The methods of the analysis.")
                .add(KeyValues.of("weighting", survey.weightings())
                        .and("estimators", estimators(findings))
                        .and("age_groups", methods.ageGroups())
                        .and("bootstrap", Math.min(methods.bootstrap(), MOST_RESAMPLES))
                        .and("interval", methods.interval())
                        .and("confidence", methods.confidence())
                        .and("bias_correction", methods.biasCorrection() ? true : null)
                        .and("nqx", methods.nqx())
                        .and("spans", methods.spans())
                        .and("visibility_by", methods.visibilityBy())
                        .and("borrow_degree", methods.borrowDegree())
                        .and("blend", blend)
                        .and(
                                "blend_of",
                                methods.blendOf().stream().map(draft::name).toList()));
        return yaml.toString();
    }

    /** Those that were run. A plugin's is named too, and needs its jar again. */
    private static List<String> estimators(Findings findings) {
        return findings.estimates().rows().stream()
                .map(row -> row.key().estimator())
                .distinct()
                .toList();
    }
}
