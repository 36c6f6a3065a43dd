package org.netmort.study.validate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.netmort.core.Numbers;
import org.netmort.core.page.Figure;
import org.netmort.core.page.HeatMap;
import org.netmort.core.page.Section;
import org.netmort.core.page.Table;
import org.netmort.core.page.TableCell;
import org.netmort.demography.AgeRange;
import org.netmort.demography.RowKey;
import org.netmort.demography.TargetDefinition;
import org.netmort.study.run.Performance;
import org.netmort.study.run.PerformanceSums;
import org.netmort.study.testbed.Target;
import org.netmort.survey.estimation.Estimate;

/** Each estimator under each kind of violation, by bias, error and coverage of the truth. It measures, and checks nothing. */
final class League {
    private static final int SURVEYS = 200;

    private record Violation(String label, List<String> settings) {
        Violation(String label, String... settings) {
            this(label, List.of(settings));
        }
    }

    /** A column: one estimator's headline quantity. */
    private record Entrant(String label, String estimator, String network, TargetDefinition quantity) {
        boolean owns(RowKey key) {
            return key.estimator().equals(estimator)
                    && key.network().equals(network)
                    && key.quantity() == quantity
                    && (quantity.isProbability() || key.ages().equals(AgeRange.ALL));
        }
    }

    /** Estimators that are given the same surveys. Violations that need a new population come last. */
    private record Division(
            String heading, String about, String world, List<Entrant> entrants, List<Violation> violations) {}

    /** Relative to the truth, and averaged over the two sexes where the quantity has them. */
    private record Score(double bias, double biasError, double error, double coverage) {}

    private static final Division BY_AGE = new Division(
            "Adult mortality",
            "All adults are interviewed in 130 clusters of a Rwanda of 200,000: 2,400 respondents, with 108 ties on average, and sibling histories over 84 months. The quantity is 35q15, averaged over the sexes, but for scale-up it is the number of all deaths, which is not ranked. Two estimators run low with no violation: dansum by the adults' share of the population, and scale-up because the children who die had few ties to adults.",
            """
        population: {size: 200000, village_size: 300}
        networks: {meal: {model: mixing, mean_degree: 108}, siblings: {model: siblings}}
        age_groups: [15, 25, 35, 50]
        bootstrap: 400
        """,
            List.of(
                    new Entrant("network-survival", "network-survival", "meal", TargetDefinition.Q35_15),
                    new Entrant("dansum", "dansum", "meal", TargetDefinition.Q35_15),
                    new Entrant("scale-up", "scale-up", "meal", TargetDefinition.DEATHS),
                    new Entrant("sibling", "sibling", "siblings", TargetDefinition.Q35_15),
                    new Entrant("sibling-individual", "sibling-individual", "siblings", TargetDefinition.Q35_15),
                    new Entrant("sibling-gakidou-king", "sibling-gakidou-king", "siblings", TargetDefinition.Q35_15)),
            List.of(
                    new Violation("None"),
                    new Violation("The dying lose 30% of ties", "mechanisms.illness_withdrawal=0.3"),
                    new Violation("Deaths forgotten, 0.1 a year", "mechanisms.forgetting=0.1"),
                    new Violation(
                            "Deaths seem 2 months later", "mechanisms.telescoping={shift_months: 2, sd_months: 2}"),
                    new Violation("Ages heaped, 5% missing", "mechanisms={age_heaping: 0.4, missing_age: 0.05}"),
                    new Violation("20% of network reports false", "violations.precision=0.8"),
                    new Violation("20% of known ties missed", "violations.probe_reporting_rate=0.8"),
                    new Violation("20% of dead siblings omitted", "mechanisms.sibling_omission={dead: 0.2}"),
                    new Violation("Weights err with deaths", "violations.weight_error={cv: 0.3, correlation: 0.4}"),
                    new Violation("20% off the frame", "violations.frame_coverage=0.8"),
                    new Violation("Large families die 1.5 times as fast", "population.sibship_mortality=1.5")));

    private static final Division CRUDE = new Division(
            "Crude death rates",
            "Both surveys visit 100 clusters of a DR Congo of 150,000 and recall six months: 2,400 adults for the networks, and 2,400 households for the rosters.",
            """
        population: {demography: dr-congo, size: 150000, village_size: 300, regions: 3, household_size: 6.3, mortality: {scale: 1.85}}
        period: {months: 6}
        networks: {kin: {model: kin, nearby: village, under_five: false}, neighbours: {model: neighbours, under_five: false}}
        survey: {respondents: 2400, clusters: 100, household_survey: {households: 2400, clusters: 100}}
        bootstrap: 400
        """,
            List.of(
                    new Entrant("network-cdr, kin", "network-cdr", "kin", TargetDefinition.CDR),
                    new Entrant("network-cdr, neighbours", "network-cdr", "neighbours", TargetDefinition.CDR),
                    new Entrant("blended-cdr", "blended-cdr", "kin+neighbours", TargetDefinition.CDR),
                    new Entrant("household", "household", "household", TargetDefinition.CDR)),
            List.of(
                    new Violation("None"),
                    new Violation("20% of network deaths missed", "violations.true_positive_rate=0.8"),
                    new Violation("30% of distant kin's deaths unknown", "mechanisms.unknown_kin_deaths=0.3"),
                    new Violation("Networks undercounted by 20%", "mechanisms.miscount={ratio: 0.8, sd: 0.3}"),
                    new Violation("Rosters omit 20% of deaths", "mechanisms.household_reports={omitted: 0.2}"),
                    new Violation(
                            "Rosters add 50% false deaths",
                            "mechanisms.household_reports={outside_window: 0.2, other_household: 0.2, invented: 0.1}"),
                    new Violation(
                            "Adults' weights err with deaths", "violations.weight_error={cv: 0.3, correlation: 0.4}"),
                    new Violation("Half of bereaved households break up", "population.household_dissolution=0.5"),
                    new Violation(
                            "A crisis where no team can go",
                            "population.unreachable={remotest: 0.2}",
                            "population.crises=[{first_day: 2024-07-01, last_day: 2024-12-31, multiplier: 3, remotest: 0.2}]")));

    private League() {}

    static Evidence examine(ValidationWorlds lab) {
        List<Division> divisions = List.of(BY_AGE, CRUDE);
        List<List<List<Score>>> scores = divisions.stream()
                .map(division -> division.violations.stream()
                        .map(violation -> play(lab, division, violation))
                        .toList())
                .toList();
        return new Evidence("The league table", List.of(), List.of(), section -> {
            section.paragraph(
                    "Each estimator meets each violation in " + lab.scaled(SURVEYS)
                            + " surveys with 400 resamples, and is judged against the truth. The sizes of the violations are illustrations, not measurements from the field, and other sizes would change the ranks. Each population is a single small draw, so a bias of a few percent with no violation can be chance in who died, and its surveys visit a fifth of the villages, which raises coverage a little.");
            for (int d = 0; d < divisions.size(); d++) {
                describe(section, divisions.get(d), scores.get(d));
            }
        });
    }

    private static List<Score> play(ValidationWorlds lab, Division division, Violation violation) {
        Trial trial = lab.build(division.world, violation.settings);
        List<SurveyOutcome.Rows> surveys = trial.rows(lab.scaled(SURVEYS));
        return division.entrants.stream()
                .map(entrant -> score(
                        trial.targets().stream()
                                .filter(target -> entrant.owns(target.key()))
                                .toList(),
                        surveys))
                .toList();
    }

    private static Score score(List<Target> targets, List<SurveyOutcome.Rows> surveys) {
        PerformanceSums tally = new PerformanceSums(Double.NaN);
        for (Target target : targets) {
            double truth = target.truth();
            for (SurveyOutcome.Rows survey : surveys) {
                Estimate row = survey.get(target.key());
                if (Double.isFinite(row.estimate())) {
                    tally.add(
                            1,
                            Double.NaN,
                            row.estimate() / truth,
                            Double.NaN,
                            row.lower() / truth,
                            row.upper() / truth);
                }
            }
        }
        Performance all = tally.performance();
        return new Score(
                all.relBias().value(),
                all.relBias().mcse(),
                all.rmse().value(),
                all.coverage().value());
    }

    private static void describe(Section section, Division division, List<List<Score>> scores) {
        HeatMap bias = new HeatMap("Estimator", "Violation", "Relative bias, %").centredOn(0);
        Table table = new Table(
                        "Relative bias / root mean squared error / coverage, in percent. A star marks the least error in a row.")
                .text("Violation")
                .numbers(division.entrants.stream().map(Entrant::label).toArray(String[]::new))
                .note("The Monte Carlo error of a bias is at most "
                        + Numbers.percent(scores.stream()
                                .flatMap(List::stream)
                                .mapToDouble(Score::biasError)
                                .max()
                                .orElseThrow())
                        + ".");
        for (int v = 0; v < scores.size(); v++) {
            List<Score> row = scores.get(v);
            String violation = division.violations.get(v).label;
            int best = IntStream.range(0, row.size())
                    .filter(e -> division.entrants.get(e).quantity != TargetDefinition.DEATHS)
                    .boxed()
                    .min(Comparator.comparingDouble(e -> row.get(e).error))
                    .orElseThrow();
            List<TableCell> cells = new ArrayList<>(List.of(TableCell.of(violation)));
            for (int e = 0; e < row.size(); e++) {
                Score score = row.get(e);
                String signed = (Math.round(100 * score.bias) > 0 ? "+" : "") + Numbers.count(100 * score.bias);
                String text =
                        signed + " / " + Numbers.count(100 * score.error) + " / " + Numbers.count(100 * score.coverage);
                cells.add(e == best ? TableCell.best(text) : TableCell.of(text));
                bias.cell(division.entrants.get(e).label, violation, 100 * score.bias, signed);
            }
            table.cells(cells);
        }
        section.subheading(division.heading)
                .paragraph(division.about)
                .figure(new Figure(
                        bias,
                        division.heading + ": the bias of each estimator under each violation.",
                        "A grid of relative bias, by estimator and violation. The table below holds the same figures."))
                .table(table)
                .details(
                        "The scenario and the settings of each violation",
                        inner -> inner.code(division.world)
                                .bullets(division.violations.stream()
                                        .skip(1)
                                        .map(violation ->
                                                violation.label + ": " + String.join("; ", violation.settings))
                                        .toList()));
    }
}
