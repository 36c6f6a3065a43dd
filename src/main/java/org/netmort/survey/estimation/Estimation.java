package org.netmort.survey.estimation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;
import org.netmort.core.Spelling;
import org.netmort.core.compute.Seed;
import org.netmort.core.compute.Workers;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Cells;
import org.netmort.demography.RowKey;
import org.netmort.demography.TargetDefinition;
import org.netmort.survey.Dataset;
import org.netmort.survey.Methods;
import org.netmort.survey.Survey;
import org.netmort.survey.WeightingPlan;
import org.netmort.survey.weighting.WeightingException;
import org.netmort.survey.weighting.Weights;

/** Runs the estimators on surveys, simulated or real. Immutable and thread-safe. */
public final class Estimation {
    private static final String KEY = "estimators";

    /** It starts no thread, so it needs no closing. */
    private static final Workers IN_TURN = new Workers(1);

    private final Methods methods;
    private final Cells cells;
    private final Map<String, EstimatorDefinition> known = new LinkedHashMap<>();

    /** With every estimator that can be named, in the order of the results: the built-in ones, then the plugins. */
    public Estimation(Methods methods, List<EstimatorDefinition> estimators) {
        this.methods = methods;
        this.cells = methods.cells();
        for (EstimatorDefinition estimator : estimators) {
            if (known.putIfAbsent(estimator.label(), estimator) != null) {
                throw InputException.atKey(
                        "plugins", "'" + estimator.label() + "' is a built-in estimator. Give yours another name.");
            }
        }
    }

    public List<String> names() {
        return List.copyOf(known.keySet());
    }

    /** Refuses an estimator that does not exist. Needs no data. */
    public void checkNames() {
        for (String name : methods.estimators()) {
            if (known.containsKey(name)) continue;
            throw InputException.atKey(KEY, "there is no estimator '" + name + "'. " + Spelling.suggest(name, names()));
        }
    }

    /**
     * Refuses what real data must not get past: an estimator with nothing to feed it, weights that cannot be fitted or are
     * relative. Returns the rows that would be estimated, by dataset.
     */
    public List<List<RowRecipe>> check(List<Dataset> datasets) {
        List<List<RowRecipe>> rows = rows(datasets);
        Set<String> fed = rows.stream()
                .flatMap(List::stream)
                .map(row -> row.key().estimator())
                .collect(Collectors.toSet());
        if (fed.isEmpty()) {
            throw InputException.atKey(
                    KEY, "the survey can feed none. Name the one you want, to be told what it needs.");
        }
        known.forEach((name, estimator) -> estimator.check(methods, fed.contains(name)));
        for (AgeRange span : methods.addedSpans()) {
            TargetDefinition chance = TargetDefinition.probability(span);
            if (rows.stream()
                    .flatMap(List::stream)
                    .noneMatch(row -> row.key().quantity().equals(chance))) {
                throw InputException.atKey(
                        "spans",
                        chance + " needs death rates by age and sex from age " + span.from()
                                + ", which none of these estimators gives. Run one that does, or remove the span.");
            }
        }
        if (methods.by().contains(Methods.Breakdown.AREA)
                && datasets.stream()
                        .allMatch(dataset -> dataset.survey().respondents().area() == null)) {
            throw InputException.atKey(
                    "by", "rates by area need each respondent's area. Add that column, or leave out 'area'.");
        }
        for (int d = 0; d < datasets.size(); d++) {
            for (WeightingPlan plan : datasets.get(d).weightings()) {
                checkWeights(datasets.get(d).survey(), plan, rows.get(d));
            }
        }
        return rows;
    }

    private void checkWeights(Survey survey, WeightingPlan plan, List<RowRecipe> rows) {
        Evaluation evaluation;
        try {
            evaluation = new Evaluation(methods, survey.design(), new Weights(survey, plan), rows, null);
        } catch (WeightingException e) {
            throw InputException.atKey("weighting", plan.weighting().label() + " cannot be fitted. " + e.getMessage());
        }
        for (RowRecipe row : rows) {
            if (!(row instanceof RowRecipe.Direct direct)) {
                continue;
            }
            Totals totals = evaluation.totals(direct.columns());
            String relative = direct.columns().relativeWeights(totals);
            if (!relative.isEmpty() && relative.equals(direct.obstacle().on(totals))) {
                throw InputException.atKey("frame_size", "this is missing. " + relative);
            }
        }
    }

    /** Estimates with their intervals. A row that cannot be given is NaN, with a note. */
    public Estimates run(List<Dataset> datasets, Seed seed) {
        return estimate(datasets, seed, IN_TURN);
    }

    /** The same, with each weighting of each survey as a task of its own. */
    public Estimates run(List<Dataset> datasets, Seed seed, Workers workers) {
        return estimate(datasets, seed, workers);
    }

    /** Rows that are no estimator's, under each of a dataset's weightings. Dataset d's own resamples are at {@code seed.at(d)}. */
    public List<Estimate> run(Dataset dataset, List<RowRecipe> rows, Seed seed) {
        List<Estimate> estimates = new ArrayList<>();
        dataset.weightings().forEach(plan -> estimate(dataset.survey(), plan, rows, seed, estimates));
        return List.copyOf(estimates);
    }

    /** Point estimates with no bootstrap and no bias correction, in one pass over the rows for each set of columns. */
    public Estimates points(List<Dataset> datasets) {
        return estimate(datasets, null, IN_TURN);
    }

    private Estimates estimate(List<Dataset> datasets, @Nullable Seed seed, Workers workers) {
        List<List<RowRecipe>> rows = rows(datasets);
        List<Supplier<Estimates>> tasks = new ArrayList<>();
        for (int d = 0; d < datasets.size(); d++) {
            Dataset dataset = datasets.get(d);
            List<RowRecipe> own = rows.get(d);
            Seed resamples = seed == null ? null : seed.at(d);
            for (WeightingPlan plan : dataset.weightings()) {
                tasks.add(() -> {
                    List<Estimate> estimates = new ArrayList<>();
                    double effectiveSize = estimate(dataset.survey(), plan, own, resamples, estimates);
                    return new Estimates(
                            estimates,
                            List.of(new Estimates.Weights(
                                    dataset.name(),
                                    plan.weighting().label(),
                                    dataset.survey().size(),
                                    effectiveSize)));
                });
            }
        }
        List<Estimates> parts =
                workers.map(tasks.size(), task -> tasks.get(task).get());
        return new Estimates(
                parts.stream().flatMap(part -> part.rows().stream()).toList(),
                parts.stream().flatMap(part -> part.weights().stream()).toList());
    }

    /** Adds the rows of one weighting, and returns its effective sample size. */
    private double estimate(
            Survey survey, WeightingPlan plan, List<RowRecipe> rows, @Nullable Seed seed, List<Estimate> into) {
        String label = plan.weighting().label();
        try {
            Evaluation evaluation = new Evaluation(methods, survey.design(), new Weights(survey, plan), rows, seed);
            for (RowRecipe row : rows) {
                into.add(evaluation.estimate(row, row.key().withWeighting(label)));
            }
            return evaluation.effectiveSize();
        } catch (WeightingException e) {
            double none = Double.NaN;
            String note = "The weights could not be fitted. " + e.getMessage();
            for (RowRecipe row : rows) {
                into.add(new Estimate(
                        row.key().withWeighting(label), none, none, none, none, 0, none, none, none, note));
            }
            return none;
        }
    }

    /** For each row that rests on a choice of model, up to about so many of the models. The seed is that of {@link #run}. */
    public List<RivalModels> rivalModels(List<Dataset> datasets, Seed seed, int most) {
        List<List<RowRecipe>> rows = rows(datasets);
        List<RivalModels> all = new ArrayList<>();
        for (int d = 0; d < datasets.size(); d++) {
            Survey survey = datasets.get(d).survey();
            for (RowRecipe row : rows.get(d)) {
                if (!(row instanceof RowRecipe.Modelled modelled)) continue;
                for (WeightingPlan plan : datasets.get(d).weightings()) {
                    try {
                        Evaluation evaluation = new Evaluation(
                                methods, survey.design(), new Weights(survey, plan), List.of(row), seed.at(d));
                        all.add(new RivalModels(
                                row.key().withWeighting(plan.weighting().label()), evaluation.models(modelled, most)));
                    } catch (WeightingException e) {
                        throw new IllegalStateException("The weights were checked", e);
                    }
                }
            }
        }
        return all.stream().filter(each -> !each.outcome().how().isEmpty()).toList();
    }

    /** Each dataset's rows, which are the same under all its weightings. */
    private List<List<RowRecipe>> rows(List<Dataset> datasets) {
        checkNames();
        Set<String> unfed = new LinkedHashSet<>(methods.estimators());
        List<List<RowRecipe>> all = new ArrayList<>();
        for (Dataset dataset : datasets) {
            EstimationInput source = new EstimationInput(dataset.survey(), datasets, methods, cells);
            List<RowRecipe> rows = new ArrayList<>();
            for (String name : methods.estimators().isEmpty() ? known.keySet() : methods.estimators()) {
                List<RowRecipe> own = requireNonNull(known.get(name)).rows(source);
                if (!own.isEmpty()) unfed.remove(name);
                rows.addAll(own);
                rows.addAll(Experiments.differences(dataset.survey(), own));
            }
            all.add(rows);
        }
        if (!unfed.isEmpty()) {
            String name = unfed.iterator().next();
            throw InputException.atKey(
                    KEY, name + " needs " + requireNonNull(known.get(name)).needs() + ".");
        }
        requireDistinct(datasets, all);
        return all;
    }

    private static void requireDistinct(List<Dataset> datasets, List<List<RowRecipe>> rows) {
        if (datasets.size() == 1 && datasets.get(0).weightings().size() == 1) return;
        Set<RowKey> seen = new HashSet<>();
        for (int d = 0; d < datasets.size(); d++) {
            for (WeightingPlan plan : datasets.get(d).weightings()) {
                String label = plan.weighting().label();
                for (RowRecipe row : rows.get(d)) {
                    if (seen.add(row.key().withWeighting(label))) continue;
                    throw InputException.atKey(
                            "weighting",
                            "'" + label + "' would name two sets of estimates from "
                                    + row.key().network() + ". Give one a name of its own.");
                }
            }
        }
    }
}
