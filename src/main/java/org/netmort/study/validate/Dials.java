package org.netmort.study.validate;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.netmort.core.Numbers;
import org.netmort.core.config.Key;
import org.netmort.core.page.Table;
import org.netmort.demography.Cells;
import org.netmort.study.testbed.Target;
import org.netmort.study.wording.RowNames;
import org.netmort.survey.Design;
import org.netmort.survey.Survey;
import org.netmort.world.truth.Factors;

/** Whether each dial moves the estimate as far as it says, and where the paper's equation C.8 as printed does not. */
record Dials(
        @Key(doc = "Its words.", inline = true) Chapter chapter,
        @Key(doc = "Dials and their effects.") List<Setting> settings,
        @Key(doc = "Where C.8 is wrong.") List<Departure> departures) {
    private static final int PEOPLE = 200_000;

    /** Violations, and what they do to an estimate, worked on paper. */
    record Setting(
            @Key(doc = "The violations.") String dials,
            @Key(doc = "A multiplier.", def = "1") double times,
            @Key(doc = "A divisor.", def = "1") double over) {
        double effect() {
            return times / over;
        }
    }

    /** A condition in which one difference from the printed equation shows. */
    record Departure(
            @Key(doc = "In words.") String difference,
            @Key(doc = "The violations.") String dials) {}

    Evidence examine(ValidationWorlds lab) {
        ChapterDraft draft = new ChapterDraft(chapter);
        Table effects = draft.table("effects");
        for (Setting setting : settings) {
            Comparison effect = draft.compare("moved", effect(build(lab, setting.dials), setting));
            effects.row(
                    effect.label(),
                    Numbers.three(setting.effect()),
                    Numbers.three(setting.effect() * effect.observed()),
                    Numbers.significant(setting.effect() * effect.error(), 1));
        }
        for (Departure each : departures) {
            draft.compare("corrected", departure(build(lab, each.dials), each, draft.table("departures")));
        }
        return draft.quote("people", lab.scaled(PEOPLE)).finish();
    }

    private Trial build(ValidationWorlds lab, String dials) {
        return lab.build(chapter.world(), lab.people(PEOPLE), "violations={" + dials + "}");
    }

    private static String label(String dials) {
        return dials.isEmpty() ? "none" : dials;
    }

    private static Comparison effect(Trial trial, Setting setting) {
        SurveyOutcome census = trial.survey(1);
        Cells cells = trial.scenario().methods().cells();
        double estimated = 0;
        double died = 0;
        for (Target target : trial.deathRates()) {
            Factors cell = trial.factors().get(CellSums.cell(cells, target.key()));
            estimated += census.rows().value(target.key()) * cell.personYears() / cell.exposureRatio();
            died += cell.deaths();
        }
        double members = CellSums.known(census.survey()).totalSize();
        double cv = trial.testbed().census().networks().get(0).degreeCv();
        double reports = Arrays.stream(new CellSums(census.survey(), cells).y).sum();
        double error = Math.sqrt(cv * cv / members + 1 / reports);
        return new Comparison(label(setting.dials), estimated / died / setting.effect(), 1, 1, error, 0);
    }

    private static Comparison departure(Trial trial, Departure departure, Table table) {
        SurveyOutcome census = trial.survey(1);
        Cells cells = trial.scenario().methods().cells();
        Survey answers = census.survey();
        Survey unweighted = answers.withDesign(Design.everyoneOnce(answers.size()));
        double wholeFrameK2 = new CellSums(answers, cells).ties() / new CellSums(unweighted, cells).ties() - 1;
        ToDoubleFunction<Factors> printed = f ->
                f.c1() / (f.c2() * f.c3()) * f.c4() * f.tau() * f.delta() / f.eta() * (1 + f.k1()) / (1 + wholeFrameK2);
        Factors cell = trial.factors().stream()
                .filter(f -> f.deaths() > 0)
                .max(Comparator.comparingDouble(f -> Math.abs(printed.applyAsDouble(f) / f.rateRatio() - 1)))
                .orElseThrow();
        Target target = trial.deathRates().get(trial.factors().indexOf(cell));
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
