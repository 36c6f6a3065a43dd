package org.netmort.study.testbed;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.netmort.core.compute.Workers;
import org.netmort.core.table.CsvOut;
import org.netmort.demography.Sex;
import org.netmort.instrument.World;
import org.netmort.world.network.NetworkSpec;
import org.netmort.world.network.PersonalNetwork;
import org.netmort.world.network.TiedNetwork;
import org.netmort.world.population.Frame;
import org.netmort.world.population.People;
import org.netmort.world.population.Population;

/** Writes the living, the period's dead and the ties among them, replayed from the seed. People are numbered from 1. */
final class NetworkFiles {
    private final Population population;
    private final Frame frame;
    private final List<Consumer<CsvOut>> networks = new ArrayList<>();

    NetworkFiles(World world) {
        population = world.population;
        frame = world.main.frame();
        world.spec.networks().forEach((name, spec) -> {
            if (spec.model().hasTies()) {
                TiedNetwork network = world.tied(name, spec);
                networks.add(out -> writeTies(name, network, out));
            } else {
                PersonalNetwork circle = world.circle(name, spec);
                boolean mutual =
                        spec.model() == NetworkSpec.Model.SIBLINGS || spec.model() == NetworkSpec.Model.HOUSEHOLD;
                networks.add(out -> writeCircles(name, circle, mutual, out));
            }
        });
    }

    void write(Path folder) {
        People people = population.people();
        try (CsvOut out = CsvOut.to(
                folder.resolve("people.csv"),
                List.of("id", "sex", "age", "died", "in_frame", "household", "village", "region", "days_lived"))) {
            for (int p = 0; p < population.housed(); p++) {
                if (!isListed(p)) {
                    continue;
                }
                out.number(p + 1L)
                        .text(Sex.of(people.sex()[p]).label())
                        .number(people.age(p))
                        .number(people.isAlive(p) ? 0 : 1)
                        .number(frame.includes(p) ? 1 : 0)
                        .number(people.household()[p] + 1L)
                        .number(people.village()[p] + 1L)
                        .number(population.region(p) + 1L)
                        .number(Math.min(0L, people.death()[p]) - people.birth()[p])
                        .endRow();
            }
        }
        try (CsvOut out = CsvOut.to(folder.resolve("ties.csv"), List.of("network", "a", "b"))) {
            networks.forEach(network -> network.accept(out));
        }
    }

    private boolean isListed(int person) {
        return person < population.living() || (population.diedInPeriod(person) && !population.isAbroad(person));
    }

    private void writeTies(String name, TiedNetwork network, CsvOut out) {
        try (Workers inOrder = new Workers(1)) {
            network.wiring().stream(inOrder, (from, to, count) -> {
                for (int k = 0; k < count; k++) {
                    tie(out, name, from[k], to[k]);
                }
            });
        }
        for (int k = 0; k < network.deadTies().count(); k++) {
            int dead = population.living() + k;
            for (int other : network.deadTies().members(k)) {
                if (isListed(dead) && other < dead) {
                    tie(out, name, other, dead);
                }
            }
        }
    }

    /** Where ties need not be mutual, a row says that a would name b. */
    private void writeCircles(String name, PersonalNetwork circle, boolean mutual, CsvOut out) {
        for (int p = 0; p < population.living(); p++) {
            int person = p;
            circle.visit(person, (member, distant) -> {
                if (isListed(member) && (!mutual || person < member)) {
                    tie(out, name, person, member);
                }
            });
        }
    }

    private static void tie(CsvOut out, String network, int a, int b) {
        out.text(network).number(a + 1L).number(b + 1L).endRow();
    }
}
