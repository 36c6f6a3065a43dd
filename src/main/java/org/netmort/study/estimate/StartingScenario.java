package org.netmort.study.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.netmort.core.config.KeyValues;
import org.netmort.core.config.YamlWriter;
import org.netmort.survey.Methods;
import org.netmort.survey.Survey;
import org.netmort.survey.estimation.Estimate;
import org.netmort.survey.files.InstrumentFiles;
import org.netmort.survey.files.ScenarioDraft;
import org.netmort.survey.files.SurveyOutput;

/** Writes a scenario that resembles an analysed survey, for its owner to start from. */
public final class StartingScenario {
    public static final String FILE = "scenario.yaml";
    private static final int REPLICATES = 200;
    private static final int MOST_RESAMPLES = 1000;

    private final ScenarioSurvey survey;
    private final ScenarioRates rates;
    private final List<Part> parts;

    /** Keys under one comment, and the sections whose changes belong there. */
    private record Part(List<String> sections, List<String> comments, KeyValues keys) {}

    public StartingScenario(Findings findings) {
        survey = new ScenarioSurvey(findings.datasets(), asked(findings));
        rates = new ScenarioRates(findings);
        Part design =
                new Part(List.of("survey"), List.of("The design. Its strata are the simulation's own."), survey.keys());
        parts = List.of(heading(findings), population(), networks(), design, methods(findings));
    }

    /** A setting that suits the scenario, to show how a violation is added. */
    public static String exampleViolation(Findings findings) {
        return asked(findings).get(0).exampleViolation();
    }

    private static List<InstrumentFiles> asked(Findings findings) {
        return SurveyEntry.instruments().stream()
                .filter(files -> findings.datasets().stream().anyMatch(each -> files.isIn(each.survey())))
                .toList();
    }

    /** The file that {@code estimate} writes. */
    public static String of(Findings findings) {
        return new StartingScenario(findings)
                .text(
                        List.of(
                                "A simulated survey like \"" + findings.loaded().title()
                                        + "\". Run it with: netmort run " + FILE,
                                "It takes the survey's estimates for the truth, and lets every condition of the estimators hold.",
                                "It is likely to be more precise than the survey: its weights are equal and its villages alike. 'netmort twin' fits those too."),
                        new KeyValues(),
                        keys -> List.of());
    }

    /** The survey's estimates that the scenario takes for its death rates; none if they rest on too few deaths. */
    public List<Estimate> ratesTaken() {
        return rates.taken();
    }

    /** The survey whose design is the scenario's main one. */
    public Survey mainSurvey() {
        return survey.draft.main;
    }

    /** A network's name in the scenario. */
    public String name(String network) {
        return survey.draft.name(network);
    }

    /** The number that the scenario has at a dotted key, if any. */
    public Optional<Double> number(String key) {
        return parts.stream()
                .flatMap(part -> part.keys.find(key).stream())
                .flatMap(value -> value instanceof Number number ? Stream.of(number.doubleValue()) : Stream.empty())
                .findFirst();
    }

    /**
     * The scenario with some changes.
     *
     * @param heading the first lines of comment
     * @param changes values by dotted key
     * @param remarks further comments on a part of the file, given the keys that were changed in it
     */
    public String text(List<String> heading, KeyValues changes, Function<List<String>, List<String>> remarks) {
        YamlWriter yaml = new YamlWriter();
        for (Part part : parts) {
            KeyValues own = changes.only(key -> part.sections.contains(key.split("\\.", -1)[0]));
            List<String> comments = new ArrayList<>(part.equals(parts.get(0)) ? heading : List.of());
            comments.addAll(part.comments);
            comments.addAll(remarks.apply(own.keys()));
            yaml.comment(comments.toArray(String[]::new)).add(part.keys.changed(own));
            if (part.sections.contains("networks") && !part.keys.has("networks")) {
                yaml.empty("networks");
            }
        }
        return yaml.toString();
    }

    private Part heading(Findings findings) {
        return new Part(
                List.of("name", "seed", "twin_of"),
                List.of("To ask how biased the estimates could be, add violations, as with --set "
                        + exampleViolation(findings)),
                KeyValues.of("format", 1)
                        .and(
                                "name",
                                "like-"
                                        + SurveyOutput.fileName(
                                                findings.loaded().title()))
                        .and("seed", 1)
                        .and("replicates", REPLICATES));
    }

    private Part population() {
        KeyValues population = KeyValues.of("demography", rates.demography())
                .and("size", survey.populationSize())
                .and("household_size", survey.draft.householdSize)
                .and("mortality", rates.mortality());
        return new Part(
                List.of("population"),
                List.of(
                        rates.explanation(),
                        "The population is only as large as the simulation needs, which changes the rates' precision little."),
                KeyValues.of("population", population));
    }

    private Part networks() {
        ScenarioDraft draft = survey.draft;
        KeyValues networks = new KeyValues();
        draft.surveys.stream()
                .flatMap(each -> each.answers().stream())
                .filter(draft.networks::containsKey)
                .forEach(answers -> networks.and(draft.name(answers.name()), draft.networks.get(answers)));
        if (!draft.networks.isEmpty()) {
            draft.remarks.add(0, "The networks.");
        }
        return new Part(
                List.of("networks", "known_populations", "mechanisms"),
                draft.remarks,
                KeyValues.of("networks", networks).and(draft.questions));
    }

    private Part methods(Findings findings) {
        ScenarioDraft draft = survey.draft;
        Methods methods = findings.methods();
        KeyValues blend = new KeyValues();
        methods.blend().forEach((network, weight) -> blend.and(draft.name(network), weight));
        return new Part(
                List.of(),
                List.of("The methods of the analysis."),
                KeyValues.of("weighting", survey.weightings())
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
    }

    /** Those that were run. A plugin's is named too, and needs its jar again. */
    private static List<String> estimators(Findings findings) {
        return findings.estimates().rows().stream()
                .map(row -> row.key().estimator())
                .distinct()
                .toList();
    }
}
