package org.netmort.study.validate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.netmort.core.Numbers;
import org.netmort.core.config.Key;
import org.netmort.core.page.Figure;
import org.netmort.core.page.HeatMap;
import org.netmort.core.page.Section;
import org.netmort.core.page.Table;
import org.netmort.core.page.TableCell;
import org.netmort.demography.AgeRange;
import org.netmort.demography.RowKey;
import org.netmort.demography.TargetDefinition;
import org.netmort.study.Catalogue;
import org.netmort.study.run.Performance;
import org.netmort.study.run.PerformanceSums;
import org.netmort.study.testbed.Target;
import org.netmort.survey.estimation.Estimate;
import org.netmort.survey.estimation.EstimatorDefinition;

/** Each estimator under each kind of violation, by bias, error and coverage of the truth. It measures, and checks nothing. */
record League(
        @Key(doc = "The opening paragraph.") String about,
        @Key(doc = "The shared worlds.") List<Division> divisions,
        @Key(doc = "For an estimator's own.") Division alone) {
    private static final int SURVEYS = 200;

    /** A world, in which all the estimators that it feeds are given the same surveys. */
    record Division(
            @Key(doc = "Its heading.", def = "''") String heading,
            @Key(doc = "A paragraph.") String about,
            @Key(doc = "What is ranked.", def = "''") String quantity,
            @Key(doc = "Its scenario.", def = "''") String world,
            @Key(doc = "Changes to it.") List<String> set,
            @Key(doc = "The first is none.") List<Variant> violations) {}

    /** A column: one estimator's headline rows from one network. */
    private record Entrant(String label, EstimatorDefinition estimator, List<RowKey> rows, boolean ranked) {}

    /** Relative to the truth, and averaged over the two sexes where the quantity has them. */
    private record Score(double bias, double biasError, double error, double coverage) {}

    /** The scores are by violation, and then by entrant. */
    private record Standings(Division division, List<Entrant> entrants, List<List<Score>> scores) {}

    Evidence examine(ValidationWorlds lab) {
        List<Standings> played = new ArrayList<>();
        divisions.forEach(division -> played.add(play(lab, division, Catalogue.ESTIMATORS)));
        List<EstimatorDefinition> unfed = new ArrayList<>(Catalogue.ESTIMATORS);
        played.forEach(each -> each.entrants.forEach(entrant -> unfed.remove(entrant.estimator)));
        for (EstimatorDefinition each : unfed) {
            Division own = new Division(each.label(), alone.about, "", each.example(), alone.set, alone.violations);
            played.add(play(lab, own, List.of(each)));
        }
        return new Evidence("The league table", List.of(), List.of(), section -> {
            section.paragraph(about.replace("{surveys}", Numbers.count(lab.scaled(SURVEYS))));
            played.forEach(standings -> describe(section, standings));
        });
    }

    private static Standings play(ValidationWorlds lab, Division division, List<EstimatorDefinition> invited) {
        List<Entrant> entrants = new ArrayList<>();
        List<List<Score>> scores = new ArrayList<>();
        for (Variant violation : division.violations) {
            Trial trial =
                    lab.build(division.world, division.set, violation.set().toArray(String[]::new));
            if (scores.isEmpty()) invited.forEach(each -> entrants.addAll(entrants(trial, each, division.quantity)));
            if (entrants.isEmpty()) throw new IllegalStateException(division.heading + ": its world gives no rows");
            List<SurveyOutcome.Rows> surveys = trial.rows(lab.scaled(SURVEYS));
            scores.add(entrants.stream()
                    .map(entrant -> score(trial.targets(entrant.rows::contains), surveys))
                    .toList());
        }
        return new Standings(division, entrants, scores);
    }

    /** An estimator enters once for each network: with the ranked quantity or else its best, for all ages if it can. */
    private static List<Entrant> entrants(Trial trial, EstimatorDefinition estimator, String ranked) {
        Comparator<RowKey> bestFirst = Comparator.comparing(
                        (RowKey key) -> !key.quantity().label().equals(ranked))
                .thenComparing(key -> TargetDefinition.ALL.indexOf(key.quantity()))
                .thenComparing(key -> !key.ages().equals(AgeRange.ALL));
        Map<String, List<RowKey>> byNetwork = trial
                .targets(key -> Catalogue.estimator(key).equals(estimator))
                .stream()
                .map(Target::key)
                .collect(Collectors.groupingBy(RowKey::network, LinkedHashMap::new, Collectors.toList()));
        List<Entrant> entrants = new ArrayList<>();
        byNetwork.forEach((network, rows) -> {
            RowKey best = Collections.min(rows, bestFirst);
            entrants.add(new Entrant(
                    estimator.label() + (byNetwork.size() > 1 ? ", " + network : ""),
                    estimator,
                    rows.stream()
                            .filter(key -> bestFirst.compare(key, best) == 0)
                            .toList(),
                    best.quantity().label().equals(ranked)));
        });
        return entrants;
    }

    private static Score score(List<Target> targets, List<SurveyOutcome.Rows> surveys) {
        PerformanceSums tally = new PerformanceSums(Double.NaN);
        for (Target target : targets) {
            double truth = target.truth();
            for (SurveyOutcome.Rows survey : surveys) {
                Estimate row = survey.get(target.key());
                if (!Double.isFinite(row.estimate())) continue;
                tally.add(1, Double.NaN, row.estimate() / truth, Double.NaN, row.lower() / truth, row.upper() / truth);
            }
        }
        Performance all = tally.performance();
        return new Score(
                all.relBias().value(),
                all.relBias().mcse(),
                all.rmse().value(),
                all.coverage().value());
    }

    private static void describe(Section section, Standings standings) {
        Division division = standings.division;
        List<Entrant> entrants = standings.entrants;
        List<List<Score>> scores = standings.scores;
        HeatMap bias = new HeatMap("Estimator", "Violation", "Relative bias, %").centredOn(0);
        Table table = new Table(
                        "Relative bias / root mean squared error / coverage, in percent. A star marks the least error in a row.")
                .text("Violation")
                .numbers(entrants.stream().map(Entrant::label).toArray(String[]::new))
                .note("The Monte Carlo error of a bias is at most "
                        + Numbers.percent(scores.stream()
                                .flatMap(List::stream)
                                .mapToDouble(Score::biasError)
                                .max()
                                .orElseThrow())
                        + ".");
        for (int v = 0; v < scores.size(); v++) {
            List<Score> row = scores.get(v);
            String violation = division.violations.get(v).label();
            int best = IntStream.range(0, row.size())
                    .filter(e -> entrants.get(e).ranked)
                    .boxed()
                    .min(Comparator.comparingDouble(e -> row.get(e).error))
                    .orElse(-1);
            List<TableCell> cells = new ArrayList<>(List.of(TableCell.of(violation)));
            for (int e = 0; e < row.size(); e++) {
                Score score = row.get(e);
                String signed = (Math.round(100 * score.bias) > 0 ? "+" : "") + Numbers.count(100 * score.bias);
                String text =
                        signed + " / " + Numbers.count(100 * score.error) + " / " + Numbers.count(100 * score.coverage);
                cells.add(e == best ? TableCell.best(text) : TableCell.of(text));
                bias.cell(entrants.get(e).label, violation, 100 * score.bias, signed);
            }
            table.cells(cells);
        }
        List<String> settings = division.violations.stream()
                .skip(1)
                .map(violation -> violation.label() + ": " + String.join("; ", violation.set()))
                .toList();
        section.subheading(division.heading)
                .paragraph(division.about)
                .figure(new Figure(
                        bias,
                        division.heading + ": the bias of each estimator under each violation.",
                        "A grid of relative bias, by estimator and violation. The table below holds the same figures."))
                .table(table)
                .details(
                        "The scenario and the settings of each violation",
                        inner -> inner.code(division.world).bullets(settings));
    }
}
