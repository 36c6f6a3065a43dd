package org.netmort.survey.estimation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmort.core.compute.Seed;
import org.netmort.demography.RowKey;
import org.netmort.survey.Design;
import org.netmort.survey.Methods;
import org.netmort.survey.Survey;
import org.netmort.survey.estimation.Intervals.Interval;
import org.netmort.survey.estimation.Intervals.Precision;
import org.netmort.survey.estimation.ResampledEstimate.Counts;
import org.netmort.survey.weighting.WeightingException;
import org.netmort.survey.weighting.Weights;

/** Works out the rows of one survey under one weighting. */
final class Evaluation {
    private final Methods methods;
    private final Design design;
    private final Weights.Moments moments;
    private final IdentityHashMap<RespondentColumns, ClusterTotals> byCluster = new IdentityHashMap<>();
    private final IdentityHashMap<RespondentColumns, Totals> totals = new IdentityHashMap<>();
    private final IdentityHashMap<RespondentColumns, double[][]> resampled = new IdentityHashMap<>();
    private final IdentityHashMap<RowRecipe.Direct, ResampledEstimate> shared = new IdentityHashMap<>();
    private final IdentityHashMap<RespondentColumns, Integer> secondDegreesOfFreedom = new IdentityHashMap<>();
    private final @Nullable Intervals intervals;
    private final String whyNoInterval;
    /** Holds the resamples of a row that no other row needs, since fresh memory costs more than the arithmetic. */
    private final double[] scratch;

    /** With no seed there are point estimates only. */
    Evaluation(Methods methods, Design design, Weights weights, List<RowRecipe> rows, @Nullable Seed seed)
            throws WeightingException {
        this(
                methods,
                design,
                weights,
                seed,
                rows.stream()
                        .flatMap(row -> row.parts().stream())
                        .map(RowRecipe.Direct::columns)
                        .toList());
    }

    private Evaluation(
            Methods methods, Design design, Weights weights, @Nullable Seed seed, List<RespondentColumns> wanted)
            throws WeightingException {
        this.methods = methods;
        this.design = design;
        moments = weights.moments();
        int resamples = seed == null ? 0 : methods.bootstrap();
        int degreesOfFreedom = resamples == 0 ? 0 : ClusterDraws.degreesOfFreedom(design);
        whyNoInterval =
                resamples > 0 && degreesOfFreedom == 0 ? "No interval: no stratum has two clusters to resample." : "";
        Bootstrap bootstrap =
                seed == null || degreesOfFreedom == 0 ? null : new Bootstrap(design, weights, resamples, seed);
        scratch = new double[resamples];
        tally(wanted, weights, bootstrap);
        intervals = bootstrap == null ? null : new Intervals(methods, bootstrap.firstFailure());
        for (RespondentColumns each : wanted) {
            if (each instanceof JoinedColumns joined && !totals.containsKey(joined)) {
                join(joined, seed == null || bootstrap == null ? null : seed.at("second sample"));
            }
        }
    }

    private void tally(List<RespondentColumns> wanted, Weights weights, @Nullable Bootstrap bootstrap) {
        List<RespondentColumns> order = new ArrayList<>();
        for (RespondentColumns each : wanted) {
            RespondentColumns columns = each instanceof JoinedColumns joined ? joined.first() : each;
            if (totals.containsKey(columns)) {
                continue;
            }
            ClusterTotals table = bootstrap == null ? null : bootstrap.emptyTable(columns);
            totals.put(columns, Totals.of(columns, design.size(), weights, moments, table));
            order.add(columns);
            if (table != null) {
                byCluster.put(columns, table);
            }
        }
        if (bootstrap != null) {
            List<double[][]> results =
                    bootstrap.run(order.stream().map(byCluster::get).toList());
            for (int i = 0; i < order.size(); i++) {
                resampled.put(order.get(i), results.get(i));
            }
        }
    }

    /** Sets a second sample's totals and resamples beside this one's. */
    private void join(JoinedColumns columns, @Nullable Seed seed) throws WeightingException {
        Survey survey = columns.sample().survey();
        Weights weights = new Weights(survey, columns.sample().weightings().get(0));
        Evaluation other = new Evaluation(methods, survey.design(), weights, seed, List.of(columns.second()));
        totals.put(columns, totals(columns.first()).followedBy(other.totals(columns.second())));
        secondDegreesOfFreedom.put(columns, ClusterDraws.degreesOfFreedom(survey.design()));
        if (other.intervals != null) {
            byCluster.put(columns, byCluster.get(columns.first()));
            resampled.put(
                    columns,
                    Stream.of(resampled.get(columns.first()), other.resampled.get(columns.second()))
                            .flatMap(Arrays::stream)
                            .toArray(double[][]::new));
        }
    }

    /** False without a bootstrap, or if a row's second sample has no two clusters. */
    private boolean isResampled(RowRecipe row) {
        return row.parts().stream().allMatch(part -> resampled.containsKey(part.columns()));
    }

    double effectiveSize() {
        return moments.effectiveSize();
    }

    Totals totals(RespondentColumns columns) {
        return requireNonNull(totals.get(columns));
    }

    Estimate estimate(RowRecipe row, RowKey key) {
        if (row instanceof RowRecipe.Blend blend) {
            return blend(blend, key);
        }
        if (row instanceof RowRecipe.Difference difference) {
            return difference(difference, key);
        }
        if (row instanceof RowRecipe.Modelled modelled) {
            return modelled(modelled, key);
        }
        ResampledEstimate series = series((RowRecipe.Direct) row, scratch);
        return finish(
                row,
                key,
                series,
                Double.NaN,
                maker -> maker.of(series, key.quantity().scale(), precision(row, series.estimate())));
    }

    ModelChoice.Outcome models(RowRecipe.Modelled row, int most) {
        RespondentColumns columns = row.basis().columns();
        String obstacle = row.basis().obstacle().on(totals(columns));
        if (!obstacle.isEmpty()) {
            return ModelChoice.Outcome.none(obstacle);
        }
        double t = intervals == null ? Double.NaN : intervals.t(degreesOfFreedom(row.parts()));
        return row.choice().among(new ModelChoice.Basis(totals(columns), resampled.get(columns), t), most);
    }

    private Estimate modelled(RowRecipe.Modelled row, RowKey key) {
        ModelChoice.Candidate chosen = models(row, 1).candidates().get(0);
        Counts counts = counts(row.basis(), totals(row.basis().columns()));
        boolean given = !Double.isNaN(chosen.estimate());
        String caution = Notes.join(
                given && Double.isNaN(chosen.upper()) ? whyNoInterval : "",
                given && methods.biasCorrection() ? "bias_correction does not act on this row." : "");
        return new Estimate(
                key,
                chosen.estimate(),
                chosen.se(),
                chosen.lower(),
                chosen.upper(),
                counts.respondents(),
                counts.deaths(),
                counts.personDays(),
                Double.NaN,
                Notes.join(chosen.note(), caution));
    }

    private Estimate blend(RowRecipe.Blend row, RowKey key) {
        BlendWeight theta = Double.isNaN(row.theta())
                ? BlendWeight.estimate(
                        shared.computeIfAbsent(row.firstOverall(), this::series),
                        shared.computeIfAbsent(row.secondOverall(), this::series))
                : new BlendWeight(row.theta(), "");
        ResampledEstimate first = series(row.first());
        ResampledEstimate second = series(row.second());
        Counts counts = first.counts().plus(second.counts(), Math::max);
        ResampledEstimate blend = Double.isNaN(theta.value())
                ? ResampledEstimate.failed(counts, theta.note())
                : ResampledEstimate.combine(theta.value(), first, 1 - theta.value(), second, counts, theta.note());
        return finish(row, key, blend, theta.value(), maker -> {
            Precision precision =
                    precision(row, theta.value() * first.estimate(), (1 - theta.value()) * second.estimate());
            if (methods.interval() == Methods.Interval.ADJUSTED_GAMMA) {
                int fittedOn = degreesOfFreedom(List.of(row.firstOverall(), row.secondOverall()));
                precision = theta.widen(precision, first.estimate() - second.estimate(), fittedOn);
            }
            return maker.of(blend, key.quantity().scale(), precision);
        });
    }

    private Estimate difference(RowRecipe.Difference row, RowKey key) {
        ResampledEstimate first = series(row.first());
        ResampledEstimate second = series(row.second());
        Counts counts = first.counts().plus(second.counts(), Integer::sum);
        ResampledEstimate difference = ResampledEstimate.combine(1, first, -1, second, counts, "");
        return finish(
                row,
                key,
                difference,
                Double.NaN,
                maker -> maker.ofDifference(
                        difference, first, second, Precision.ofResamples(degreesOfFreedom(row.parts()))));
    }

    /** For a row that is the sum of these amounts, one from each of its parts. */
    private Precision precision(RowRecipe row, double... amounts) {
        List<RowRecipe.Direct> parts = row.parts();
        if (methods.interval() != Methods.Interval.ADJUSTED_GAMMA
                || parts.get(0).deaths().isEmpty()) {
            return Precision.ofResamples(degreesOfFreedom(parts));
        }
        Linearised tangent = new Linearised(scratch.length);
        double nextDeath = 0;
        for (int p = 0; p < amounts.length; p++) {
            if (amounts[p] != 0) {
                nextDeath = Math.max(nextDeath, amounts[p] * riseFromOneDeath(parts.get(p)));
            }
            RespondentColumns columns = parts.get(p).columns();
            tangent.add(
                    amounts[p],
                    parts.get(p).formula(),
                    totals(columns).weighted(),
                    requireNonNull(resampled.get(columns)));
        }
        return new Precision(tangent.sd(), nextDeath, degreesOfFreedom(parts));
    }

    /** The share by which one more death of effective weight would raise a row, on average over its cells. */
    private double riseFromOneDeath(RowRecipe.Direct row) {
        double[] sample = totals(row.columns()).weighted();
        double sum = 0;
        for (int column : row.deaths()) {
            sum += withMoreDeaths(row, sample, column, totals(row.columns()).effectiveFactor());
        }
        return sum / row.deaths().size() / row.formula().at(sample) - 1;
    }

    private double withMoreDeaths(RowRecipe.Direct row, double[] sample, int column, double deaths) {
        double[] imagined = sample.clone();
        imagined[column] += deaths * moments.effectiveWeight();
        return row.formula().at(imagined);
    }

    /** Clusters less strata, of those whose respondents give a row its exposure or its deaths, or of a second sample if that has fewer. */
    private int degreesOfFreedom(List<RowRecipe.Direct> parts) {
        BitSet clusters = new BitSet();
        int most = Integer.MAX_VALUE;
        for (RowRecipe.Direct part : parts) {
            most = Math.min(most, secondDegreesOfFreedom.getOrDefault(part.columns(), most));
            ClusterTotals table = requireNonNull(byCluster.get(part.columns()));
            for (int column : part.exposure()) clusters.or(table.clusters(column));
            for (int column : part.deaths()) clusters.or(table.clusters(column));
        }
        // A row with one cluster in each of its strata still varies in the resamples.
        return Math.max(1, Math.min(most, ClusterDraws.degreesOfFreedom(design, clusters)));
    }

    private Estimate finish(
            RowRecipe row, RowKey key, ResampledEstimate series, double theta, Function<Intervals, Interval> making) {
        Interval interval;
        if (Double.isNaN(series.estimate())) {
            interval = Interval.none("");
        } else if (intervals == null) {
            interval = Interval.none(whyNoInterval);
        } else {
            interval = isResampled(row)
                    ? making.apply(intervals)
                    : Interval.none("No interval: no stratum of the second sample has two clusters to resample.");
        }
        Counts counts = series.counts();
        return new Estimate(
                key,
                series.estimate(),
                interval.se(),
                interval.lower(),
                interval.upper(),
                counts.respondents(),
                counts.deaths(),
                counts.personDays(),
                theta,
                Notes.join(series.note(), interval.note()));
    }

    private ResampledEstimate series(RowRecipe.Direct row) {
        return series(row, new double[scratch.length]);
    }

    private ResampledEstimate series(RowRecipe.Direct row, double[] resamples) {
        Totals sample = totals(row.columns());
        Counts counts = counts(row, sample);
        String obstacle = row.obstacle().on(sample);
        if (!obstacle.isEmpty()) {
            return ResampledEstimate.failed(counts, obstacle);
        }
        double estimate = row.formula().at(sample.weighted());
        if (!Double.isFinite(estimate)) {
            return ResampledEstimate.failed(counts, "The estimator gives no number for these answers.");
        }
        String remark = row.remark().on(sample);
        if (intervals == null || !isResampled(row)) {
            return new ResampledEstimate(estimate, ResampledEstimate.NO_RESAMPLES, Double.NaN, counts, remark);
        }
        double ceiling = counts.deaths() == 0 ? ceiling(row, sample, intervals.deathsNotExcluded()) : Double.NaN;
        row.formula().apply(requireNonNull(resampled.get(row.columns())), resamples);
        ResampledEstimate series = new ResampledEstimate(estimate, resamples, ceiling, counts, remark);
        if (!methods.biasCorrection() || estimate == 0) {
            return series;
        }
        ResampleSpread spread = ResampleSpread.of(resamples);
        double factor = estimate / spread.mean();
        if (!intervals.isUsable(spread) || !(factor > 0) || Double.isInfinite(factor)) {
            return series.noting("The resamples could not correct this estimate's bias.");
        }
        return series.scaled(factor, row.key().quantity().isProbability() ? 1 : Double.POSITIVE_INFINITY);
    }

    private static Counts counts(RowRecipe.Direct row, Totals sample) {
        int respondents = 0;
        double days = 0;
        double deaths = row.deaths().isEmpty() ? Double.NaN : 0;
        for (int column : row.deaths()) {
            deaths += sample.count(column);
        }
        for (int column : row.exposure()) {
            respondents += sample.respondents()[column];
            days += sample.count(column);
        }
        return new Counts(respondents, deaths, row.columns().countsPersonDays() ? days : Double.NaN);
    }

    /** The estimate had this many deaths of effective weight been reported, in the cell where they would count for most. */
    private double ceiling(RowRecipe.Direct row, Totals sample, double deaths) {
        double ceiling = 0;
        for (int column : row.deaths()) {
            ceiling = Math.max(ceiling, withMoreDeaths(row, sample.weighted(), column, deaths));
        }
        return ceiling;
    }
}
