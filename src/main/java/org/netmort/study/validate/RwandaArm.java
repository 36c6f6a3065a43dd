package org.netmort.study.validate;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netmort.core.Numbers;
import org.netmort.demography.RowKey;
import org.netmort.demography.Sex;
import org.netmort.demography.TargetDefinition;
import org.netmort.instrument.network.KnownCounts;
import org.netmort.instrument.network.NetworkReports;
import org.netmort.study.testbed.Target;
import org.netmort.survey.Survey;

/** Simulated surveys of one source of reports, in a population whose true rates are that source's published ones. */
record RwandaArm(
        RwandaTables tables,
        List<SurveyOutcome.Rows> surveys,
        List<RowKey> keys,
        double[] interviews,
        double[] sizes,
        double meanDegree) {
    static final int PEOPLE = 500_000;
    static final int SURVEYS = 200;
    static final String ONE_YEAR = "one year";
    private static final int PILOT = 100_000;

    private record Kept(SurveyOutcome.Rows rows, int interviews, double size) {}

    /** A network whose mean degree is set so that its scale-up size is the published one. */
    static RwandaArm network(ValidationWorlds lab, RwandaTables tables, int size, String... changes) {
        String world = "estimators: [network-survival]\ninterval: percentile\nmechanisms: {top_code: 30}\nnetworks: {"
                + tables.name() + ": {model: mixing}}";
        String degree = "networks." + tables.name() + ".mean_degree=";
        List<String> common =
                Stream.concat(Stream.of(tables.mortality()), Stream.of(changes)).toList();
        // The size is close to proportional to the mean degree, so one census of a smaller population finds it.
        double guess = 0.75 * size;
        Trial pilot = lab.build(
                world,
                with(
                        common,
                        "population.size=" + PILOT,
                        "survey.design=census",
                        "bootstrap=0",
                        degree + Numbers.full(guess)));
        double meanDegree = Math.rint(
                guess * size / scaleUpSize(pilot.testbed().draw(1).get(0).survey()));
        return of(
                tables,
                meanDegree,
                lab.build(
                        world,
                        with(
                                common,
                                lab.people(PEOPLE),
                                "survey={clusters: 130, respondents: " + tables.respondents() + "}",
                                degree + Numbers.full(meanDegree))));
    }

    static RwandaArm siblings(ValidationWorlds lab) {
        return of(
                RwandaTables.SIBLINGS,
                Double.NaN,
                lab.build("""
            networks: {siblings: {model: siblings, window_months: 84}, one year: {model: siblings, window_months: 12}}
            frame: {sexes: [female], female_age_to: 50}
            survey: {respondents: 13671, clusters: 492}
            estimators: [sibling]
            interval: percentile
            """, lab.people(PEOPLE), RwandaTables.SIBLINGS.mortality()));
    }

    private static List<String> with(List<String> common, String... more) {
        return Stream.concat(common.stream(), Stream.of(more)).toList();
    }

    private static RwandaArm of(RwandaTables tables, double meanDegree, Trial trial) {
        List<Kept> kept = trial.each(
                trial.lab().scaled(SURVEYS),
                outcome -> new Kept(
                        outcome.rows(),
                        outcome.survey().size(),
                        NetworkReports.in(outcome.survey()).isEmpty() ? Double.NaN : scaleUpSize(outcome.survey())));
        return new RwandaArm(
                tables,
                kept.stream().map(Kept::rows).toList(),
                trial.targets().stream().map(Target::key).toList(),
                kept.stream().mapToDouble(Kept::interviews).toArray(),
                kept.stream().mapToDouble(Kept::size).toArray(),
                meanDegree);
    }

    /** The mean of y_A N / N_A over the respondents. */
    private static double scaleUpSize(Survey survey) {
        KnownCounts known =
                Objects.requireNonNull(NetworkReports.in(survey).get(0).known());
        double[] weights = survey.design().weights();
        return IntStream.range(0, survey.size())
                        .mapToDouble(row -> weights[row] * known.total(row))
                        .sum()
                / Arrays.stream(weights).sum()
                * survey.background().populationSize()
                / known.totalSize();
    }

    /** The rows of the published cells, in their order. */
    List<RowKey> rates(String network) {
        return keys.stream()
                .filter(key -> key.network().equals(network)
                        && key.quantity() == TargetDefinition.DEATH_RATE
                        && key.ages().from() < 65)
                .toList();
    }

    double[] deathsPerInterview(String network) {
        List<RowKey> cells = rates(network);
        return Published.ratios(
                surveys.stream()
                        .mapToDouble(rows -> cells.stream()
                                .mapToDouble(key -> rows.get(key).deaths())
                                .sum())
                        .toArray(),
                interviews);
    }

    double[] deathsPerInterview() {
        return deathsPerInterview(tables.name());
    }

    double[] q45Widths(Sex sex) {
        return Published.relativeWidths(
                surveys,
                keys.stream()
                        .filter(key -> key.network().equals(tables.name())
                                && key.quantity() == TargetDefinition.Q45_15
                                && key.sex() == sex)
                        .findFirst()
                        .orElseThrow());
    }

    /** For each survey, the mean over the published cells of the relative width of a rate's interval. */
    double[] rateWidths() {
        List<double[]> byCell = rates(tables.name()).stream()
                .map(key -> Published.relativeWidths(surveys, key))
                .toList();
        return IntStream.range(0, surveys.size())
                .mapToDouble(r -> byCell.stream()
                        .mapToDouble(widths -> widths[r])
                        .average()
                        .orElseThrow())
                .toArray();
    }

    double publishedRateWidth() {
        return tables.rates().stream()
                .mapToDouble(RwandaTables.Interval::relativeWidth)
                .average()
                .orElseThrow();
    }
}
