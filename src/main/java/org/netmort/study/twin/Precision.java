package org.netmort.study.twin;

import static org.netmort.core.Lists.grouped;
import static org.netmort.core.Lists.mapped;
import static org.netmort.core.Lists.where;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.netmort.demography.RowKey;
import org.netmort.demography.TargetDefinition;
import org.netmort.study.estimate.Findings;
import org.netmort.study.wording.RowNames;
import org.netmort.survey.estimation.Estimate;

/**
 * The test of a twin: the coefficient of variation of some estimates, which nothing was fitted to. Several rows are taken
 * together by their geometric mean.
 *
 * @param estimated standard error over estimate, in the survey and in simulated surveys
 * @param actual standard deviation over mean, between simulated surveys
 * @param isSummary whether it is for all the rows of one quantity and method
 */
public record Precision(String what, String method, Likeness estimated, double actual, boolean isSummary) {
    /** A standard error from fewer deaths is too rough to test anything. */
    private static final int FEWEST_DEATHS = 5;

    /** For each network, the rows of the method that a report would lead with. */
    static List<Estimate> tested(Findings findings) {
        List<Estimate> overall = findings.estimates().rows().stream()
                .map(row -> row.key().quantity())
                .distinct()
                .flatMap(quantity -> findings.overall(quantity).stream())
                .filter(row -> row.estimate() > 0)
                .filter(row ->
                        row.deaths() >= FEWEST_DEATHS || row.key().quantity().scale() == TargetDefinition.Scale.MEAN)
                .toList();
        List<Estimate> tested = new ArrayList<>();
        for (List<Estimate> rows : grouped(overall, row -> row.key().network()).values()) {
            // A number of deaths grows with the population, of which a twin has only a part.
            List<Estimate> rates = where(rows, row -> row.key().quantity().scale() != TargetDefinition.Scale.COUNT);
            List<Estimate> usable = rates.isEmpty() ? rows : rates;
            String lead = RowNames.method(Findings.lead(usable).orElseThrow().key());
            tested.addAll(where(usable, row -> RowNames.method(row.key()).equals(lead)));
        }
        return tested;
    }

    /** Each simulated survey's estimates are under the keys of the real rows. */
    static List<Precision> of(List<Estimate> real, List<Map<RowKey, Estimate>> simulated) {
        List<Precision> all = new ArrayList<>();
        grouped(
                        where(real, row -> row.se() > 0),
                        row -> List.of(RowNames.method(row.key()), row.key().quantity()))
                .values()
                .forEach(rows -> {
                    RowKey first = rows.get(0).key();
                    String what = rows.size() == 1
                            ? RowNames.heading(first)
                            : RowNames.heading(first.quantity()) + ", mean of " + rows.size() + " rows";
                    all.add(of(what, rows, simulated, true));
                    if (rows.size() > 1) {
                        rows.forEach(row -> all.add(of(RowNames.heading(row.key()), List.of(row), simulated, false)));
                    }
                });
        return all;
    }

    private static Precision of(
            String what, List<Estimate> rows, List<Map<RowKey, Estimate>> simulated, boolean isSummary) {
        String method = RowNames.method(rows.get(0).key());
        List<RowKey> keys = mapped(rows, Estimate::key);
        ToDoubleFunction<Stream<Estimate>> cv =
                some -> geometricMean(some.mapToDouble(row -> row.se() / row.estimate()));
        double[] each = simulated.stream()
                .mapToDouble(
                        survey -> cv.applyAsDouble(keys.stream().flatMap(key -> Stream.ofNullable(survey.get(key)))))
                .toArray();
        double actual = geometricMean(keys.stream().mapToDouble(key -> {
            Likeness estimates = Likeness.of("", false, 0, estimates(key, simulated));
            return estimates.sd() / estimates.simulated();
        }));
        String name = method + ": cv of " + what;
        return new Precision(
                what, method, Likeness.of(name, false, cv.applyAsDouble(rows.stream()), each), actual, isSummary);
    }

    static double[] estimates(RowKey key, List<Map<RowKey, Estimate>> simulated) {
        return simulated.stream()
                .flatMap(survey -> Stream.ofNullable(survey.get(key)))
                .mapToDouble(Estimate::estimate)
                .toArray();
    }

    private static double geometricMean(DoubleStream values) {
        return StrictMath.exp(values.filter(value -> value > 0 && Double.isFinite(value))
                .map(StrictMath::log)
                .average()
                .orElse(Double.NaN));
    }

    /** The true spread of simulated estimates, beside what the survey's standard errors say of its own. */
    Likeness actualBeside() {
        double none = Double.NaN;
        return new Likeness(method + ": actual cv of " + what, false, estimated.survey(), actual, none, none, none);
    }
}
