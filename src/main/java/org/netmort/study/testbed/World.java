package org.netmort.study.testbed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netmort.core.compute.Groups;
import org.netmort.core.compute.Rows;
import org.netmort.demography.ByCell;
import org.netmort.demography.Cell;
import org.netmort.demography.Cells;
import org.netmort.instrument.household.RosterQuestion;
import org.netmort.instrument.network.NetworkAnswers;
import org.netmort.instrument.network.NetworkReports;
import org.netmort.instrument.sibling.SiblingHistories;
import org.netmort.instrument.sibling.SiblingQuestion;
import org.netmort.sampling.Covariates;
import org.netmort.sampling.SurveySpec;
import org.netmort.sampling.WeightingSpec;
import org.netmort.study.scenario.Scenario;
import org.netmort.survey.AnswerSet;
import org.netmort.survey.Background;
import org.netmort.survey.Design;
import org.netmort.survey.Methods;
import org.netmort.survey.Respondents;
import org.netmort.survey.Survey;
import org.netmort.survey.Variable;
import org.netmort.world.Period;
import org.netmort.world.fieldwork.Fieldwork;
import org.netmort.world.network.NetworkSpec;
import org.netmort.world.population.Frame;
import org.netmort.world.population.FrameSpec;
import org.netmort.world.population.Population;

/** One condition's people, frames and networks, and what they would say if everybody were interviewed. For one thread. */
final class World {
    /** The names of the surveys that a scenario can field. */
    static final String MAIN = "survey";

    static final String SIBLINGS = "sibling-survey";
    static final String HOUSEHOLDS = "household-survey";

    final Scenario scenario;
    final Population population;
    final WorldStages stages;
    /** The cells within which the dials act. */
    final Cells cells;

    /** The analyst's cells, with children added so that everybody is in one. */
    final Cells analysed;

    final Fieldwork main;
    /** The main fieldwork, unless sibling histories have a survey of their own. */
    final Fieldwork siblings;

    World(Scenario scenario, WorldStages stages) {
        this.scenario = scenario;
        this.stages = stages;
        population = stages.population;
        cells = scenario.worldCells();
        analysed = scenario.methods().cells().withChildren();
        boolean atHubs = scenario.survey().sampling().standsAtHubs();
        main = fieldwork(MAIN, scenario.frame(), scenario.violations().frameCoverage(), atHubs);
        SurveySpec.SiblingSurvey own = scenario.survey().siblingSurvey();
        siblings = own == null ? main : fieldwork(SIBLINGS, own.frame(), ByCell.of(1), false);
    }

    private Fieldwork fieldwork(String survey, FrameSpec spec, ByCell coverage, boolean atHubs) {
        Frame frame = stages.frame(survey, new Frame.Rule(spec.eligibility(), coverage, cells, !atHubs));
        return new Fieldwork(population, frame, cells, scenario.violations(), scenario.mechanisms(), atHubs);
    }

    /** The networks of some models, in the scenario's order. */
    Map<String, NetworkSpec> networks(Predicate<NetworkSpec.Model> models) {
        Map<String, NetworkSpec> chosen = new LinkedHashMap<>(scenario.networks());
        chosen.values().removeIf(spec -> !models.test(spec.model()));
        return chosen;
    }

    TiedNetwork tied(String name, NetworkSpec spec) {
        return stages.tied(name, spec, main.frame(), scenario);
    }

    NetworkAnswers answers(String name, NetworkSpec spec, Fieldwork fieldwork) {
        return spec.model().hasTies()
                ? stages.probed(name, tied(name, spec), fieldwork)
                : stages.counted(name, spec, fieldwork);
    }

    /** The main survey's questions, put to its whole frame. */
    Survey askMain(boolean perfectly) {
        Fieldwork fieldwork = perfectly ? main.perfect() : main;
        List<NetworkReports> reports = new ArrayList<>();
        networks(model -> model != NetworkSpec.Model.SIBLINGS)
                .forEach((name, spec) ->
                        reports.add(answers(name, spec, fieldwork).reports()));
        List<Variable> covariates = scenario.weighting().stream()
                .flatMap(spec -> spec.covariates().stream())
                .distinct()
                .map(covariate ->
                        Covariates.of(covariate, population, main.frame().persons()))
                .toList();
        return survey(
                fieldwork,
                covariates,
                reports,
                scenario.survey().siblingSurvey() == null ? histories(fieldwork) : List.of());
    }

    Survey askSiblings(boolean perfectly) {
        return survey(siblings, List.of(), List.of(), histories(perfectly ? siblings.perfect() : siblings));
    }

    Survey askHouseholds(boolean perfectly) {
        SurveySpec.HouseholdSurvey own = scenario.survey().householdSurvey();
        return RosterQuestion.ask(
                perfectly ? main.perfect() : main,
                perfectly || own == null || own.dates(),
                byArea() ? Covariates.areaOfHouseholds(population) : null,
                background(Double.NaN));
    }

    private List<SiblingHistories> histories(Fieldwork fieldwork) {
        return networks(NetworkSpec.Model.SIBLINGS::equals).entrySet().stream()
                .map(network -> SiblingQuestion.ask(
                        network.getKey(), network.getValue().windowMonthsOrDefault(), population.sibships(), fieldwork))
                .toList();
    }

    private Survey survey(
            Fieldwork fieldwork,
            List<Variable> covariates,
            List<NetworkReports> reports,
            List<SiblingHistories> histories) {
        int[] persons = fieldwork.frame().persons();
        Respondents respondents = new Respondents(
                Rows.pick(population.people().sex(), persons),
                Arrays.stream(persons).map(population.people()::age).toArray(),
                interviewDays(fieldwork),
                byArea() ? Covariates.of(WeightingSpec.Covariate.AREA, population, persons) : null,
                covariates);
        return new Survey(
                Design.everyoneOnce(persons.length),
                respondents,
                background(persons.length),
                Stream.<AnswerSet>concat(reports.stream(), histories.stream()).toList());
    }

    /** In days since 1970. */
    int[] interviewDays(Fieldwork fieldwork) {
        return IntStream.range(0, fieldwork.frame().size())
                .map(row -> population.period().epochDay(fieldwork.day(row)))
                .toArray();
    }

    private boolean byArea() {
        return scenario.methods().by().contains(Methods.Breakdown.AREA);
    }

    private Background background(double frameSize) {
        Map<Cell, Double> cellSizes = new LinkedHashMap<>();
        if (!scenario.methods().borrowDegree().isEmpty() || scenario.methods().dansumChildren()) {
            Groups alive = Groups.of(
                    population.living(),
                    analysed.size(),
                    p -> population.people().cell(p, analysed));
            for (int c = 0; c < analysed.size(); c++) {
                if (alive.size(c) > 0) {
                    cellSizes.put(analysed.get(c), (double) alive.size(c));
                }
            }
        }
        Period period = population.period();
        return new Background(
                frameSize,
                population.living(),
                cellSizes,
                period.years(),
                period.epochDay(period.start()),
                period.epochDay(0));
    }
}
