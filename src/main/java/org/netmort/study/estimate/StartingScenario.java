package org.netmort.study.estimate;

import static org.netmort.core.config.YamlWriter.map;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.netmort.core.Numbers;
import org.netmort.core.config.YamlWriter;
import org.netmort.instrument.network.NetworkReports;
import org.netmort.instrument.sibling.SiblingHistories;
import org.netmort.survey.Dataset;
import org.netmort.survey.Methods;
import org.netmort.survey.Survey;

/** Writes a scenario that resembles an analysed survey, for its owner to start from. */
public final class StartingScenario {
    public static final String FILE = "scenario.yaml";
    private static final int REPLICATES = 200;
    private static final int MOST_RESAMPLES = 1000;

    private StartingScenario() {}

    /** A setting that suits the scenario, to show how a violation is added. */
    public static String exampleViolation(Findings findings) {
        List<Survey> surveys = findings.datasets().stream().map(Dataset::survey).toList();
        if (surveys.stream().anyMatch(survey -> !NetworkReports.in(survey).isEmpty())) {
            return "violations.true_positive_rate=0.8";
        }
        return surveys.stream().anyMatch(survey -> !SiblingHistories.in(survey).isEmpty())
                ? "population.sibship_mortality=1.5"
                : "population.household_dissolution=0.3";
    }

    public static String of(Findings findings) {
        ScenarioSurvey survey = new ScenarioSurvey(findings.datasets());
        ScenarioNetworks networks = new ScenarioNetworks(findings, survey.householdSize());
        ScenarioRates rates = new ScenarioRates(findings);
        YamlWriter yaml = new YamlWriter()
                .comment(
                        "A simulated survey like \"" + findings.loaded().title() + "\". Run it with: netmort run "
                                + FILE,
                        "It takes the survey's estimates for the truth, and lets every condition of the estimators hold.",
                        "To ask how biased they could be, add violations, as with --set " + exampleViolation(findings))
                .add(map(
                        "format",
                        1,
                        "name",
                        "like-" + SurveyWriter.fileName(findings.loaded().title()),
                        "seed",
                        1,
                        "replicates",
                        REPLICATES));
        yaml.comment(
                        rates.explanation(),
                        "The population is only as large as the simulation needs, which changes the rates' precision little.")
                .add(map(
                        "population",
                        map(
                                "demography",
                                rates.demography(),
                                "size",
                                survey.populationSize(),
                                "household_size",
                                survey.householdSize(),
                                "mortality",
                                rates.mortality())));
        yaml.comment(networks.explanation()).add(networks.keys());
        if (networks.isEmpty()) {
            yaml.empty("networks");
        }
        yaml.comment("The design. Its strata are the simulation's own, and its weights are equal.")
                .add(survey.keys(networks.arms()));
        Methods methods = findings.methods();
        yaml.comment("The methods of the analysis.")
                .add(map(
                        "weighting",
                        survey.weightings(),
                        "estimators",
                        estimators(findings),
                        "age_groups",
                        methods.ageGroups(),
                        "bootstrap",
                        Math.min(methods.bootstrap(), MOST_RESAMPLES),
                        "interval",
                        methods.interval(),
                        "confidence",
                        methods.confidence(),
                        "bias_correction",
                        methods.biasCorrection() ? true : null,
                        "nqx",
                        methods.nqx(),
                        "borrow_degree",
                        methods.borrowDegree(),
                        "blend",
                        networks.blend(methods.blend()),
                        "blend_of",
                        methods.blendOf().stream().map(networks::name).toList()));
        return yaml.toString();
    }

    /** Those that were run. A plugin's is named too, and needs its jar again. */
    private static List<String> estimators(Findings findings) {
        return findings.estimates().rows().stream()
                .map(row -> row.key().estimator())
                .distinct()
                .toList();
    }

    /** A measured value, with no more digits than a reader can use. */
    static double rounded(double value) {
        return Double.parseDouble(Numbers.three(value).replace(",", ""));
    }

    static double clamped(double value, double least, double most) {
        return rounded(Math.max(least, Math.min(most, value)));
    }

    /** The weighted mean of the rows' values that are known; NaN if none is. */
    static double mean(Survey survey, IntToDoubleFunction value) {
        double sum = 0;
        double weights = 0;
        for (int row = 0; row < survey.size(); row++) {
            double each = value.applyAsDouble(row);
            if (Double.isNaN(each)) {
                continue;
            }
            sum += survey.design().weights()[row] * each;
            weights += survey.design().weights()[row];
        }
        return sum / weights;
    }
}
