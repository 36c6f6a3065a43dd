package org.netmort.instrument.informant;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netmort.core.Faults;
import org.netmort.core.config.Key;
import org.netmort.instrument.Instrument;
import org.netmort.instrument.OwnSurvey;
import org.netmort.instrument.SimulationCost;
import org.netmort.instrument.SimulationSpec;
import org.netmort.instrument.World;
import org.netmort.sampling.Covariates;
import org.netmort.sampling.SampleRequest;
import org.netmort.sampling.Sampler;
import org.netmort.sampling.Villages;
import org.netmort.survey.AnswerSet;
import org.netmort.survey.Respondents;
import org.netmort.survey.files.InstrumentFiles;
import org.netmort.world.population.ExpectedPopulation;
import org.netmort.world.population.Geography;
import org.netmort.world.population.Population;

/** Key informants and other lists of deaths, in a sample of whole villages. */
public final class InformantInstrument implements Instrument {
    private static final String SECTION = "survey.informants";

    /** Its keys under {@code survey}. */
    record ScenarioKeys(
            @Key(doc = "Key informants and other lists of deaths, in a sample of villages.") @Nullable
            InformantKeys informants) {}

    private static Optional<InformantKeys> own(SimulationSpec spec) {
        return Optional.ofNullable(spec.keys(ScenarioKeys.class).informants());
    }

    @Override
    public InstrumentFiles files() {
        return new ListFiles();
    }

    @Override
    public List<Class<? extends Record>> scenarioKeys() {
        return List.of(ScenarioKeys.class);
    }

    @Override
    public boolean isAsked(SimulationSpec spec) {
        return own(spec).isPresent();
    }

    @Override
    public List<Effect> effects(SimulationSpec spec) {
        return List.of(Effect.ofMechanisms(
                isAsked(spec), "key informants (" + SECTION + ")", spec, "by_instrument.informants"));
    }

    @Override
    public Optional<SampleRequest> ownSample(SimulationSpec spec) {
        return own(spec)
                .map(own -> SampleRequest.villages(
                        SECTION, Objects.requireNonNullElse(own.villages(), Geography.villages(spec.population()))));
    }

    @Override
    public String surveyName(SimulationSpec spec) {
        return "village-survey";
    }

    @Override
    public OwnSurvey ownSurvey(World world, @Nullable Sampler main) {
        Sampler villages = own(world.spec).orElseThrow().villages() == null
                ? Villages.all(world.population)
                : Villages.of(ownSample(world.spec).orElseThrow(), world.population);
        return new OwnSurvey(surveyName(world.spec), villages, () -> villages(world), Double.NaN, true, null);
    }

    private static Respondents villages(World world) {
        Population population = world.population;
        int[] days = IntStream.range(0, population.geography().villages())
                .map(village -> population.period().epochDay(world.main.villageDay(village)))
                .toArray();
        return Respondents.ofPlaces(days, Covariates.areaOfVillages(population));
    }

    @Override
    public List<AnswerSet> ask(World world) {
        InformantKeys keys = own(world.spec).orElseThrow();
        return List.of(ListQuestion.ask(world.main, world.isPerfect() ? keys.faultless() : keys));
    }

    @Override
    public List<AnswerSet> blankForm(SimulationSpec spec) {
        int[] none = {};
        DeathLists.Entries nothing = new DeathLists.Entries(none, none, new byte[0], none, none);
        return List.of(DeathLists.of(own(spec).orElseThrow().form(), none, none, none, nothing));
    }

    /** A line for each death is within the margin of the population's own cost. */
    @Override
    public List<SimulationCost> costs(SimulationSpec spec, ExpectedPopulation outlook, Faults faults) {
        return List.of();
    }
}
