package org.netmort.instrument.sibling;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.netmort.core.Faults;
import org.netmort.core.InputException;
import org.netmort.core.Numbers;
import org.netmort.core.compute.Groups;
import org.netmort.core.config.Key;
import org.netmort.demography.Eligibility;
import org.netmort.demography.RowKey;
import org.netmort.demography.TargetDefinition;
import org.netmort.instrument.Instrument;
import org.netmort.instrument.RowTruth;
import org.netmort.instrument.SimulationCost;
import org.netmort.instrument.SimulationSpec;
import org.netmort.instrument.UnitCost;
import org.netmort.instrument.World;
import org.netmort.sampling.SampleRequest;
import org.netmort.sampling.Selection;
import org.netmort.survey.AnswerSet;
import org.netmort.survey.files.InstrumentFiles;
import org.netmort.world.network.NetworkSpec;
import org.netmort.world.population.ExpectedPopulation;
import org.netmort.world.population.Frame;
import org.netmort.world.population.FrameSpec;
import org.netmort.world.population.PregnancyDeaths;

/** Sibling histories, asked for each siblings network, in the main survey or in one of their own. */
public final class SiblingInstrument implements Instrument {
    private static final String SECTION = "survey.sibling_survey";
    private static final String MATERNAL = "survey.pregnancy_related";

    /** Its keys under {@code survey}. */
    record ScenarioKeys(
            @Key(doc = "A two-stage survey of its own for the sibling histories.") @Nullable
            SiblingSurvey siblingSurvey,

            @Key(
                    doc =
                            "Sibling histories also ask whether each sister died around a birth, and women list their own births.")
            @Nullable
            MaternalSpec pregnancyRelated) {}

    /** A survey for sibling histories. */
    record SiblingSurvey(
            @Key(doc = "Completed interviews, on average.", def = "13671", min = 4, max = 5_000_000, shorthand = true)
            int respondents,

            @Key(
                    doc = "Clusters. Default: 492, or as many as the sample has households if that is fewer.",
                    min = 2,
                    max = 100_000)
            @Nullable
            Integer clusters,

            @Key(
                    doc =
                            "Who can be interviewed. Any key written here replaces the whole default, so give sexes and ages together.",
                    def = "{sexes: [female], female_age_to: 50}")
            FrameSpec frame,

            @Key(doc = "", inline = true) Selection selection) {}

    private static Optional<MaternalSpec> maternal(SimulationSpec spec) {
        return Optional.ofNullable(spec.keys(ScenarioKeys.class).pregnancyRelated());
    }

    private static Optional<SiblingSurvey> own(SimulationSpec spec) {
        return Optional.ofNullable(spec.keys(ScenarioKeys.class).siblingSurvey());
    }

    @Override
    public InstrumentFiles files() {
        return new SiblingSurveyFiles();
    }

    @Override
    public List<Class<? extends Record>> scenarioKeys() {
        return List.of(ScenarioKeys.class);
    }

    @Override
    public boolean asksAbout(NetworkSpec.Model model) {
        return model == NetworkSpec.Model.SIBLINGS;
    }

    @Override
    public boolean isAsked(SimulationSpec spec) {
        return spec.has(this::asksAbout);
    }

    @Override
    public boolean usesPeriod() {
        return false;
    }

    @Override
    public boolean givesCrudeRates(SimulationSpec spec) {
        return false;
    }

    @Override
    public void check(SimulationSpec spec) {
        if ((own(spec).isPresent() || maternal(spec).isPresent()) && !isAsked(spec)) {
            throw InputException.atKey(
                    own(spec).isPresent() ? SECTION : MATERNAL,
                    "there are no siblings to ask about. Add the network siblings: {model: siblings}.");
        }
    }

    @Override
    public boolean hasOwnErrors(SimulationSpec spec) {
        return maternal(spec)
                .filter(keys -> keys.sensitivity() < 1 || keys.specificity() < 1)
                .isPresent();
    }

    @Override
    public List<Effect> effects(SimulationSpec spec) {
        return List.of(Effect.ofMechanisms(
                isAsked(spec), "a siblings network", spec, "by_instrument.siblings", "sibling_omission"));
    }

    @Override
    public Optional<SampleRequest> ownSample(SimulationSpec spec) {
        return own(spec)
                .map(own -> SampleRequest.interviews(SECTION, own.respondents, own.clusters, 492)
                        .selected(own.selection));
    }

    @Override
    public Optional<FrameSpec> ownFrame(SimulationSpec spec) {
        return own(spec).map(SiblingSurvey::frame);
    }

    @Override
    public List<AnswerSet> ask(World world) {
        return world.spec.networks(this::asksAbout).entrySet().stream()
                .<AnswerSet>map(network -> SiblingQuestion.ask(
                        network.getKey(),
                        network.getValue().windowMonthsOrDefault(),
                        world.sibships(),
                        world.fieldwork(this),
                        maternal(world.spec)
                                .map(keys ->
                                        question(world, keys, network.getValue().windowMonthsOrDefault()))
                                .orElse(null)))
                .toList();
    }

    private static MaternalQuestion question(World world, MaternalSpec keys, int windowMonths) {
        PregnancyDeaths deaths = pregnancyDeaths(world, keys);
        double highest = TargetDefinition.BIRTHS_IN_RATIO
                * deaths.highestRisk(world.spec.period().firstDayOf(-windowMonths));
        if (keys.trueRatio() > highest) {
            throw InputException.atKey(
                    MATERNAL + ".true_ratio",
                    "at some ages fewer women die of all causes than this needs. Give at most "
                            + Numbers.count(Math.floor(highest)) + ", or raise population.mortality.");
        }
        return world.isPerfect()
                ? new MaternalQuestion(world.population, deaths, 1, 1)
                : new MaternalQuestion(world.population, deaths, keys.sensitivity(), keys.specificity());
    }

    private static PregnancyDeaths pregnancyDeaths(World world, MaternalSpec keys) {
        return world.stages.get(
                PregnancyDeaths.class,
                "",
                List.of(keys.trueRatio()),
                () -> new PregnancyDeaths(world.population, keys.trueRatio() / TargetDefinition.BIRTHS_IN_RATIO));
    }

    @Override
    public List<AnswerSet> blankForm(SimulationSpec spec) {
        int[] none = {};
        MaternalAnswers maternal =
                maternal(spec).isEmpty() ? null : new MaternalAnswers(new byte[0], new Groups(new int[1], none));
        return spec.networks(this::asksAbout).keySet().stream()
                .<AnswerSet>map(name -> new SiblingHistories(
                        name, 1, Eligibility.DHS_WOMEN, none, none, new int[1], new byte[0], none, none, maternal))
                .toList();
    }

    @Override
    public Optional<RowTruth> truth(World world, RowKey row) {
        NetworkSpec network = world.spec.networks(this::asksAbout).get(row.network());
        // A crude rate is another instrument's, even if a network shares its name.
        if (network == null || row.quantity().equals(TargetDefinition.CDR)) {
            return Optional.empty();
        }
        Frame frame = world.fieldwork(this).frame();
        int months = network.windowMonthsOrDefault();
        RowTruth allCauses = world.stages.get(
                RowTruth.class,
                row.network(),
                List.of(frame, months),
                () -> SiblingTruth.of(world.population, frame, months));
        if (!row.quantity().isDhsSummary()) {
            return Optional.of(allCauses);
        }
        PregnancyDeaths deaths = pregnancyDeaths(world, maternal(world.spec).orElseThrow());
        return Optional.of(world.stages
                .get(
                        MaternalTruth.class,
                        row.network(),
                        List.of(frame, months, deaths),
                        () -> new MaternalTruth(world.population, frame, world.sibships(), months, allCauses, deaths))
                .of(row.quantity()));
    }

    @Override
    public List<SimulationCost> costs(SimulationSpec spec, ExpectedPopulation outlook, Faults faults) {
        return List.of(
                UnitCost.SIBLING_HISTORY.times(spec.networks(this::asksAbout).size() * outlook.living(spec::onFrame)));
    }

    /** Each sibling's months are shared among the age groups. */
    @Override
    public double tallyEffort() {
        return 4;
    }
}
