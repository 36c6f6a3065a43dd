package org.netmort.instrument.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.netmort.core.Faults;
import org.netmort.core.InputException;
import org.netmort.demography.ByCell;
import org.netmort.demography.RowKey;
import org.netmort.demography.TargetDefinition;
import org.netmort.instrument.Instrument;
import org.netmort.instrument.RowTruth;
import org.netmort.instrument.SimulationCost;
import org.netmort.instrument.SimulationSpec;
import org.netmort.instrument.UnitCost;
import org.netmort.instrument.World;
import org.netmort.survey.AnswerSet;
import org.netmort.survey.KnownPopulation;
import org.netmort.survey.files.InstrumentFiles;
import org.netmort.world.fieldwork.Fieldwork;
import org.netmort.world.network.KnownSpec;
import org.netmort.world.network.NetworkSpec;
import org.netmort.world.network.TieCounts;
import org.netmort.world.network.TiedNetwork;
import org.netmort.world.population.ExpectedPopulation;
import org.netmort.world.truth.Degrees;
import org.netmort.world.truth.Factors;

/** The deaths in personal networks, whose size is probed with known populations or counted. Always in the main survey. */
public final class NetworkInstrument implements Instrument {
    @Override
    public InstrumentFiles files() {
        return new NetworkSurveyFiles(KnownSpec.MOST_GROUPS);
    }

    /** None: its keys are under {@code networks}, as they also make the ties. */
    @Override
    public List<Class<? extends Record>> scenarioKeys() {
        return List.of();
    }

    @Override
    public boolean asksAbout(NetworkSpec.Model model) {
        return model.hasTies() || model.isCounted();
    }

    @Override
    public boolean isAsked(SimulationSpec spec) {
        return spec.has(this::asksAbout);
    }

    @Override
    public boolean givesCrudeRates(SimulationSpec spec) {
        return spec.has(NetworkSpec.Model::isCounted);
    }

    @Override
    public void check(SimulationSpec spec) {
        for (String name : spec.networks(NetworkSpec.Model::hasTies).keySet()) {
            if (spec.period().isSpread()) {
                throw InputException.atKey(
                        "period.first_interview",
                        "the network '" + name + "' is asked about one reference period"
                                + " that ends on one day. Remove first_interview, or use kin, neighbours or household networks.");
            }
        }
        List<String> arms = spec.survey().experiment();
        for (String arm : arms) {
            if (!spec.networks(this::asksAbout).containsKey(arm)) {
                throw InputException.atKey(
                        "survey.experiment",
                        "'" + arm + "' is not a network that can be an arm. Name others under 'networks'.");
            }
        }
        if (!arms.isEmpty() && (arms.size() < 2 || Set.copyOf(arms).size() < arms.size())) {
            throw InputException.atKey("survey.experiment", "name at least two different networks.");
        }
    }

    @Override
    public List<Effect> effects(SimulationSpec spec) {
        boolean ties = spec.has(NetworkSpec.Model::hasTies);
        boolean counted = spec.has(NetworkSpec.Model::isCounted);
        String tied = "a mixing or graph network";
        String any = "a network other than siblings";
        return List.of(
                Effect.ofDials(
                        ties,
                        tied,
                        spec,
                        "degree_ratio",
                        "known_size_ratio",
                        "probe_degree_ratio",
                        "probe_reporting_rate"),
                Effect.ofDials(ties || counted, any, spec, "true_positive_rate", "precision", "reporting_ratio"),
                Effect.ofMechanisms(
                        ties, tied, spec, "illness_withdrawal", "isolated_dead", "frailty_degree", "recent_contact"),
                Effect.ofMechanisms(
                        ties,
                        tied,
                        spec,
                        "known_size_exponent",
                        "known_count_cv",
                        "known_heaping",
                        "top_code",
                        "by_instrument.probed_networks"),
                Effect.ofMechanisms(ties || counted, any, spec, "max_deaths"),
                new Effect(
                        ties || counted,
                        any,
                        "mechanisms.interviewers",
                        spec.mechanisms().team(),
                        List.of("size_sd")),
                Effect.ofMechanisms(
                        spec.has(NetworkSpec.Model.KIN::equals), "a kin network", spec, "unknown_kin_deaths"),
                Effect.ofMechanisms(
                        counted,
                        "a kin, neighbours or household network",
                        spec,
                        "by_instrument.counted_networks",
                        "miscount"));
    }

    @Override
    public List<AnswerSet> ask(World world) {
        return world.spec.networks(this::asksAbout).entrySet().stream()
                .<AnswerSet>map(network ->
                        census(world, network.getKey(), network.getValue()).reports())
                .toList();
    }

    private static NetworkCensus census(World world, String name, NetworkSpec network) {
        Fieldwork fieldwork = world.main;
        String slot = name + (fieldwork.isPerfect() ? "/perfect" : "");
        if (network.model().hasTies()) {
            TiedNetwork tied = world.tied(name, network);
            return world.stages.get(
                    NetworkCensus.class,
                    slot,
                    List.of(tied, fieldwork.settings()),
                    () -> NetworkCensus.probed(name, tied.tally(), tied.deadTies(), fieldwork, world.workers));
        }
        return world.stages.get(NetworkCensus.class, slot, List.of(network, fieldwork.settings()), () -> {
            world.announce.accept("network " + name);
            boolean underFive = Objects.requireNonNullElse(network.underFive(), true);
            return NetworkCensus.counted(name, world.circle(name, network), underFive, fieldwork, world.workers);
        });
    }

    @Override
    public List<AnswerSet> blankForm(SimulationSpec spec) {
        int[] none = {};
        ReportedDeaths deaths = new ReportedDeaths(new int[1], none, new byte[0], none, none);
        KnownCounts known = new KnownCounts(
                List.of(new KnownPopulation("", 1)), new short[0], KnownCounts.NO_TOP_CODE, ByCell.of(1));
        return spec.networks(this::asksAbout).entrySet().stream()
                .<AnswerSet>map(network -> network.getValue().model().hasTies()
                        ? new NetworkReports(network.getKey(), deaths, known, null, null)
                        : new NetworkReports(
                                network.getKey(), deaths, null, new NetworkSizes(new double[0], null), null))
                .toList();
    }

    @Override
    public Optional<RowTruth> truth(World world, RowKey row) {
        NetworkSpec network = world.spec.networks(NetworkSpec.Model::hasTies).get(row.network());
        if (network == null || !row.quantity().equals(TargetDefinition.DEGREE)) {
            return Optional.empty();
        }
        TieCounts tally = world.tied(row.network(), network).tally();
        Degrees lives = world.stages.get(
                Degrees.class,
                row.network(),
                List.of(tally),
                () -> new Degrees(world.population, world.exposure, tally));
        return Optional.of(new RowTruth(lives, null));
    }

    @Override
    public List<Supplier<List<Factors>>> factors(World world, Analyst analyst) {
        List<Supplier<List<Factors>>> counts = new ArrayList<>();
        world.spec.networks(NetworkSpec.Model::hasTies).forEach((name, network) -> {
            TiedNetwork tied = world.tied(name, network);
            NetworkCensus answers = census(world, name, network);
            counts.add(() -> {
                FactorCensus measured = new FactorCensus(
                        world.population,
                        analyst.cells().withChildren(),
                        tied,
                        answers,
                        analyst.selectionErrors().get());
                return analyst.cells().all().stream()
                        .map(cell -> measured.factors(name, cell, world.exposure, analyst.frameSize()))
                        .toList();
            });
        });
        return counts;
    }

    @Override
    public List<SimulationCost> costs(SimulationSpec spec, ExpectedPopulation outlook, Faults faults) {
        ExpectedTieCensus expected = new ExpectedTieCensus(spec, outlook, faults);
        expected.check();
        double frame = outlook.living(spec::onFrame);
        List<SimulationCost> costs = new ArrayList<>();
        spec.networks(this::asksAbout)
                .forEach((name, network) -> costs.addAll(
                        network.model().hasTies()
                                ? expected.costs(name, network, frame)
                                : List.of(
                                        (network.model() == NetworkSpec.Model.KIN ? UnitCost.KIN_LIST : UnitCost.CIRCLE)
                                                .times(frame)
                                                .keptWhile(List.of(network, spec.violations(), spec.mechanisms())))));
        return costs;
    }
}
