package org.netmort.study.check;

import java.util.List;
import java.util.Optional;
import org.netmort.core.Faults;
import org.netmort.core.InputException;
import org.netmort.core.compute.Workers;
import org.netmort.instrument.UnitCost;
import org.netmort.spi.Plugins;
import org.netmort.study.run.Preflight;
import org.netmort.study.scenario.Condition;
import org.netmort.study.scenario.ScenarioFile;
import org.netmort.study.testbed.Simulator;
import org.netmort.study.testbed.Workload;

/**
 * Finds all that a run would refuse, by the run's own code: its {@link Preflight}, and then as much of its building as
 * can be done quickly. The budgets are in estimated seconds, so what is built does not depend on the machine's speed.
 */
public final class Rehearsal {
    private static final double LEAST_SECONDS = 0.05;

    private final Simulator simulator;
    private double forConditions = 1.5;
    private double forSamplesNearALimit = 5;
    private int built;

    /** A sound scenario's costs, and how many of its conditions were built whole. */
    public record Outcome(Preflight work, int built) {}

    private Rehearsal(Simulator simulator) {
        this.simulator = simulator;
    }

    /** Refuses a scenario with all of its faults at once. */
    public static Outcome of(String source, List<String> overrides, Plugins plugins, Workers workers) {
        Faults faults = new Faults();
        ScenarioFile file = ScenarioFile.salvage(source, overrides, faults).orElseThrow(faults::asOne);
        String caveat = faults.isEmpty() ? "" : ScenarioFile.LEFT_OUT;
        Rehearsal rehearsal = new Rehearsal(new Simulator(workers, plugins, stage -> {}));
        Optional<Preflight> work = Optional.empty();
        try {
            work = Optional.of(Preflight.of(file, plugins, rehearsal::rehearse));
        } catch (InputException e) {
            e.faults().forEach(fault -> faults.add(fault.placed(fault.getMessage() + caveat)));
        }
        faults.throwIfAny();
        return new Outcome(work.orElseThrow(), rehearsal.built);
    }

    private void rehearse(Condition condition, Workload workload, Faults faults) {
        try {
            workload.requireMemory();
        } catch (InputException e) {
            faults.add(e);
            return;
        }
        double whole = LEAST_SECONDS + workload.coreSeconds(UnitCost.Stage::builds);
        double people = LEAST_SECONDS + workload.populationSeconds();
        if (faults.isEmpty() && whole <= forConditions) {
            forConditions -= whole;
            built++;
            faults.check(() -> simulator.build(condition.scenario()));
        } else if (workload.nearLimit() && people <= forSamplesNearALimit) {
            forSamplesNearALimit -= people;
            faults.check(() -> simulator.checkDesigns(condition.scenario()));
        }
    }
}
