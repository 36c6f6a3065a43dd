package org.netmort.study.plan;

import static org.netmort.core.Lists.mapped;
import static org.netmort.core.Lists.where;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.netmort.core.InputException;
import org.netmort.core.compute.Seed;
import org.netmort.core.compute.Workers;
import org.netmort.spi.Plugins;
import org.netmort.study.Catalogue;
import org.netmort.study.scenario.Scenario;
import org.netmort.study.testbed.ResizableSurveys;
import org.netmort.survey.Dataset;
import org.netmort.survey.estimation.Estimate;
import org.netmort.survey.estimation.Estimation;

/** Trials in a simulated world, which is built once and only sampled anew for each size. */
final class SimulatedTrials implements Search.Trials {
    private final ResizableSurveys world;
    private final Workers workers;
    private final RecallVariant variant;
    private final PlannedMethod method;
    private final Estimation estimation;
    private final Seed seed;
    private int used;

    SimulatedTrials(
            ResizableSurveys world, Workers workers, Plugins plugins, RecallVariant variant, PlannedMethod method) {
        this.world = world;
        this.workers = workers;
        this.variant = variant;
        this.method = method;
        estimation = Catalogue.estimation(
                variant.with(List.of("estimators=['" + method.key().estimator().replace("'", "''") + "']"))
                        .scenario()
                        .methods(),
                plugins);
        seed = new Seed(variant.scenario().seed())
                .at("plan")
                .at(variant.scenario().population().draw());
    }

    @Override
    public Optional<String> refusal(SizedSurvey.Size size) {
        Scenario scenario = sized(size);
        try {
            world.at(scenario, method::narrow);
            return Optional.empty();
        } catch (InputException e) {
            return Optional.of(e.problem());
        }
    }

    @Override
    public List<List<Estimate>> survey(SizedSurvey.Size size, int count) {
        Function<Seed, List<Dataset>> surveys = world.at(sized(size), method::narrow);
        int first = used;
        used += count;
        return workers.map(count, i -> {
            Seed own = seed.at(first + i);
            List<Estimate> all =
                    estimation.run(surveys.apply(own), own.at("bootstrap")).rows();
            return mapped(
                    method.rows(),
                    row -> where(all, found -> found.key().equals(row.key())).get(0));
        });
    }

    private Scenario sized(SizedSurvey.Size size) {
        return variant.with(method.source().assignments(size)).scenario();
    }
}
