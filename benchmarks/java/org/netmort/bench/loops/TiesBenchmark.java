package org.netmort.bench.loops;

import org.netmort.world.network.TieCounts;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Drawing and tallying every tie of a mixing network. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init")
public class TiesBenchmark {
    @Param({"10000", "100000", "1000000"})
    public int people;

    private MealNetwork network;

    @Setup
    public void prepare() {
        network = new MealNetwork(people, Fixtures.DEGREE);
    }

    @Benchmark
    public TieCounts ties() {
        return network.draw();
    }
}
