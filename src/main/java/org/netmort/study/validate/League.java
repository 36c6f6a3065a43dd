package org.netmort.study.validate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.netmort.core.Lists;
import org.netmort.core.Numbers;
import org.netmort.core.config.Key;
import org.netmort.core.page.Figure;
import org.netmort.core.page.HeatMap;
import org.netmort.core.page.Section;
import org.netmort.core.page.Table;
import org.netmort.core.page.TableCell;
import org.netmort.demography.AgeRange;
import org.netmort.demography.RowKey;
import org.netmort.study.Catalogue;
import org.netmort.study.run.Performance;
import org.netmort.study.run.PerformanceSums;
import org.netmort.study.testbed.Target;
import org.netmort.study.wording.RowKinds;
import org.netmort.survey.estimation.Estimate;
import org.netmort.survey.estimation.EstimatorDefinition;

/** Each estimator under each kind of violation, by bias, error and coverage of the truth. It measures, and checks nothing. */
record League(
        @Key(doc = "The opening paragraph.") String about,
        @Key(doc = "Each table's.") String caption,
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

    /** The scores are by violation, and then by entrant. */
    private record Standings(Division division, List<Entrant> entrants, List<List<Performance>> scores) {}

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
        List<List<Performance>> scores = new ArrayList<>();
        for (Variant violation : division.violations) {
            Trial trial =
                    lab.build(division.world, division.set, violation.set().toArray(String[]::new));
            if (scores.isEmpty()) invited.forEach(each -> entrants.addAll(entrants(trial, each, division.quantity)));
            if (entrants.isEmpty()) throw new IllegalStateException(division.heading + ": its world gives no rows");
            List<SurveyOutcome.Rows> surveys = trial.rows(lab.scaled(SURVEYS));
            scores.add(Lists.mapped(entrants, entrant -> score(trial.targets(entrant.rows::contains), surveys)));
        }
        return new Standings(division, entrants, scores);
    }

    /** An estimator enters once for each network: with the ranked quantity or else its best, for all ages if it can. */
    private static List<Entrant> entrants(Trial trial, EstimatorDefinition estimator, String ranked) {
        Predicate<RowKey> isRanked = key -> key.quantity().label().equals(ranked);
        Comparator<RowKey> bestFirst = Comparator.comparing(isRanked.negate()::test)
                .thenComparing(key -> RowKinds.rank(key.quantity()))
                .thenComparing(key -> !key.ages().equals(AgeRange.ALL));
        List<Target> own = trial.targets(key -> Catalogue.estimator(key).equals(estimator));
        Map<String, List<RowKey>> byNetwork = Lists.grouped(Lists.mapped(own, Target::key), RowKey::network);
        return Lists.mapped(byNetwork.values(), rows -> {
            RowKey best = Collections.min(rows, bestFirst);
            String label = estimator.label() + (byNetwork.size() > 1 ? ", " + best.network() : "");
            List<RowKey> headline = Lists.where(rows, key -> bestFirst.compare(key, best) == 0);
            return new Entrant(label, estimator, headline, isRanked.test(best));
        });
    }

    /** Relative to the truth, and averaged over the two sexes where the quantity has them. */
    private static Performance score(List<Target> targets, List<SurveyOutcome.Rows> surveys) {
        PerformanceSums tally = new PerformanceSums(Double.NaN);
        for (Target target : targets) {
            double truth = target.truth();
            for (SurveyOutcome.Rows survey : surveys) {
                Estimate row = survey.get(target.key());
                if (!Double.isFinite(row.estimate())) continue;
                tally.add(1, Double.NaN, row.estimate() / truth, Double.NaN, row.lower() / truth, row.upper() / truth);
            }
        }
        return tally.performance();
    }

    private void describe(Section section, Standings standings) {
        Division division = standings.division;
        List<Entrant> entrants = standings.entrants;
        List<List<Performance>> scores = standings.scores;
        HeatMap bias = new HeatMap("Estimator", "Violation", "Relative bias, %").centredOn(0);
        double noise = Across.most(
                scores, row -> Across.most(row, score -> score.relBias().mcse()));
        Table table = new Table(caption)
                .text("Violation")
                .note("The Monte Carlo error of a bias is at most " + Numbers.percent(noise) + ".");
        entrants.forEach(entrant -> table.numbers(entrant.label));
        for (int v = 0; v < scores.size(); v++) {
            List<Performance> row = scores.get(v);
            String violation = division.violations.get(v).label();
            int best = IntStream.range(0, row.size())
                    .filter(e -> entrants.get(e).ranked)
                    .boxed()
                    .min(Comparator.comparingDouble(e -> row.get(e).rmse().value()))
                    .orElse(-1);
            List<TableCell> cells = new ArrayList<>(List.of(TableCell.of(violation)));
            for (int e = 0; e < row.size(); e++) {
                double percent = 100 * row.get(e).relBias().value();
                String signed = (Math.round(percent) > 0 ? "+" : "") + Numbers.count(percent);
                String text =
                        signed + " / " + Numbers.count(100 * row.get(e).rmse().value()) + " / "
                                + Numbers.count(100 * row.get(e).coverage().value());
                cells.add(e == best ? TableCell.best(text) : TableCell.of(text));
                bias.cell(entrants.get(e).label, violation, percent, signed);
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
