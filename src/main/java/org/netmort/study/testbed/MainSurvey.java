package org.netmort.study.testbed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netmort.core.Lists;
import org.netmort.core.compute.Rows;
import org.netmort.core.compute.Seed;
import org.netmort.demography.Cells;
import org.netmort.instrument.Instrument;
import org.netmort.instrument.World;
import org.netmort.instrument.network.NetworkReports;
import org.netmort.sampling.Clusters;
import org.netmort.sampling.Covariates;
import org.netmort.sampling.Sample;
import org.netmort.sampling.Sampler;
import org.netmort.sampling.SurveySpec;
import org.netmort.sampling.WeightErrors;
import org.netmort.sampling.WeightingSpec;
import org.netmort.study.scenario.Scenario;
import org.netmort.survey.AnswerSet;
import org.netmort.survey.Arm;
import org.netmort.survey.Background;
import org.netmort.survey.Dataset;
import org.netmort.survey.Design;
import org.netmort.survey.ReferenceSample;
import org.netmort.survey.Survey;
import org.netmort.survey.Targets;
import org.netmort.survey.Variable;
import org.netmort.survey.Weighting;
import org.netmort.survey.WeightingPlan;
import org.netmort.world.Violations;

/** The main survey of a condition: its design, its weight errors, its experiment and its weightings. */
final class MainSurvey {
    /** The whole frame's answers, each row counting once. */
    final Survey census;

    private final World world;
    private final Sampler sampler;
    private final @Nullable Clusters reference;
    /** The same, with the frame size that the analyst believes. */
    private final Survey answers;

    private final double[] errors;
    private final boolean hasErrors;
    private final List<Outside> weightings;

    /** A weighting with the frame's values of its variables, and what each row counts for in the outside data. */
    private record Outside(
            Weighting weighting,
            List<Variable> variables,
            double[] counts,
            @Nullable Targets targets) {}

    MainSurvey(Scenario scenario, World world, Survey census, Sampler sampler, @Nullable Clusters reference) {
        this.world = world;
        this.census = census;
        this.sampler = sampler;
        this.reference = reference;
        Violations dials = world.spec.violations();
        errors = WeightErrors.draw(
                dials.weightError(),
                census,
                world.main.cells(),
                world.population.seed().at("weight-errors"));
        boolean known = world.spec.survey().frameSize() == SurveySpec.FrameSize.KNOWN;
        if (!known) {
            Arrays.setAll(errors, row -> errors[row] * dials.frameSizeRatio());
        }
        hasErrors = Arrays.stream(errors).anyMatch(error -> error != 1);
        Background truth = census.background();
        Background believed = new Background(
                known ? census.size() * dials.frameSizeRatio() : Double.NaN,
                truth.populationSize(),
                truth.cellSizes(),
                truth.years(),
                truth.recallStart(),
                truth.lastInterview());
        answers = new Survey(census.design(), census.respondents(), believed, census.answers());
        weightings =
                scenario.weighting().stream().map(spec -> outside(spec, census)).toList();
    }

    /** The same answers, errors and weightings, under designs of other sizes. */
    MainSurvey(MainSurvey before, Sampler sampler, @Nullable Clusters reference) {
        this.sampler = sampler;
        this.reference = reference;
        world = before.world;
        census = before.census;
        answers = before.answers;
        errors = before.errors;
        hasErrors = before.hasErrors;
        weightings = before.weightings;
    }

    private static Outside outside(WeightingSpec spec, Survey census) {
        List<Variable> variables = census.respondents().covariates().stream()
                .filter(variable -> spec.weighting().by().contains(variable.name()))
                .toList();
        double[] counts = variables.isEmpty() ? new double[0] : Covariates.tilts(spec, variables);
        return new Outside(
                spec.weighting(),
                variables,
                counts,
                spec.weighting().method().needsTargets() ? Covariates.targets(variables, counts) : null);
    }

    /** Everybody's answers, and the weightings as yet without a reference sample. */
    Dataset frame() {
        return new Dataset(
                Instrument.MAIN_SURVEY,
                answers,
                Lists.mapped(weightings, outside -> new WeightingPlan(outside.weighting, outside.targets, null)));
    }

    /** One replicate of all or part of the {@link #frame}, given the households that its household survey draws. */
    Dataset draw(Dataset frame, Seed seed, Supplier<Sample> homes) {
        Sample sample = sampler.draw(seed.at(Instrument.MAIN_SURVEY));
        Survey survey = frame.survey().select(sample.rows(), hasErrors ? sample.mistaken(errors) : sample.design());
        List<String> arms = world.spec.survey().experiment();
        if (!arms.isEmpty()) {
            Seed lots = seed.at("arms");
            int[] household = Rows.pick(
                    world.population.people().household(),
                    Rows.pick(world.main.frame().persons(), sample.rows()));
            survey = inArms(
                    survey,
                    arms,
                    1.0 / arms.size(),
                    (row, arm) -> (int) (lots.uniform(household[row]) * arms.size()) == arm);
        }
        List<Weighting> asked = Lists.mapped(frame.weightings(), WeightingPlan::weighting);
        return dataset(
                survey,
                Lists.where(weightings, outside -> asked.contains(outside.weighting)),
                () -> Objects.requireNonNull(reference).within(homes.get(), seed));
    }

    /** The average sample: every row as often as it is drawn, with the weight that it would get. */
    Dataset expected() {
        return dataset(
                everyArm(answers.withDesign(Surveys.expected(sampler, answers.size(), row -> errors[row]))),
                weightings,
                () -> {
                    int[] rows = IntStream.range(0, answers.size())
                            .filter(row -> Objects.requireNonNull(reference).chance(row) > 0)
                            .toArray();
                    return new Sample(rows, Design.everyoneOnce(rows.length));
                });
    }

    /** Chances of selection differ from those assumed by the dial, by a quota, or by a list that leaves out camps. */
    Instrument.Analyst analyst(Cells cells) {
        Supplier<double[]> selectionErrors = () -> IntStream.range(0, errors.length)
                .mapToDouble(
                        row -> sampler.chance(row) == 0 ? 0 : errors[row] * sampler.chance(row) * sampler.weight(row))
                .toArray();
        return new Instrument.Analyst(
                cells, selectionErrors, answers.background().frameSize());
    }

    /** A census in which everybody answers for every arm, so that the arms' differences are among its rows. */
    Survey everyArm(Survey survey) {
        return inArms(survey, world.spec.survey().experiment(), 1, (row, arm) -> true);
    }

    @FunctionalInterface
    private interface Assignment {
        boolean includes(int row, int arm);
    }

    private static Survey inArms(Survey survey, List<String> arms, double share, Assignment assignment) {
        List<AnswerSet> networks = survey.answers().stream()
                .map(set -> {
                    int arm = arms.indexOf(set.name());
                    if (arm < 0 || !(set instanceof NetworkReports network)) {
                        return set;
                    }
                    boolean[] asked = new boolean[survey.size()];
                    for (int row = 0; row < asked.length; row++) {
                        asked[row] = assignment.includes(row, arm);
                    }
                    return new NetworkReports(
                            network.name(), network.deaths(), network.known(), network.sizes(), new Arm(asked, share));
                })
                .toList();
        return Surveys.answered(survey, networks);
    }

    private static Dataset dataset(Survey survey, List<Outside> weightings, Supplier<Sample> referenceRows) {
        List<WeightingPlan> plans = new ArrayList<>();
        Sample rows = null;
        for (Outside outside : weightings) {
            ReferenceSample sample = null;
            if (outside.weighting.method().needsReference()) {
                Sample drawn = rows == null ? referenceRows.get() : rows;
                rows = drawn;
                sample = new ReferenceSample(
                        drawn.mistaken(outside.counts),
                        outside.variables.stream()
                                .map(variable -> variable.select(drawn.rows()))
                                .toList());
            }
            plans.add(new WeightingPlan(outside.weighting, outside.targets, sample));
        }
        return new Dataset(Instrument.MAIN_SURVEY, survey, plans);
    }
}
