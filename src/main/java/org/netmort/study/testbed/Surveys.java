package org.netmort.study.testbed;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmort.core.Lists;
import org.netmort.core.compute.Groups;
import org.netmort.core.compute.Seed;
import org.netmort.demography.Cell;
import org.netmort.demography.Cells;
import org.netmort.instrument.Instrument;
import org.netmort.instrument.OwnSurvey;
import org.netmort.instrument.World;
import org.netmort.sampling.Covariates;
import org.netmort.sampling.Sample;
import org.netmort.sampling.Sampler;
import org.netmort.sampling.SurveySpec;
import org.netmort.study.scenario.Scenario;
import org.netmort.survey.AnswerSet;
import org.netmort.survey.Background;
import org.netmort.survey.Dataset;
import org.netmort.survey.Design;
import org.netmort.survey.Methods;
import org.netmort.survey.Respondents;
import org.netmort.survey.Survey;
import org.netmort.survey.Variable;
import org.netmort.survey.Weighting;
import org.netmort.survey.WeightingPlan;
import org.netmort.world.Mechanisms;
import org.netmort.world.Period;
import org.netmort.world.Violations;

/** All the surveys of one condition, with what everybody would say in each: the main one, and those beside it. */
final class Surveys {
    private final Scenario scenario;
    private final World world;
    private final Designs designs;
    private final List<Beside> beside = new ArrayList<>();
    final @Nullable MainSurvey main;

    private record Beside(String name, Instrument instrument, OwnSurvey design, Survey census) {}

    Surveys(Scenario scenario, World world) {
        this.scenario = scenario;
        this.world = world;
        // Designs first: an impossible one is then refused before any tie is drawn.
        designs = Designs.of(scenario, world);
        Sampler sampler = designs.main();
        main = sampler == null ? null : new MainSurvey(scenario, world, mainCensus(), sampler, designs.reference());
        designs.own()
                .forEach((instrument, own) -> beside.add(new Beside(
                        instrument.surveyName(world.spec),
                        instrument,
                        own,
                        census(own.rows().get(), List.of(), own.frameSize(), instrument.ask(world)))));
    }

    /** The same answers under a scenario that differs only in the sizes of its samples. */
    Surveys(Surveys before, Scenario scenario, World world) {
        this.scenario = scenario;
        this.world = world;
        designs = before.designs.resized(before.scenario, scenario, world);
        main = before.main == null
                ? null
                : new MainSurvey(before.main, requireNonNull(designs.main()), designs.reference());
        for (Beside survey : before.beside) {
            OwnSurvey design = requireNonNull(designs.own().get(survey.instrument));
            beside.add(new Beside(survey.name, survey.instrument, design, survey.census));
        }
    }

    /** A scenario's surveys with no respondents, which is enough to tell which estimators they can feed. */
    static List<Dataset> blank(Scenario scenario) {
        int[] none = {};
        Respondents nobody = new Respondents(new byte[0], none, none, new Variable("area", List.of(), none), List.of());
        List<AnswerSet> forms = scenario.instruments().stream()
                .flatMap(instrument -> instrument.blankForm(scenario.simulation()).stream())
                .toList();
        Background background = new Background(1, 1, Map.of(), 1, 0);
        return List.of(plain(Instrument.MAIN_SURVEY, new Survey(Design.everyoneOnce(0), nobody, background, forms)));
    }

    private Survey mainCensus() {
        int[] persons = world.main.frame().persons();
        List<Variable> covariates = scenario.weighting().stream()
                .flatMap(spec -> spec.covariates().stream())
                .distinct()
                .map(covariate -> Covariates.of(covariate, world.population, persons))
                .toList();
        List<AnswerSet> answers = askMain(world);
        return census(world.respondents(world.main), covariates, persons.length, answers);
    }

    private List<AnswerSet> askMain(World asked) {
        return scenario.instruments().stream()
                .filter(instrument -> instrument.inMainSurvey(asked.spec))
                .flatMap(instrument -> instrument.ask(asked).stream())
                .toList();
    }

    /** Every row's answers, with as much else as the analyst asks to know. */
    private Survey census(Respondents rows, List<Variable> covariates, double frameSize, List<AnswerSet> answers) {
        Variable area = scenario.methods().by().contains(Methods.Breakdown.AREA) ? rows.area() : null;
        Period period = scenario.period();
        return new Survey(
                Design.everyoneOnce(rows.size()),
                new Respondents(rows.sex(), rows.age(), rows.interviewDay(), area, covariates),
                new Background(
                        frameSize,
                        world.population.living(),
                        cellSizes(),
                        period.years(),
                        period.epochDay(period.start()),
                        period.epochDay(0)),
                answers);
    }

    private Map<Cell, Double> cellSizes() {
        Map<Cell, Double> sizes = new LinkedHashMap<>();
        if (!scenario.methods().borrowDegree().isEmpty() || scenario.methods().dansumChildren()) {
            Cells cells = scenario.methods().cells().withChildren();
            Groups alive = Groups.of(
                    world.population.living(),
                    cells.size(),
                    p -> world.population.people().cell(p, cells));
            for (int c = 0; c < cells.size(); c++) {
                if (alive.size(c) > 0) {
                    sizes.put(cells.get(c), (double) alive.size(c));
                }
            }
        }
        return sizes;
    }

    /** All that can be sampled: everybody's answers in each survey, with its weightings. */
    List<Dataset> frames() {
        return all(MainSurvey::frame, Beside::census);
    }

    /** One replicate's samples. Any thread may draw. */
    List<Dataset> draw(Seed seed) {
        return draw(frames(), seed);
    }

    /** The same from some of the {@link #frames}, which may have lost answers or weightings. No sample changes for that. */
    List<Dataset> draw(List<Dataset> frames, Seed seed) {
        Map<String, Sample> drawn = new HashMap<>();
        Function<Predicate<Beside>, Sample> sampleOf = which -> {
            Beside survey = beside.stream().filter(which).findFirst().orElseThrow();
            return drawn.computeIfAbsent(
                    survey.name, name -> survey.design.sampler().draw(seed.at(survey.design.address())));
        };
        return Lists.mapped(frames, frame -> {
            if (main != null && frame.name().equals(Instrument.MAIN_SURVEY)) {
                return main.draw(frame, seed, () -> sampleOf.apply(survey -> survey.design.reference() != null));
            }
            Sample sample = sampleOf.apply(survey -> survey.name.equals(frame.name()));
            return plain(frame.name(), frame.survey().select(sample.rows(), sample.design()));
        });
    }

    /** The censuses whose estimates are the estimands. */
    List<Dataset> expected() {
        return all(
                MainSurvey::expected,
                survey -> survey.design.partial() || world.population.flight() != null
                        ? survey.census.withDesign(expected(survey.design.sampler(), survey.census.size(), row -> 1))
                        : survey.census);
    }

    /** The censuses in which everybody counts once. */
    List<Dataset> unweighted() {
        return all(own -> plain(Instrument.MAIN_SURVEY, own.everyArm(own.census)), Beside::census);
    }

    /** The same, with every answer right. */
    List<Dataset> perfect() {
        World perfect = world.perfect();
        return all(
                own -> plain(Instrument.MAIN_SURVEY, own.everyArm(answered(own.census, askMain(perfect)))),
                survey -> answered(survey.census, survey.instrument.ask(perfect)));
    }

    private List<Dataset> all(Function<MainSurvey, Dataset> ofMain, Function<Beside, Survey> ofOther) {
        return Stream.concat(
                        Stream.ofNullable(main).map(ofMain),
                        beside.stream().map(survey -> plain(survey.name, ofOther.apply(survey))))
                .toList();
    }

    /** Whether the three kinds of census are sure to be the same. */
    boolean isIdeal() {
        return scenario.violations().equals(Violations.none())
                && scenario.mechanisms().equals(Mechanisms.none())
                && world.population.flight() == null
                && beside.stream().noneMatch(survey -> survey.design.partial())
                && !scenario.survey().sampling().standsAtHubs()
                && scenario.instruments().stream().noneMatch(instrument -> instrument.hasOwnErrors(world.spec))
                && scenario.weighting().stream()
                        .allMatch(spec -> spec.weighting().equals(Weighting.DESIGN));
    }

    /** Whether every replicate is the same census. */
    boolean isUnvarying() {
        SurveySpec spec = scenario.survey();
        return spec.sampling().invitesEverybody()
                && spec.responseRate().is(1)
                && spec.experiment().isEmpty()
                && beside.stream().allMatch(survey -> survey.design.address().equals(Instrument.MAIN_SURVEY));
    }

    static Design expected(Sampler sampler, int size, IntToDoubleFunction error) {
        double[] frequency =
                IntStream.range(0, size).mapToDouble(sampler::chance).toArray();
        return Design.census(
                IntStream.range(0, size)
                        .mapToDouble(row -> frequency[row] == 0 ? 0 : sampler.weight(row) * error.applyAsDouble(row))
                        .toArray(),
                frequency);
    }

    static Survey answered(Survey survey, List<AnswerSet> answers) {
        return new Survey(survey.design(), survey.respondents(), survey.background(), answers);
    }

    private static Dataset plain(String name, Survey survey) {
        return new Dataset(name, survey, List.of(WeightingPlan.DESIGN));
    }
}
