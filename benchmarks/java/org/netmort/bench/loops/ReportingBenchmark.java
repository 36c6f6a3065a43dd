package org.netmort.bench.loops;

import java.util.Objects;
import java.util.function.Supplier;
import org.netmort.core.compute.Groups;
import org.netmort.instrument.network.NetworkCensus;
import org.netmort.instrument.sibling.SiblingQuestion;
import org.netmort.study.scenario.Scenario;
import org.netmort.world.fieldwork.Fieldwork;
import org.netmort.world.network.DeadTies;
import org.netmort.world.network.PersonalNetwork;
import org.netmort.world.network.TieCounts;
import org.netmort.world.population.Population;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The whole frame's answers about one network, with missed and false reports. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init")
public class ReportingBenchmark {
    @Param({"meal", "kin", "siblings"})
    public String kind;

    @Param({"10000", "100000", "1000000"})
    public int people;

    private Supplier<Record> interviews;

    @Setup
    public void prepare() {
        MealNetwork meal = new MealNetwork(people, Fixtures.DEGREE);
        Population population = meal.population();
        Scenario faulty = Fixtures.scenario(
                Fixtures.MEAL, "violations={true_positive_rate: 0.8, precision: 0.9, probe_reporting_rate: 0.9}");
        Fieldwork fieldwork = new Fieldwork(
                population, meal.frame(), faulty.worldCells(), faulty.violations(), faulty.mechanisms(), false);
        interviews = switch (kind) {
            case "meal" -> {
                TieCounts tally = meal.draw();
                Groups dead = DeadTies.draw(
                        kind,
                        meal.wiring(),
                        meal.frame(),
                        population,
                        faulty.violations(),
                        faulty.mechanisms(),
                        Fixtures.ONE_THREAD);
                yield () -> NetworkCensus.probed(kind, tally, dead, fieldwork, Fixtures.ONE_THREAD);
            }
            case "kin" -> {
                PersonalNetwork kin = PersonalNetwork.of(
                        Objects.requireNonNull(Fixtures.scenario().networks().get(kind)),
                        population,
                        population::sibships,
                        Fixtures.ONE_THREAD);
                yield () -> NetworkCensus.counted(kind, kin, true, fieldwork, Fixtures.ONE_THREAD);
            }
            default -> {
                Groups sibships = population.sibships();
                yield () -> SiblingQuestion.ask(kind, 84, sibships, fieldwork);
            }
        };
    }

    @Benchmark
    public Record reporting() {
        return interviews.get();
    }
}
