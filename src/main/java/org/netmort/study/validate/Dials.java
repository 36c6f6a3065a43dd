package org.netmort.study.validate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.netmort.core.Numbers;
import org.netmort.core.page.Table;
import org.netmort.demography.Cells;
import org.netmort.demography.TargetDefinition;
import org.netmort.instrument.network.NetworkReports;
import org.netmort.study.testbed.Target;
import org.netmort.study.wording.RowNames;
import org.netmort.survey.Design;
import org.netmort.survey.Survey;
import org.netmort.world.truth.Factors;

/** Whether each dial moves the estimate as far as it says, and where the paper's equation C.8 as printed does not. */
final class Dials {
    private static final String ESTIMATOR = "network-survival";
    private static final String WORLD = """
        networks: {meal: {model: mixing, mean_degree: 108}}
        survey: {design: census}
        estimators: [network-survival]
        bootstrap: 0
        """;

    /** Violations, and what they multiply an estimate by, worked on paper. */
    private record Setting(String dials, double effect) {}

    private static final List<Setting> SETTINGS = List.of(
            new Setting("", 1),
            new Setting("degree_ratio: 0.5", 0.5),
            new Setting("degree_ratio: 1.5", 1.5),
            new Setting("degree_ratio: 0.5, reporting_ratio: 1.5", 1.0 / 3),
            new Setting("degree_ratio: 1.5, reporting_ratio: 1.5", 1),
            new Setting("true_positive_rate: 0.8", 0.8),
            new Setting("precision: 0.8", 1 / 0.8),
            new Setting("known_size_ratio: 1.2", 1.2),
            new Setting("probe_reporting_rate: 0.8", 1 / 0.8),
            new Setting("frame_size_ratio: 1.2", 1 / 1.2),
            new Setting("probe_degree_ratio: 1.2", 1 / 1.2),
            new Setting("frame_coverage: 0.8", 1 / 0.8));

    /** A condition in which one difference from the printed equation shows. */
    private record Departure(String difference, String dials) {}

    private static final List<Departure> DEPARTURES = List.of(
            new Departure("c4 divides; C.8 multiplies by it", "frame_coverage: 0.8"),
            new Departure(
                    "K2 is over the cell's respondents; C.8 takes the whole frame",
                    "weight_error: {cv: 0.8, correlation: {15: -0.3, 45: 0.6}}"),
            new Departure("g, the error in the frame's size, is not in C.8", "frame_size_ratio: 1.2"),
            new Departure("e, exposure over the number alive, is not in C.8", ""));

    private Dials() {}

    static Evidence examine(ValidationWorlds lab) {
        Table effects = new Table("What each dial does to a census's death rates, pooled over the cells.")
                .text("Violations")
                .numbers("On paper", "Simulated", "Chance error");
        List<Comparison> moved = new ArrayList<>();
        for (Setting setting : SETTINGS) {
            Comparison effect = effect(build(lab, setting.dials), setting);
            moved.add(effect);
            effects.row(
                    effect.label(),
                    Numbers.three(setting.effect),
                    Numbers.three(setting.effect * effect.observed()),
                    Numbers.significant(setting.effect * effect.error(), 1));
        }
        Table departures = new Table(
                        "The estimand over the truth, in the cell where equation C.8 as printed is furthest from the simulation.")
                .text("Difference", "Violations", "Cell")
                .numbers("Simulated", "Corrected", "As printed");
        List<Comparison> corrected = DEPARTURES.stream()
                .map(each -> departure(build(lab, each.dials), each, departures))
                .toList();
        List<Check> checks = List.of(
                new Check(
                        "Dials",
                        "Each dial moves the estimate by the factor worked out on paper, with nothing measured but the exposure.",
                        "z chance errors.",
                        "Chance picks the members of the known populations, whose mean degree has a relative variance of cv² over their number, and the reports that are dropped, which add at most one over the number of reports.",
                        "a ratio to the factor on paper",
                        moved),
                Check.exact(
                        "Equation C.8, corrected",
                        "Where the printed equation departs from the simulation, the corrected one does not.",
                        corrected));
        return new Evidence(
                "The dials, and equation C.8",
                checks,
                List.of(),
                section -> section.paragraph(
                                "The identity would hold even if a dial did nothing, since its factors are measured. Here the dials are held to their word, in "
                                        + Numbers.count(lab.scaled(200_000))
                                        + " people. A degree ratio of 0.5 with η/τ of 1.5 is the worked example of Feehan, Mahy and Salganik (2017), whose estimates must be tripled. Weight errors have no such figure, because K1 and K2 depend on the answers.")
                        .table(effects)
                        .paragraph(
                                "Equation C.8 in that paper's appendix differs from the identity in four ways. The first matters most: it corrects an estimate in the wrong direction.")
                        .table(departures));
    }

    private static Trial build(ValidationWorlds lab, String dials) {
        return lab.build(WORLD, lab.people(200_000), "violations={" + dials + "}");
    }

    private static String label(String dials) {
        return dials.isEmpty() ? "none" : dials;
    }

    private static Comparison effect(Trial trial, Setting setting) {
        SurveyOutcome census = trial.survey(1);
        Cells cells = trial.scenario().methods().cells();
        double estimated = 0;
        double died = 0;
        for (Target target : trial.targets(ESTIMATOR, TargetDefinition.DEATH_RATE)) {
            Factors cell = trial.factors().get(CellSums.cell(cells, target.key()));
            estimated += census.rows().value(target.key()) * cell.personYears() / cell.exposureRatio();
            died += cell.deaths();
        }
        double members = Objects.requireNonNull(
                        NetworkReports.in(census.survey()).get(0).known())
                .totalSize();
        double cv = trial.testbed().census().networks().get(0).degreeCv();
        double reports = Arrays.stream(new CellSums(census.survey(), cells).y).sum();
        double error = Math.sqrt(cv * cv / members + 1 / reports);
        return new Comparison(label(setting.dials), estimated / died / setting.effect, 1, 1, error, 0);
    }

    private static Comparison departure(Trial trial, Departure departure, Table table) {
        SurveyOutcome census = trial.survey(1);
        Cells cells = trial.scenario().methods().cells();
        Survey answers = census.survey();
        double wholeFrameK2 = Arrays.stream(new CellSums(answers, cells).x).sum()
                        / Arrays.stream(new CellSums(answers.withDesign(Design.everyoneOnce(answers.size())), cells).x)
                                .sum()
                - 1;
        ToDoubleFunction<Factors> printed = f ->
                f.c1() / (f.c2() * f.c3()) * f.c4() * f.tau() * f.delta() / f.eta() * (1 + f.k1()) / (1 + wholeFrameK2);
        Factors cell = trial.factors().stream()
                .filter(f -> f.deaths() > 0)
                .max(Comparator.comparingDouble(f -> Math.abs(printed.applyAsDouble(f) / f.rateRatio() - 1)))
                .orElseThrow();
        Target target = trial.targets(ESTIMATOR, TargetDefinition.DEATH_RATE)
                .get(trial.factors().indexOf(cell));
        double simulated = census.rows().value(target.key()) / target.truth();
        table.row(
                departure.difference,
                label(departure.dials),
                RowNames.group(target.key()),
                Numbers.significant(simulated, 4),
                Numbers.significant(cell.rateRatio(), 4),
                Numbers.significant(printed.applyAsDouble(cell), 4));
        return Comparison.identity(departure.difference, simulated, cell.rateRatio());
    }
}
