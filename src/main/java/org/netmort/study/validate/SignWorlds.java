package org.netmort.study.validate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.netmort.core.Lists;
import org.netmort.core.compute.Seed;
import org.netmort.spi.Plugins;
import org.netmort.study.scenario.Scenario;
import org.netmort.study.testbed.Simulator;
import org.netmort.study.testbed.Target;
import org.netmort.study.validate.SignTable.Change;
import org.netmort.study.validate.SignTable.Compared;
import org.netmort.study.validate.SignTable.Reading;
import org.netmort.study.validate.SignTable.Unit;
import org.netmort.survey.Dataset;
import org.netmort.survey.estimation.Estimate;
import org.netmort.world.population.Population;
import org.netmort.world.truth.Exposure;

/** Takes the readings of a table of signs. Each scenario is built once, however many rows share it. */
final class SignWorlds {
    /**
     * How far a change moved a reading.
     *
     * @param ratio after over before
     * @param error the standard error of its log, were the two counts behind it independent and Poisson
     */
    record Shift(double ratio, double error) {}

    private final ValidationWorlds lab;
    private final SignTable table;
    private final Simulator simulator;
    private final Map<Scenario, List<Estimate>> censuses = new HashMap<>();
    private final Map<Scenario, List<Target>> targets = new HashMap<>();
    private final Map<Object, Exposure> lives = new HashMap<>();
    private final Map<List<String>, Scenario> scenarios = new HashMap<>();

    SignWorlds(ValidationWorlds lab, SignTable table) {
        this.lab = lab;
        this.table = table;
        simulator = new Simulator(lab.workers(), Plugins.none(), stage -> {});
    }

    Shift shift(Change change, Reading reading) {
        Scenario before = scenario(table.before(change));
        Scenario after = scenario(table.after(change));
        double first = value(before, change, reading);
        return new Shift(
                value(after, change, reading) / first,
                Math.sqrt(1 / count(before, change, reading) + 1 / count(after, change, reading)));
    }

    private Scenario scenario(List<String> changes) {
        return scenarios.computeIfAbsent(
                changes, unused -> lab.scenario(table.world().inline(), changes));
    }

    /** A reading with no rows gives 0 over 0, which fails any comparison. */
    private double value(Scenario scenario, Change change, Reading reading) {
        if (change.of() == Compared.ESTIMATE) {
            return Across.sum(census(scenario, reading), Estimate::estimate);
        }
        List<Target> all = targets.computeIfAbsent(
                scenario, key -> simulator.build(key).census().targets());
        return Across.sum(Lists.where(all, row -> reading.reads(row.key())), row -> row.estimand() / row.truth());
    }

    /** An estimand has no reports to count. */
    private double count(Scenario scenario, Change change, Reading reading) {
        if (change.chance() == Unit.REPORTS && change.of() == Compared.ESTIMATE) {
            return Across.sum(census(scenario, reading), Estimate::deaths);
        }
        return lives.computeIfAbsent(
                        Simulator.populationKey(scenario),
                        unused -> Exposure.of(Population.simulate(
                                scenario.population(), scenario.period(), new Seed(scenario.seed()), lab.workers())))
                .deaths(null, reading.ages());
    }

    private List<Estimate> census(Scenario scenario, Reading reading) {
        return Lists.where(censuses.computeIfAbsent(scenario, this::estimate), row -> reading.reads(row.key()));
    }

    private List<Estimate> estimate(Scenario scenario) {
        Seed seed = new Seed(scenario.seed());
        List<Dataset> answers = simulator.surveys(scenario).apply(seed);
        return lab.estimators().estimate(scenario.methods(), answers, seed).rows();
    }
}
