package org.netmort.bench.peers;

import java.nio.file.Path;
import java.util.List;
import org.netmort.bench.loops.MealNetwork;
import org.netmort.core.table.CsvOut;
import org.netmort.world.network.TieCounts;
import org.netmort.world.network.TieModel;
import org.netmort.world.population.Population;

/** Drawing a network of degree 100 on villages. The peer gets the villages, and the number of ties at each distance. */
final class TieWork implements Work {
    private final MealNetwork network;

    TieWork(int people) {
        network = new MealNetwork(people, 100);
    }

    @Override
    public TieCounts run() {
        return network.draw();
    }

    @Override
    public void write(Path folder) {
        Population population = network.population();
        try (CsvOut villages = CsvOut.to(folder.resolve("villages.csv"), List.of("region", "size"))) {
            for (int v = 0; v < population.geography().villages(); v++) {
                villages.number(population.geography().region()[v])
                        .number(population.firstOf(v + 1) - population.firstOf(v))
                        .endRow();
            }
        }
        TieModel.Reach reach = run().reach();
        long country = reach.ties() - reach.village() - reach.region();
        try (CsvOut ties = CsvOut.to(folder.resolve("reach.csv"), List.of("village", "region", "country"))) {
            ties.number(reach.village()).number(reach.region()).number(country).endRow();
        }
        AgreedValue.write(
                List.of(count("village", reach.village()), count("region", reach.region()), count("country", country)),
                folder);
    }

    /** The peer's count is binomial about this one. Five standard deviations raise under one false alarm in a million. */
    private static AgreedValue count(String distance, long ties) {
        return new AgreedValue(
                distance, (double) ties, 5 * Math.sqrt((double) ties), Double.NaN, Double.NaN, Double.NaN);
    }
}
