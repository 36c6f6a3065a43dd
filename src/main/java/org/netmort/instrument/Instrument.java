package org.netmort.instrument;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.netmort.core.Faults;
import org.netmort.demography.Cells;
import org.netmort.demography.RowKey;
import org.netmort.sampling.SampleRequest;
import org.netmort.sampling.Sampler;
import org.netmort.survey.AnswerSet;
import org.netmort.survey.files.InstrumentFiles;
import org.netmort.world.network.NetworkSpec;
import org.netmort.world.population.ExpectedPopulation;
import org.netmort.world.population.Frame;
import org.netmort.world.population.FrameSpec;
import org.netmort.world.truth.Factors;

/**
 * A set of questions: its keys, how the world answers it, and its files. Only the first five methods must be written.
 * The rest then put it in the main survey, with the reference period's lives as its truth.
 */
public interface Instrument {
    /** The name of the main survey. */
    String MAIN_SURVEY = "survey";

    InstrumentFiles files();

    /** Records of keys that stand under a scenario's {@code survey}. {@link SimulationSpec#keys} gives their values. */
    List<Class<? extends Record>> scenarioKeys();

    boolean isAsked(SimulationSpec spec);

    /** What every row of its survey would answer. People are interviewed by {@link World#fieldwork}. */
    List<AnswerSet> ask(World world);

    /** Its answers from nobody, which is enough to tell which estimators it can feed. */
    List<AnswerSet> blankForm(SimulationSpec spec);

    /** Refuses settings that it cannot be asked under. It is called whether or not it is asked. */
    default void check(SimulationSpec spec) {}

    /** Whether keys of its own can make its answers wrong, with no dial or mechanism. */
    default boolean hasOwnErrors(SimulationSpec spec) {
        return false;
    }

    /** The dials and mechanisms that act on it, besides the errors of recall, which act on all. */
    default List<Effect> effects(SimulationSpec spec) {
        return List.of();
    }

    /** Whether the networks of this model are its to ask about. */
    default boolean asksAbout(NetworkSpec.Model model) {
        return false;
    }

    /** Whether its questions cover the scenario's period, and not a time of their own. */
    default boolean usesPeriod() {
        return true;
    }

    /** Whether its answers can give crude death rates. If no instrument's can, users hear that the keys for those are idle. */
    default boolean givesCrudeRates(SimulationSpec spec) {
        return true;
    }

    /** The sample that the scenario gives it apart from the main one. */
    default Optional<SampleRequest> ownSample(SimulationSpec spec) {
        return Optional.empty();
    }

    /** The rows of its own survey, if the scenario says how many. */
    default Optional<Integer> ownSize(SimulationSpec spec) {
        return ownSample(spec).map(SampleRequest::units);
    }

    /** Who can be interviewed in that sample, if not the main frame. */
    default Optional<FrameSpec> ownFrame(SimulationSpec spec) {
        return Optional.empty();
    }

    /** The survey that holds its answers. An own sample's is named for its keys, as {@code sibling-survey}. */
    default String surveyName(SimulationSpec spec) {
        return ownSample(spec)
                .map(sample -> sample.section().replace("survey.", "").replace('_', '-'))
                .orElse(MAIN_SURVEY);
    }

    default boolean inMainSurvey(SimulationSpec spec) {
        return isAsked(spec) && surveyName(spec).equals(MAIN_SURVEY);
    }

    /**
     * Lays out its survey, when that is not the main one. Override this if its rows are not people drawn in two stages.
     *
     * @param main the main survey's sampler, if that is fielded
     */
    default OwnSurvey ownSurvey(World world, @Nullable Sampler main) {
        Frame frame = world.fieldwork(this).frame();
        return new OwnSurvey(
                surveyName(world.spec),
                ownSample(world.spec).orElseThrow().twoStage(world.population, frame),
                () -> world.respondents(world.fieldwork(this)),
                frame.size(),
                false,
                null);
    }

    /** Whether its survey is the reference sample of weightings, and so has an {@link OwnSurvey#reference}. */
    default boolean givesReference(SimulationSpec spec) {
        return false;
    }

    /** The truth of a row, if the row is its own and the reference period's lives will not do. */
    default Optional<RowTruth> truth(World world, RowKey row) {
        return Optional.empty();
    }

    /** Counts of the factors of the bias identity, which any thread can make. */
    default List<Supplier<List<Factors>>> factors(World world, Analyst analyst) {
        return List.of();
    }

    /**
     * What the main survey's analyst brings to those factors.
     *
     * @param selectionErrors each row's true over assumed chance of selection
     * @param frameSize the one believed; NaN when it comes from the weights
     */
    record Analyst(Cells cells, Supplier<double[]> selectionErrors, double frameSize) {}

    /** What asking everybody will take, by the rates alone. Notes the faults that no such population could escape. */
    default List<SimulationCost> costs(SimulationSpec spec, ExpectedPopulation outlook, Faults faults) {
        return List.of(UnitCost.INTERVIEW.times(outlook.living(spec::onFrame)));
    }

    /** The work of tallying one row of its survey, as a multiple of one respondent's answers about a network. */
    default double tallyEffort() {
        return 1;
    }

    /**
     * Keys of one section that act on it. One that is changed is refused, unless some instrument has it with an effect.
     *
     * @param present whether the scenario has what they act on
     * @param on what that is, to follow "this acts on"
     */
    record Effect(boolean present, String on, String section, Record settings, List<String> keys) {
        public static Effect ofDials(boolean present, String on, SimulationSpec spec, String... keys) {
            return new Effect(present, on, "violations", spec.violations(), List.of(keys));
        }

        public static Effect ofMechanisms(boolean present, String on, SimulationSpec spec, String... keys) {
            return new Effect(present, on, "mechanisms", spec.mechanisms(), List.of(keys));
        }
    }
}
