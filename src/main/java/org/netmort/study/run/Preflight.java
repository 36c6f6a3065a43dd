package org.netmort.study.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.netmort.core.Faults;
import org.netmort.core.InputException;
import org.netmort.core.folder.Provenance;
import org.netmort.spi.Plugins;
import org.netmort.study.scenario.Condition;
import org.netmort.study.scenario.ScenarioFile;
import org.netmort.study.testbed.Workload;

/** A scenario that has passed every check that needs no simulation, with the cost of each of its conditions. */
public record Preflight(ScenarioFile file, List<Workload> workloads) {
    public static Preflight of(ScenarioFile file, Plugins plugins) {
        return of(file, plugins, (condition, workload, faults) -> {});
    }

    /** A further test of each condition whose cost is known, given the faults found in it so far. */
    @FunctionalInterface
    public interface Test {
        void apply(Condition condition, Workload workload, Faults faults);
    }

    public static Preflight of(ScenarioFile file, Plugins plugins, Test further) {
        Faults all = new Faults();
        List<Workload> workloads = new ArrayList<>();
        Workload.Outlooks outlooks = new Workload.Outlooks();
        for (Condition condition : file.conditions()) {
            all.attempt(() -> condition.locating(() -> {
                        Faults own = new Faults();
                        Optional<Workload> workload = Workload.of(condition.scenario(), plugins, outlooks, own);
                        workload.ifPresent(cost -> further.apply(condition, cost, own));
                        own.throwIfAny();
                        return workload.orElseThrow();
                    }))
                    .ifPresent(workloads::add);
        }
        try {
            Expectations.check(file, plugins);
        } catch (InputException e) {
            all.add(file.settings().locate(e));
        }
        all.throwIfAny();
        return new Preflight(file, List.copyOf(workloads));
    }

    /** Refuses a scenario with a condition that this machine cannot hold. */
    public Preflight requireMemory() {
        return requireMemory(Shard.WHOLE);
    }

    /** The same for one shard's conditions. */
    public Preflight requireMemory(Shard shard) {
        for (ReplicateRange part : shard.parts(file)) {
            Workload workload = workloads.get(part.condition().number() - 1);
            part.condition().locating(() -> {
                workload.requireMemory();
                return workload;
            });
        }
        return this;
    }

    /** The record for run.json of a command that works on this scenario. */
    public Provenance provenance(String command, List<Path> pluginJars) {
        return Provenance.of(command, file.first().seed())
                .option("name", file.name())
                .input(file.first(), file.folder())
                .files(Stream.concat(
                                workloads.stream().flatMap(workload -> workload.inputFiles().stream()),
                                pluginJars.stream())
                        .toList());
    }

    public int populations() {
        return Shard.populations(file).size();
    }

    public static long surveys(ScenarioFile file) {
        return file.conditions().stream()
                .mapToLong(condition -> condition.scenario().replicates())
                .sum();
    }

    /** The memory that the largest condition needs. */
    public long bytes() {
        return workloads.stream().mapToLong(Workload::bytes).max().orElse(0);
    }

    /** The time on one core if no condition reused another's stages. */
    public double coreSeconds() {
        return workloads.stream().mapToDouble(Workload::coreSeconds).sum();
    }
}
