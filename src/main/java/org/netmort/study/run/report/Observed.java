package org.netmort.study.run.report;

import static org.netmort.core.Lists.mapped;
import static org.netmort.core.Lists.where;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.netmort.core.page.Prose;
import org.netmort.study.run.ConditionResult;
import org.netmort.study.run.RunResult;
import org.netmort.study.scenario.Observation;
import org.netmort.study.wording.Approach;

/**
 * How well each condition could have given the rates of a real study.
 *
 * @param fits the conditions that have all the rates, the closest first
 * @param problems why an observed rate could not be compared
 */
record Observed(List<Observation> rates, List<Fit> fits, List<String> problems) {
    /**
     * One condition's rows, in the order of the observed rates.
     *
     * @param distance the largest gap between an observed rate and its row's mean, in standard deviations of one survey
     */
    record Fit(ConditionResult condition, List<ResultLine> lines, double distance) {
        boolean isPossible() {
            return distance <= MonteCarlo.Z;
        }

        double truth() {
            return lines.get(0).truth();
        }
    }

    static Observed of(RunResult run) {
        List<Observation> rates = run.scenario().observed();
        List<Fit> fits = new ArrayList<>();
        Set<String> problems = new LinkedHashSet<>();
        for (ConditionResult condition : rates.isEmpty() ? List.<ConditionResult>of() : run.conditions()) {
            List<ResultLine> lines = new ArrayList<>();
            double distance = 0;
            for (int i = 0; i < rates.size(); i++) {
                Observation rate = rates.get(i);
                List<ResultLine> found =
                        where(ResultLine.overall(condition), line -> line.isCrude() && rate.matches(line.key()));
                String problem = problem(found);
                if (!problem.isEmpty()) {
                    problems.add("Observed rate " + (i + 1) + " (" + label(rate) + ") " + problem);
                    continue;
                }
                lines.add(found.get(0));
                distance = Math.max(distance, distance(rate, found.get(0)));
            }
            if (lines.size() == rates.size()) {
                fits.add(new Fit(condition, lines, distance));
            }
        }
        fits.sort(Comparator.comparingDouble(Fit::distance));
        return new Observed(rates, fits, List.copyOf(problems));
    }

    private static String problem(List<ResultLine> found) {
        if (found.isEmpty()) {
            return "matches no crude death rate of the results. Check its estimator, network and weighting.";
        }
        if (found.size() > 1) {
            return "matches " + Prose.list(mapped(found, ResultLine::method), 3) + ". Give its network and weighting.";
        }
        return found.get(0).surveys() < 2 ? "needs at least two surveys with an estimate in each condition." : "";
    }

    /** The mean's own Monte Carlo error widens the spread a little. */
    private static double distance(Observation rate, ResultLine line) {
        double gap = Math.abs(rate.cdr() - line.mean());
        double spread =
                Math.hypot(line.standardError(), line.performance().mean().mcse());
        return gap == 0 ? 0 : gap / spread;
    }

    static String label(Observation rate) {
        return new Approach(
                        rate.estimator(),
                        Objects.requireNonNullElse(rate.network(), rate.estimator()),
                        Objects.requireNonNullElse(rate.weighting(), "design"))
                .label();
    }

    Optional<Fit> closest() {
        return fits.stream().findFirst();
    }

    List<Fit> possible() {
        return where(fits, Fit::isPossible);
    }
}
