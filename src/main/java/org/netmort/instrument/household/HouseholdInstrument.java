package org.netmort.instrument.household;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.netmort.core.Faults;
import org.netmort.core.config.Key;
import org.netmort.instrument.Instrument;
import org.netmort.instrument.OwnSurvey;
import org.netmort.instrument.SimulationCost;
import org.netmort.instrument.SimulationSpec;
import org.netmort.instrument.UnitCost;
import org.netmort.instrument.World;
import org.netmort.sampling.Clusters;
import org.netmort.sampling.SampleRequest;
import org.netmort.sampling.Sampler;
import org.netmort.sampling.Selection;
import org.netmort.survey.AnswerSet;
import org.netmort.survey.files.InstrumentFiles;
import org.netmort.world.network.NetworkSpec;
import org.netmort.world.population.ExpectedPopulation;

/** Household rosters, from a survey of their own or from the households that the main survey visits. */
public final class HouseholdInstrument implements Instrument {
    /** Its keys under {@code survey}. */
    record ScenarioKeys(
            @Key(doc = "A cluster sample of households, which gives rosters and the reference sample for ipw.")
            @Nullable
            HouseholdSurvey householdSurvey) {}

    /** A survey of households. */
    record HouseholdSurvey(
            @Key(doc = "Households, on average.", min = 4, max = 5_000_000, shorthand = true)
            int households,

            @Key(
                    doc = "Clusters. Default: 30, or as many as the sample has households if that is fewer.",
                    min = 2,
                    max = 100_000)
            @Nullable
            Integer clusters,

            @Key(
                    doc =
                            "Whether rosters date each event. Without dates, anyone with an event counts for half the period.",
                    def = "true")
            boolean dates,

            @Key(doc = "", inline = true) Selection selection) {}

    private static Optional<HouseholdSurvey> own(SimulationSpec spec) {
        return Optional.ofNullable(spec.keys(ScenarioKeys.class).householdSurvey());
    }

    @Override
    public InstrumentFiles files() {
        return new HouseholdSurveyFiles();
    }

    @Override
    public List<Class<? extends Record>> scenarioKeys() {
        return List.of(ScenarioKeys.class);
    }

    @Override
    public boolean isAsked(SimulationSpec spec) {
        return own(spec).isPresent()
                || (spec.survey().sampling().visitsHouseholds() && spec.has(NetworkSpec.Model.HOUSEHOLD::equals));
    }

    @Override
    public List<Effect> effects(SimulationSpec spec) {
        return List.of(Effect.ofMechanisms(
                isAsked(spec),
                "household rosters (survey.household_survey)",
                spec,
                "by_instrument.rosters",
                "household_reports"));
    }

    @Override
    public Optional<SampleRequest> ownSample(SimulationSpec spec) {
        return own(spec)
                .map(own -> SampleRequest.households("survey.household_survey", own.households, own.clusters, 30)
                        .selected(own.selection));
    }

    @Override
    public String surveyName(SimulationSpec spec) {
        return "household-survey";
    }

    @Override
    public boolean givesReference(SimulationSpec spec) {
        return own(spec).isPresent();
    }

    @Override
    public OwnSurvey ownSurvey(World world, @Nullable Sampler main) {
        Clusters members = ownSample(world.spec)
                .map(sample -> sample.twoStage(world.population, world.main.frame()))
                .orElse(null);
        // Without a survey of their own, rosters come from the very households that the main survey visits.
        return new OwnSurvey(
                members == null ? MAIN_SURVEY : surveyName(world.spec),
                Objects.requireNonNull(members == null ? main : members).households(),
                () -> RosterQuestion.households(world.main),
                Double.NaN,
                true,
                members);
    }

    @Override
    public List<AnswerSet> ask(World world) {
        boolean dates =
                world.isPerfect() || own(world.spec).map(HouseholdSurvey::dates).orElse(true);
        return List.of(RosterQuestion.ask(world.main, dates));
    }

    @Override
    public List<AnswerSet> blankForm(SimulationSpec spec) {
        int[] none = {};
        return List.of(new HouseholdRosters(
                RosterQuestion.NAME, new int[1], new byte[0], none, new byte[0], none, none, none));
    }

    @Override
    public List<SimulationCost> costs(SimulationSpec spec, ExpectedPopulation outlook, Faults faults) {
        return List.of(UnitCost.ROSTER_LINE.times(spec.population().size()));
    }
}
