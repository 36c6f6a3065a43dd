package org.netmort.study.testbed;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.netmort.core.compute.Groups;
import org.netmort.core.compute.Seed;
import org.netmort.core.compute.Workers;
import org.netmort.demography.ByCell;
import org.netmort.instrument.network.NetworkAnswers;
import org.netmort.study.scenario.Scenario;
import org.netmort.world.fieldwork.Fieldwork;
import org.netmort.world.network.DeadTies;
import org.netmort.world.network.KnownPopulations;
import org.netmort.world.network.NetworkReplay;
import org.netmort.world.network.NetworkSpec;
import org.netmort.world.network.NetworkStatistics;
import org.netmort.world.network.PersonalNetwork;
import org.netmort.world.network.TieCounts;
import org.netmort.world.network.TieModel;
import org.netmort.world.population.Frame;
import org.netmort.world.population.Population;
import org.netmort.world.truth.Exposure;

/** The costly stages on one population, each kept until a condition changes its inputs. */
final class WorldStages {
    final Population population;
    final Exposure exposure;

    private final Workers workers;
    private final Consumer<String> announce;
    private final StageCache<Frame> frames = new StageCache<>();
    private final StageCache<TieModel> wirings = new StageCache<>();
    private final StageCache<Streamed> streams = new StageCache<>();
    private final StageCache<Groups> deadTies = new StageCache<>();
    private final StageCache<PersonalNetwork> circles = new StageCache<>();
    private final StageCache<NetworkAnswers> answers = new StageCache<>();

    private record Streamed(TieCounts tally, NetworkStatistics statistics) {}

    WorldStages(Scenario scenario, Workers workers, Consumer<String> announce) {
        this.workers = workers;
        this.announce = announce;
        announce.accept("population");
        population = Population.simulate(scenario.population(), scenario.period(), new Seed(scenario.seed()), workers);
        exposure = Exposure.of(population);
    }

    Frame frame(String survey, Frame.Rule rule) {
        return frames.get(survey, List.of(rule), () -> Frame.of(population, rule));
    }

    TiedNetwork tied(String name, NetworkSpec spec, Frame frame, Scenario scenario) {
        double frailtyDegree = scenario.mechanisms().frailtyDegree();
        TieModel wiring = wirings.get(name, List.of(spec, frailtyDegree), () -> {
            announce.accept("network " + name);
            return TieModel.of(name, spec, population, frailtyDegree, workers);
        });
        ByCell probeDegree = scenario.violations().probeDegreeRatio();
        Streamed streamed = streams.get(name, List.of(wiring, frame, scenario.knownPopulations(), probeDegree), () -> {
            KnownPopulations known = KnownPopulations.draw(
                    scenario.knownPopulations(),
                    probeDegree,
                    scenario.worldCells(),
                    wiring,
                    population,
                    frame,
                    workers);
            TieCounts tally = new TieCounts(wiring, frame, known, workers);
            return new Streamed(tally, NetworkReplay.describe(name, wiring, tally.reach(), population, workers));
        });
        Groups dead = deadTies.get(
                name,
                List.of(streamed.tally, scenario.violations().degreeRatio(), scenario.mechanisms()),
                () -> DeadTies.draw(name, wiring, frame, population, scenario, workers));
        return new TiedNetwork(wiring, streamed.tally, dead, streamed.statistics);
    }

    PersonalNetwork circle(String name, NetworkSpec spec) {
        return circles.get(name, List.of(spec), () -> PersonalNetwork.of(spec, population, workers));
    }

    NetworkAnswers probed(String name, TiedNetwork network, Fieldwork fieldwork) {
        return answers.get(
                slot(name, fieldwork),
                List.of(network, fieldwork.settings()),
                () -> NetworkAnswers.probed(name, network.tally(), network.deadTies(), fieldwork, workers));
    }

    NetworkAnswers counted(String name, NetworkSpec spec, Fieldwork fieldwork) {
        return answers.get(slot(name, fieldwork), List.of(spec, fieldwork.settings()), () -> {
            announce.accept("network " + name);
            return NetworkAnswers.counted(
                    name, circle(name, spec), Objects.requireNonNullElse(spec.underFive(), true), fieldwork, workers);
        });
    }

    private static String slot(String name, Fieldwork fieldwork) {
        return name + (fieldwork.isPerfect() ? "/perfect" : "");
    }
}
