package org.netmort.instrument;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.netmort.core.compute.Groups;
import org.netmort.core.compute.Rows;
import org.netmort.core.compute.Seed;
import org.netmort.core.compute.Workers;
import org.netmort.demography.ByCell;
import org.netmort.demography.Cells;
import org.netmort.sampling.Covariates;
import org.netmort.sampling.WeightingSpec;
import org.netmort.survey.Respondents;
import org.netmort.world.Mechanisms;
import org.netmort.world.Violations;
import org.netmort.world.fieldwork.Fieldwork;
import org.netmort.world.network.DeadTies;
import org.netmort.world.network.KnownPopulations;
import org.netmort.world.network.NetworkReplay;
import org.netmort.world.network.NetworkSpec;
import org.netmort.world.network.NetworkStatistics;
import org.netmort.world.network.PersonalNetwork;
import org.netmort.world.network.TieCounts;
import org.netmort.world.network.TieModel;
import org.netmort.world.network.TiedNetwork;
import org.netmort.world.population.Frame;
import org.netmort.world.population.FrameSpec;
import org.netmort.world.population.Population;
import org.netmort.world.truth.Exposure;

/** One condition's people, frames and networks, as instruments see them. Each is made when first needed. For one thread. */
public final class World {
    public final SimulationSpec spec;
    public final Population population;
    /** The lives of the reference period. */
    public final Exposure exposure;
    /** The interviews of the main frame. */
    public final Fieldwork main;
    /** Shared by the conditions that have this population. */
    public final StageCache stages;

    public final Workers workers;
    /** Is told the name of each long stage as it starts. */
    public final Consumer<String> announce;

    private final boolean perfect;

    public World(SimulationSpec spec, StageCache stages, Workers workers, Consumer<String> announce) {
        this(spec, stages, workers, announce, false);
    }

    private World(SimulationSpec spec, StageCache stages, Workers workers, Consumer<String> announce, boolean perfect) {
        this.spec = spec;
        this.stages = stages;
        this.workers = workers;
        this.announce = announce;
        this.perfect = perfect;
        population = stages.get(Population.class, "", List.of(), () -> {
            announce.accept("population");
            return Population.simulate(spec.population(), spec.period(), new Seed(spec.seed()), workers);
        });
        exposure = stages.get(Exposure.class, "", List.of(), () -> Exposure.of(population));
        main = fieldwork(
                Instrument.MAIN_SURVEY,
                spec.frame(),
                spec.violations().frameCoverage(),
                spec.survey().sampling().standsAtHubs());
    }

    /** The same people, frames and ties, with every answer right. */
    public World perfect() {
        return new World(spec, stages, workers, announce, true);
    }

    public boolean isPerfect() {
        return perfect;
    }

    /** The interviews of an instrument's own frame, or else of the main one. */
    public Fieldwork fieldwork(Instrument instrument) {
        return instrument
                .ownFrame(spec)
                .map(own -> fieldwork(instrument.surveyName(spec), own, ByCell.of(1), false))
                .orElse(main);
    }

    private Fieldwork fieldwork(String survey, FrameSpec eligible, ByCell coverage, boolean atHubs) {
        Cells cells = spec.violations().cells();
        Frame.Rule rule = new Frame.Rule(eligible.eligibility(), coverage, cells, !atHubs);
        Frame frame = stages.get(Frame.class, survey, List.of(rule), () -> Frame.of(population, rule));
        return perfect
                ? new Fieldwork(population, frame, cells, Violations.none(), Mechanisms.none(), atHubs)
                : new Fieldwork(population, frame, cells, spec.violations(), spec.mechanisms(), atHubs);
    }

    /** Everybody on a frame. */
    public Respondents respondents(Fieldwork fieldwork) {
        int[] persons = fieldwork.frame().persons();
        return new Respondents(
                Rows.pick(population.people().sex(), persons),
                workers.ints(persons.length, row -> population.people().age(persons[row])),
                fieldwork.interviewDays(),
                Covariates.of(WeightingSpec.Covariate.AREA, population, persons),
                List.of());
    }

    /** Each woman's children, the dead too. */
    public Groups sibships() {
        return stages.get(Groups.class, "sibships", List.of(), population::sibships);
    }

    /** A network that is read off families or places. */
    public PersonalNetwork circle(String name, NetworkSpec network) {
        return stages.get(
                PersonalNetwork.class,
                name,
                List.of(network),
                () -> PersonalNetwork.of(network, population, this::sibships, workers));
    }

    /** Worked out while the interviews go on, and only if wanted when there is one thread. */
    private record Described(Supplier<NetworkStatistics> statistics) {}

    /** A network of mutual ties. */
    public TiedNetwork tied(String name, NetworkSpec network) {
        Frame frame = main.frame();
        Violations dials = spec.violations();
        double frailtyDegree = spec.mechanisms().frailtyDegree();
        TieModel wiring = stages.get(TieModel.class, name, List.of(network, frailtyDegree), () -> {
            announce.accept("network " + name);
            return TieModel.of(name, network, population, frailtyDegree, workers);
        });
        ByCell probeDegree = dials.probeDegreeRatio();
        TieCounts tally =
                stages.get(TieCounts.class, name, List.of(wiring, frame, spec.knownPopulations(), probeDegree), () -> {
                    KnownPopulations known = KnownPopulations.draw(
                            spec.knownPopulations(), probeDegree, main.cells(), wiring, population, frame, workers);
                    return new TieCounts(wiring, frame, known, workers);
                });
        Described described = stages.get(
                Described.class,
                name,
                List.of(wiring),
                () -> new Described(workers.alongside(
                        () -> NetworkReplay.describe(name, wiring, tally.reach(), population.atHome(), workers))));

        Groups dead = stages.get(
                Groups.class,
                "dead ties of " + name,
                List.of(tally, dials.degreeRatio(), spec.mechanisms()),
                () -> DeadTies.draw(name, wiring, frame, population, dials, spec.mechanisms(), workers));
        return new TiedNetwork(wiring, tally, dead, described.statistics);
    }
}
