package org.netmort.study.plan;

import static org.netmort.core.Lists.grouped;
import static org.netmort.core.Lists.mapped;
import static org.netmort.core.Lists.where;
import static org.netmort.core.Numbers.given;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.netmort.core.InputException;
import org.netmort.core.compute.Workers;
import org.netmort.core.page.Prose;
import org.netmort.demography.TargetDefinition;
import org.netmort.spi.Plugins;
import org.netmort.study.scenario.Condition;
import org.netmort.study.scenario.PlanSpec;
import org.netmort.study.scenario.Scenario;
import org.netmort.study.scenario.ScenarioFile;
import org.netmort.study.testbed.Census;
import org.netmort.study.testbed.ResizableSurveys;
import org.netmort.study.testbed.Simulator;
import org.netmort.study.testbed.Workload;

/** Searches every design that a scenario's plan allows, and confirms the best for each survey and recall period. */
public final class Planner {
    private static final int MOST_CONDITIONS = 24;
    private static final int FEWEST_REPLICATES = 100;
    /** About what the first search of one design draws. */
    private static final int ROUGH_SURVEYS = 150;

    private static final double LONG_SECONDS = 20;

    private final Workers workers;
    private final Plugins plugins;
    private final Consumer<String> progress;
    private final Simulator simulator;

    /** The consumer hears a line as each long step starts. */
    public Planner(Workers workers, Plugins plugins, Consumer<String> progress) {
        this.workers = workers;
        this.plugins = plugins;
        this.progress = progress;
        simulator = new Simulator(workers, plugins, stage -> {});
    }

    public Plans plan(ScenarioFile file) {
        List<Condition> all = file.conditions();
        if (all.size() > MOST_CONDITIONS) {
            String problem = "each condition gets a plan of its own, and " + all.size() + " are more than the "
                    + MOST_CONDITIONS + " allowed. Sweep fewer values, or drop the sweep with --set sweep={}.";
            throw file.settings().locate(InputException.atKey("sweep", problem));
        }
        for (Condition condition : all) {
            for (RecallVariant variant : condition.locating(() -> RecallVariant.of(condition, spec(condition)))) {
                condition.locating(() -> {
                    Workload.of(variant.scenario(), plugins).requireMemory();
                    return variant;
                });
            }
        }
        file.profilesRead().forEach(progress);
        file.graphsRead().forEach(progress);
        return new Plans(file.name(), mapped(all, each -> each.locating(() -> plan(each, all.size()))));
    }

    private static PlanSpec spec(Condition condition) {
        return Objects.requireNonNullElseGet(condition.scenario().plan(), PlanSpec::usual);
    }

    private Plan plan(Condition condition, int conditions) {
        PlanSpec spec = spec(condition);
        List<DesignChoice> choices = new ArrayList<>();
        List<RecallVariant> variants = calibrated(RecallVariant.of(condition, spec), spec);
        for (RecallVariant variant : variants) {
            progress.accept("Simulating the population"
                    + (condition.swept().isEmpty() ? "." : " for " + condition.label() + "."));
            ResizableSurveys world = simulator.resizable(variant.scenario());
            Census census = world.census();
            List<PlannedMethod> methods = RowSelection.methods(spec, variant.scenario(), census);
            TargetDefinition quantity = methods.get(0).key().quantity();
            if (!choices.isEmpty() && !choices.get(0).method().key().quantity().equals(quantity)) {
                throw InputException.atKey(
                        "plan.quantity",
                        "the recall periods do not all allow the same quantity. Name one, or raise population.size.");
            }
            requireClusters(spec, methods);
            Goal goal = Goal.of(spec, variant.scenario(), quantity);
            if (choices.isEmpty() && condition.number() == 1) {
                announce(spec, variant.scenario(), census.people(), methods, variants.size() * conditions);
            }
            for (List<PlannedMethod> own :
                    grouped(methods, PlannedMethod::source).values()) {
                choices.addAll(compare(spec, goal, variant, world, own));
            }
        }
        Plan plan = new Plan(condition, spec, List.copyOf(choices));
        if (!plan.best().wasSimulated()) {
            DesignChoice refused = choices.stream()
                    .filter(choice -> choice.status() == SearchResult.Status.NOT_POSSIBLE)
                    .findFirst()
                    .orElseThrow();
            throw InputException.atKey(
                    "plan",
                    "not even the smallest design can be drawn. " + refused.whyNot()
                            + " The plan's own keys for this are per_cluster, clusters and min_clusters.");
        }
        return plan;
    }

    /** Warns of a long wait. Every population is taken to cost what the first does, at the scenario's own sample size. */
    private void announce(
            PlanSpec spec, Scenario scenario, Census.Totals people, List<PlannedMethod> methods, int populations) {
        long designs = (long) populations
                * methods.stream()
                        .mapToInt(method -> SampleSizeSteps.of(method.source(), spec, scenario, people)
                                .size())
                        .sum();
        // The best design in each population gets a closer line and a confirmation.
        double surveys = (double) designs * ROUGH_SURVEYS
                + 2.0 * populations * Math.max(FEWEST_REPLICATES, scenario.replicates());
        // A replicate of the scenario is analysed under every weighting, and a design's survey under one.
        double replicate = Workload.of(scenario, plugins).coreSeconds(stage -> !stage.builds()) / scenario.replicates();
        double seconds = surveys * replicate / scenario.weighting().size() / workers.threads();
        if (seconds < LONG_SECONDS) {
            return;
        }
        progress.accept("Searching " + Prose.count(designs, "design") + " takes roughly " + Prose.duration(seconds)
                + " on " + Prose.count(workers.threads(), "core")
                + ", or longer if the answer is a larger survey than the scenario's.");
        progress.accept("For a quicker answer, "
                + (methods.size() > 1 ? "compare fewer with --network, --weighting or --estimator, or " : "")
                + "lower replicates or bootstrap with --set.");
    }

    /** All recall periods share one level of mortality, which is set on the first. */
    private List<RecallVariant> calibrated(List<RecallVariant> variants, PlanSpec spec) {
        Double expected = spec.expected();
        if (expected == null) {
            return variants;
        }
        progress.accept("Scaling mortality to give " + given(expected) + ".");
        List<String> changes = Calibration.changes(expected, variants.get(0), variant -> {
            Census census = simulator.build(variant.scenario()).census();
            List<PlannedMethod> methods = RowSelection.methods(spec, variant.scenario(), census);
            return where(methods, method -> method.hopeless().isEmpty()).get(0);
        });
        return mapped(variants, variant -> variant.with(changes));
    }

    /** Refuses keys that would silently do nothing. */
    private static void requireClusters(PlanSpec spec, List<PlannedMethod> methods) {
        if (methods.stream().anyMatch(method -> method.source().written().clusters() > 0)) {
            return;
        }
        boolean travels =
                methods.stream().anyMatch(method -> method.source().written().places() > 0);
        String key = !spec.perCluster().isEmpty()
                ? "per_cluster"
                : !spec.clusters().isEmpty()
                        ? "clusters"
                        : spec.costs().cluster() > 0 && !travels ? "costs.cluster" : "";
        if (!key.isEmpty()) {
            throw InputException.atKey(
                    "plan." + key,
                    "this survey's design has no clusters. Remove this, or set survey.design to two-stage.");
        }
    }

    /** The designs of one survey in one population. */
    private List<DesignChoice> compare(
            PlanSpec spec, Goal goal, RecallVariant variant, ResizableSurveys world, List<PlannedMethod> methods) {
        Census.Totals people = world.census().people();
        List<DesignChoice> choices = new ArrayList<>();
        List<Search> searches = new ArrayList<>();
        int replicates = Math.max(FEWEST_REPLICATES, variant.scenario().replicates());
        for (PlannedMethod method : methods) {
            Search.Trials trials = new SimulatedTrials(world, workers, plugins, variant, method);
            for (SampleSizeSteps ladder : SampleSizeSteps.of(method.source(), spec, variant.scenario(), people)) {
                Search search = new Search(goal, method.rows(), ladder, trials, replicates);
                SearchResult none = SearchResult.none(
                        SearchResult.Status.NO_ESTIMATE,
                        "No estimate of " + method.hopeless().orElse(""));
                DesignChoice choice = new DesignChoice(goal, variant, people, method, ladder, spec.costs(), none);
                if (method.hopeless().isEmpty()) {
                    progress.accept("Searching: " + choice.label() + ".");
                    choice = choice.with(search.rough());
                }
                searches.add(search);
                choices.add(choice);
            }
        }
        // A closer look can put another design ahead, which then gets one too.
        for (DesignChoice best = DesignChoice.best(choices);
                best.status() == SearchResult.Status.ROUGH;
                best = DesignChoice.best(choices)) {
            progress.accept("Confirming: " + best.label() + ".");
            int index = choices.indexOf(best);
            choices.set(index, best.with(searches.get(index).confirmed()));
        }
        return choices;
    }
}
