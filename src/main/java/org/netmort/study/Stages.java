package org.netmort.study;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.netmort.compute.Groups;
import org.netmort.compute.Seed;
import org.netmort.compute.Workers;
import org.netmort.config.ByCell;
import org.netmort.network.Circle;
import org.netmort.network.DeadTies;
import org.netmort.network.KnownPopulations;
import org.netmort.network.NetworkStatistics;
import org.netmort.network.Replay;
import org.netmort.network.Tally;
import org.netmort.network.Wiring;
import org.netmort.population.Frame;
import org.netmort.population.Population;
import org.netmort.reporting.Fieldwork;
import org.netmort.reporting.NetworkAnswers;
import org.netmort.scenario.NetworkSpec;
import org.netmort.scenario.Scenario;
import org.netmort.truth.Exposure;

/** The costly stages on one population, each kept until a condition changes its inputs. */
final class Stages {
    final Population population;
    final Exposure exposure;

    private final Workers workers;
    private final Consumer<String> announce;
    private final Memo<Frame> frames = new Memo<>();
    private final Memo<Wiring> wirings = new Memo<>();
    private final Memo<Streamed> streams = new Memo<>();
    private final Memo<Groups> deadTies = new Memo<>();
    private final Memo<Circle> circles = new Memo<>();
    private final Memo<NetworkAnswers> answers = new Memo<>();

    private record Streamed(Tally tally, NetworkStatistics statistics) {}

    Stages(Scenario scenario, Workers workers, Consumer<String> announce) {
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
        Wiring wiring = wirings.get(name, List.of(spec, frailtyDegree), () -> {
            announce.accept("network " + name);
            return Wiring.of(name, spec, population, frailtyDegree, workers);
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
            Tally tally = new Tally(wiring, frame, known, workers);
            return new Streamed(tally, Replay.describe(name, wiring, tally.reach(), population, workers));
        });
        Groups dead = deadTies.get(
                name,
                List.of(streamed.tally, scenario.violations().degreeRatio(), scenario.mechanisms()),
                () -> DeadTies.draw(name, wiring, frame, population, scenario, workers));
        return new TiedNetwork(wiring, streamed.tally, dead, streamed.statistics);
    }

    Circle circle(String name, NetworkSpec spec) {
        return circles.get(name, List.of(spec), () -> Circle.of(spec, population, workers));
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
