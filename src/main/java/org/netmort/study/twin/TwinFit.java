package org.netmort.study.twin;

import static org.netmort.core.Lists.mapped;
import static org.netmort.core.Lists.where;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.netmort.core.InputException;
import org.netmort.core.Numbers;
import org.netmort.core.compute.Seed;
import org.netmort.core.compute.Workers;
import org.netmort.demography.RowKey;
import org.netmort.spi.Plugins;
import org.netmort.study.Catalogue;
import org.netmort.study.estimate.Findings;
import org.netmort.study.estimate.StartingScenario;
import org.netmort.study.run.Preflight;
import org.netmort.study.scenario.Scenario;
import org.netmort.study.scenario.ScenarioFile;
import org.netmort.study.testbed.Simulator;
import org.netmort.study.wording.RowNames;
import org.netmort.survey.Dataset;
import org.netmort.survey.estimation.Estimate;
import org.netmort.survey.estimation.Estimation;
import org.netmort.survey.statistics.Cause;
import org.netmort.survey.statistics.Inversion;
import org.netmort.survey.statistics.Statistic;

/**
 * Fits a twin by matching moments. Each round simulates surveys from the scenario as it would be written, with the same
 * random numbers, and moves every cause as far as its statistics ask. Their spread between those surveys says how far to
 * trust them. The fit never sees a standard error.
 */
public final class TwinFit {
    private static final int SURVEYS_IN_ROUND = 60;
    private static final int SURVEYS_IN_TEST = 400;
    private static final int RESAMPLES_IN_TEST = 100;
    private static final Cause MORTALITY = Cause.level("population.mortality.scale", 1, 0.05, 10);

    /** Any change to the world shifts how clusters are shared out, so the design is settled last, in the finished world. */
    private static final List<Round> ROUNDS = List.of(
            new Round(true, key -> true),
            new Round(true, key -> true),
            new Round(true, key -> true),
            new Round(true, key -> true),
            new Round(false, key -> true),
            new Round(false, key -> !DesignMeasures.movesInJumps(key)),
            new Round(false, DesignMeasures::isOfDesign),
            new Round(false, key -> DesignMeasures.isOfDesign(key) && !DesignMeasures.movesInJumps(key)));

    private final Findings findings;
    private final Plugins plugins;
    private final Workers workers;
    private final Consumer<String> progress;
    private final Simulator simulator;
    private final StartingScenario start;
    private final TwinScenario writer;
    private final Seed seed;
    private final Pairing pairing;
    private final Map<String, Double> real = new HashMap<>();
    private final List<FittedKey> unfitted;

    /** A round of the fit, in the modest world or the full one, and the keys that it may move. */
    private record Round(boolean modest, Predicate<String> moves) {}

    /** What one simulated survey gave. Its estimates are under the keys of the real ones. */
    private record Measured(Map<String, Statistic> statistics, Map<RowKey, Estimate> estimates) {}

    /** The listener hears of each step as it starts. */
    public TwinFit(Findings findings, Plugins plugins, Workers workers, Consumer<String> progress) {
        this.findings = findings;
        this.plugins = plugins;
        this.workers = workers;
        this.progress = progress;
        simulator = new Simulator(workers, plugins, stage -> {});
        start = new StartingScenario(findings);
        writer = new TwinScenario(findings, start);
        seed = new Seed(findings.loaded().analysis().seed()).at("twin");
        // One survey of the starting world shows which answers it gives, and which causes they have.
        Scenario first = scenario(List.of(), writer.modestSize());
        List<Dataset> example = surveys(first).apply(seed);
        pairing = new Pairing(findings.datasets(), start, first, example);
        Map<RowKey, Estimate> estimates = new HashMap<>();
        findings.estimates().rows().forEach(row -> estimates.put(row.key(), row));
        withLevel(pairing.ofReal(findings.datasets()), estimates).forEach((name, each) -> real.put(name, each.value()));
        Map<String, FittedKey> causes = new LinkedHashMap<>();
        withLevel(pairing.ofSimulated(example), estimates).values().stream()
                .flatMap(statistic -> Stream.ofNullable(statistic.cause()))
                .forEach(cause -> causes.putIfAbsent(
                        cause.key(),
                        FittedKey.unfitted(cause, start.number(cause.key()).orElse(cause.usual()))));
        unfitted = List.copyOf(causes.values());
    }

    /** The twin, with its test. */
    public Twin twin() {
        List<FittedKey> keys = fit();
        progress.accept("Testing the twin on " + SURVEYS_IN_TEST + " new surveys.");
        List<Measured> surveys = simulate(scenario(keys, writer.size()), seed.at("test"), SURVEYS_IN_TEST, true);
        List<Likeness> statistics =
                new ArrayList<>(mapped(measurable(surveys), statistic -> likeness(statistic, surveys)));
        List<Map<RowKey, Estimate>> estimates = mapped(surveys, Measured::estimates);
        // A real survey may answer further questions, whose rows the simulated one does not have.
        List<Estimate> tested = where(
                Precision.tested(findings), row -> estimates.stream().anyMatch(each -> each.containsKey(row.key())));
        for (Estimate row : where(tested, row -> row.key().quantity().isRisk())) {
            String name = RowNames.method(row.key()) + ": " + RowNames.heading(row.key());
            statistics.add(Likeness.of(name, true, row.estimate(), Precision.estimates(row.key(), estimates)));
        }
        return new Twin(
                findings.loaded().title(),
                writer.text(keys),
                keys,
                statistics,
                Precision.of(tested, estimates),
                SURVEYS_IN_TEST);
    }

    /** The text of its scenario alone, untested. */
    public String scenario() {
        return writer.text(fit());
    }

    private List<FittedKey> fit() {
        List<FittedKey> keys = unfitted;
        for (int r = 0; r < ROUNDS.size(); r++) {
            Round round = ROUNDS.get(r);
            if (keys.stream().map(FittedKey::key).noneMatch(round.moves)) continue;
            int people = round.modest ? writer.modestSize() : writer.size();
            progress.accept("Fitting, round " + (r + 1) + " of " + ROUNDS.size() + ": " + SURVEYS_IN_ROUND
                    + " surveys of " + Numbers.count(people) + " people.");
            keys = moved(keys, simulate(scenario(keys, people), seed, SURVEYS_IN_ROUND, false), round.moves);
        }
        return keys;
    }

    private List<FittedKey> moved(List<FittedKey> keys, List<Measured> surveys, Predicate<String> moves) {
        Map<String, Double> values = new HashMap<>();
        keys.forEach(key -> values.put(key.key(), key.value()));
        ToDoubleFunction<String> fitted = key -> values.getOrDefault(key, Double.NaN);
        Map<String, List<FittedKey.Reading>> readings = new HashMap<>();
        for (Statistic statistic : measurable(surveys)) {
            Cause cause = statistic.cause();
            Inversion inversion = statistic.inversion();
            if (cause == null || inversion == null) continue;
            Likeness found = likeness(statistic, surveys);
            double change = inversion.change(found.simulated(), found.survey(), fitted);
            double noise = inversion.change(found.simulated(), found.simulated() + found.sd(), fitted);
            if (Double.isFinite(change) && Double.isFinite(noise)) {
                readings.computeIfAbsent(cause.key(), key -> new ArrayList<>())
                        .add(new FittedKey.Reading(statistic.name(), change, noise));
            }
        }
        return mapped(
                keys, key -> !moves.test(key.key()) ? key : key.given(readings.getOrDefault(key.key(), List.of())));
    }

    /** The statistics that the real survey gives too. */
    private List<Statistic> measurable(List<Measured> surveys) {
        return where(
                surveys.get(0).statistics.values(),
                statistic -> Double.isFinite(real.getOrDefault(statistic.name(), Double.NaN)));
    }

    private Likeness likeness(Statistic statistic, List<Measured> surveys) {
        double[] simulated = surveys.stream()
                .flatMap(survey -> Stream.ofNullable(survey.statistics.get(statistic.name())))
                .mapToDouble(Statistic::value)
                .toArray();
        return Likeness.of(
                statistic.name(), statistic.fitted(), real.getOrDefault(statistic.name(), Double.NaN), simulated);
    }

    private List<Measured> simulate(Scenario scenario, Seed from, int count, boolean withErrors) {
        Function<Seed, List<Dataset>> draw = surveys(scenario);
        Estimation estimation = Catalogue.estimation(scenario.methods(), plugins);
        Map<RowKey, RowKey> realKeys = new HashMap<>();
        findings.estimates().rows().forEach(row -> realKeys.put(pairing.simulated(row.key()), row.key()));
        return workers.map(count, i -> {
            List<Dataset> datasets = draw.apply(from.at(i));
            Map<RowKey, Estimate> estimates = new HashMap<>();
            (withErrors ? estimation.run(datasets, from.at(i).at("bootstrap")) : estimation.points(datasets))
                    .rows()
                    .forEach(row -> estimates.put(realKeys.getOrDefault(row.key(), row.key()), row));
            return new Measured(withLevel(pairing.ofSimulated(datasets), estimates), estimates);
        });
    }

    /** Adds the deaths that these rates would give on the real survey's exposure, over the deaths that it had. */
    private Map<String, Statistic> withLevel(List<Statistic> statistics, Map<RowKey, Estimate> estimates) {
        double deaths = 0;
        double expected = 0;
        for (Estimate row : start.ratesTaken()) {
            Estimate own = estimates.get(row.key());
            if (own == null || !Double.isFinite(own.estimate())) continue;
            deaths += row.deaths();
            expected += row.deaths() * own.estimate() / row.estimate();
        }
        Map<String, Statistic> named = new LinkedHashMap<>();
        statistics.forEach(statistic -> named.put(statistic.name(), statistic));
        Statistic level =
                Statistic.fitted("level of the death rates", expected / deaths, MORTALITY, Inversion.power(1));
        named.put(level.name(), level);
        return named;
    }

    private Scenario scenario(List<FittedKey> keys, int people) {
        try {
            ScenarioFile file = ScenarioFile.parse(
                    writer.text(keys), "population.size=" + people, "bootstrap=" + RESAMPLES_IN_TEST);
            return Preflight.of(file, plugins).requireMemory().file().first();
        } catch (InputException e) {
            throw unlike(e);
        }
    }

    private Function<Seed, List<Dataset>> surveys(Scenario scenario) {
        try {
            return simulator.surveys(scenario);
        } catch (InputException e) {
            throw unlike(e);
        }
    }

    private static InputException unlike(InputException cause) {
        return new InputException("No twin can be fitted, as a world like this survey's cannot be simulated: "
                + cause.getMessage() + " 'netmort estimate' writes a scenario that you can edit by hand.");
    }
}
