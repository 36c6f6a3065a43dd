package org.netmort.study.validate;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.netmort.core.Numbers;
import org.netmort.demography.AgeRange;
import org.netmort.demography.RowKey;
import org.netmort.demography.TargetDefinition;
import org.netmort.instrument.network.NetworkReports;
import org.netmort.study.scenario.BundledScenarios;

/** The DR Congo study of Breen and others (2025), as the bundled scenario rebuilds it, beside its published figures. */
final class CongoStudy {
    private static final String SCENARIO = "dr-congo-quota";
    private static final int SURVEYS = 200;
    private static final String WEIGHTS =
            "The width depends on how uneven the weights are, and on how deaths cluster among those whom a respondent knows. The paper gives neither, and its weights were fitted on other variables and capped.";
    private static final String TUNED =
            "The simulated truth was set near the blended figure, and nothing in the simulation sets the two networks apart as the real ones may be.";

    private final Trial trial;
    private final List<Kept> kept;
    private final List<SurveyOutcome.Rows> surveys;

    /** One survey's estimates, and the mean size of each network among its respondents. */
    private record Kept(SurveyOutcome.Rows rows, Map<String, Double> sizes) {}

    private CongoStudy(ValidationWorlds lab) {
        trial = lab.build(BundledScenarios.text(SCENARIO).orElseThrow(), "bootstrap=400", "interval=percentile");
        kept = trial.each(
                lab.scaled(SURVEYS),
                outcome -> new Kept(
                        outcome.rows(),
                        NetworkReports.in(outcome.survey()).stream()
                                .collect(Collectors.toMap(
                                        NetworkReports::name,
                                        network -> Arrays.stream(Objects.requireNonNull(network.sizes())
                                                        .all())
                                                .average()
                                                .orElseThrow()))));
        surveys = kept.stream().map(Kept::rows).toList();
    }

    static Evidence examine(ValidationWorlds lab) {
        CongoStudy study = new CongoStudy(lab);
        List<Published> figures = study.figures();
        double truth = study.trial.testbed().census().people().crudeDeathRate();
        return new Evidence(
                "The DR Congo study",
                List.of(),
                List.of(Published.tally("DR Congo", figures)),
                section -> section.paragraph(
                                "This is the bundled scenario " + SCENARIO + ", surveyed " + lab.scaled(SURVEYS)
                                        + " times with percentile intervals from 400 resamples, beside Breen and others (2025). Its true crude death rate is "
                                        + Numbers.significant(truth, 2)
                                        + " per 10,000 person-days. The dates and sample sizes are the study's. The level of mortality, the networks' sizes and the strength of selection were chosen to come near its figures, so those are fitted, and the rest follow from them. Both networks and the household survey aim at the one fitted rate. An interval's width is set by the number of deaths reported, which is that rate times the fitted sizes, and by the spread of the weights, which comes from the fitted selection. A published figure is matched if it lies among the central 95% of the simulated ones.")
                        .table(Published.table(
                                "DR Congo, published and simulated. Rates are weighted by ipw unless the row says otherwise.",
                                figures)));
    }

    private List<Published> figures() {
        RowKey kin = key("network-cdr", "kin", "ipw");
        RowKey neighbours = key("network-cdr", "neighbours", "ipw");
        RowKey blend = key("blended-cdr", "kin+neighbours", "ipw");
        return List.of(
                Published.fitted("Kin per respondent", 26.7, sizes("kin")),
                Published.fitted("Neighbours per respondent", 29.5, sizes("neighbours")),
                Published.fitted("Household size", 7, sizes("household")),
                Published.fitted("Blended rate", 0.44, values(blend)),
                Published.fitted(
                        "Rate with ipw over unweighted, kin",
                        1.4,
                        Published.ratios(values(kin), values(kin.withWeighting("none")))),
                Published.fitted(
                        "Rate with ipw over unweighted, neighbours",
                        1.4,
                        Published.ratios(values(neighbours), values(neighbours.withWeighting("none")))),
                Published.derived(
                        "Kin's rate over neighbours'",
                        0.46 / 0.42,
                        Published.ratios(values(kin), values(neighbours)),
                        TUNED),
                Published.derived(
                        "Width of the interval over the rate, kin",
                        (0.56 - 0.37) / 0.46,
                        Published.relativeWidths(surveys, kin),
                        WEIGHTS),
                Published.derived(
                        "Width of the interval over the rate, neighbours",
                        (0.50 - 0.34) / 0.42,
                        Published.relativeWidths(surveys, neighbours),
                        WEIGHTS),
                Published.derived(
                        "Width of the interval over the rate, blended",
                        (0.51 - 0.38) / 0.44,
                        Published.relativeWidths(surveys, blend),
                        WEIGHTS),
                Published.derived(
                        "Rate in the household survey, design weights",
                        0.81,
                        values(key("household", "household", "design")),
                        "Nobody misreports in this simulation, so both surveys aim at about the same rate, and chance cannot part them this far. Real households may have reported too many deaths, or real networks too few. The scenario dr-congo-discrepancy maps the errors that could give both figures."));
    }

    private RowKey key(String estimator, String network, String weighting) {
        return new RowKey(estimator, network, weighting, TargetDefinition.CDR, null, AgeRange.ALL, null, null);
    }

    private double[] values(RowKey key) {
        return surveys.stream().mapToDouble(rows -> rows.value(key)).toArray();
    }

    private double[] sizes(String network) {
        return kept.stream()
                .mapToDouble(each -> each.sizes.getOrDefault(network, Double.NaN))
                .toArray();
    }
}
