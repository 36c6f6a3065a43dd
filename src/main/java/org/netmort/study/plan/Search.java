package org.netmort.study.plan;

import static org.netmort.core.Lists.mapped;
import static org.netmort.core.Lists.where;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.netmort.study.testbed.Target;
import org.netmort.survey.estimation.Estimate;

/**
 * Finds the first step of a ladder that meets a goal: a few small trials to get near, a line through sizes on either side,
 * and for a design worth having a closer line and a check on fresh surveys.
 */
final class Search {
    /** The answer lies this many Monte Carlo errors above the crossing, so that 19 times in 20 it is enough. */
    static final double ALLOWANCE = 1.645;
    /** A confirmation that is short by more Monte Carlo errors than this raises the size. */
    static final double TOLERANCE = 2;

    private static final double[] WIDE = {0.5, 0.71, 1, 1.41, 2};
    /** Without clusters each survey is costly, and the line is straighter. */
    private static final double[] SPARSE = {0.6, 1, 1.5};
    /** The closer line aims at this Monte Carlo error in the size, as far as the replicates allow. */
    private static final double FINE_ENOUGH = 0.012;

    private static final double[] CLOSE = {0.75, 0.87, 1, 1.15, 1.33};
    private static final int FEWEST_SURVEYS = 25;
    private static final int MOST_ROUNDS = 8;
    private static final int MOST_CONFIRMATIONS = 4;
    private static final double LONGEST_JUMP = 6;

    private final Goal goal;
    private final List<Target> rows;
    private final SampleSizeSteps ladder;
    private final Trials trials;
    private final int replicates;
    private final List<SimulatedSize> points = new ArrayList<>();
    private GoalCrossing crossing = GoalCrossing.NONE;
    /** The highest step that is known to be possible, and the highest that may be. */
    private int possible;

    private int top;
    /** The first step above every one at which too many surveys gave no interval. */
    private int bottom;

    Search(Goal goal, List<Target> rows, SampleSizeSteps ladder, Trials trials, int replicates) {
        this.goal = goal;
        this.rows = rows;
        this.ladder = ladder;
        this.trials = trials;
        this.replicates = replicates;
        possible = ladder.first();
        bottom = ladder.first();
        top = ladder.last();
    }

    SearchResult rough() {
        if (top < ladder.first()) {
            return SearchResult.none(
                    SearchResult.Status.NOT_POSSIBLE,
                    "that is more than "
                            + (ladder.allowed() < ladder.available() ? "plan.max_size." : "the population holds."));
        }
        Optional<String> refusal = trials.refusal(ladder.size(ladder.first()));
        if (refusal.isPresent()) {
            return SearchResult.none(SearchResult.Status.NOT_POSSIBLE, refusal.get());
        }
        if (rows.stream().anyMatch(row -> goal.allowance(row) <= 0)) {
            int[] steps = around(ladder.start(), WIDE);
            for (int step : steps) {
                simulate(step, replicates / 20, false);
            }
            return answer(SearchResult.Status.WRONG_SIDE, steps[steps.length - 1]);
        }
        SimulatedSize near = approach();
        if (near.step() == top && near.need() > 2 && near.shortfall(goal) > 2 * TOLERANCE) {
            crossing = GoalCrossing.of(List.of(near));
            return beyond();
        }
        fit(
                within(near.step() * Math.min(2, near.need())),
                ladder.kind() == SampleSizeSteps.Kind.INTERVIEWS ? SPARSE : WIDE,
                replicates / 20);
        return crossing.step() > top ? beyond() : answer(SearchResult.Status.ROUGH, within(crossing.plus(ALLOWANCE)));
    }

    /** Follows a rough answer that has a size. */
    SearchResult confirmed() {
        int centre = within(crossing.step());
        double coarseness = crossing.logError() / FINE_ENOUGH;
        double surveys = Math.min(
                replicates,
                coarseness
                        * coarseness
                        * points.stream().mapToInt(SimulatedSize::surveys).sum());
        if (crossing.plus(2 * ALLOWANCE) > ladder.first()) {
            fit(centre, CLOSE, (int) surveys / CLOSE.length);
        }
        if (crossing.step() > top) {
            return beyond();
        }
        int step = within(crossing.plus(ALLOWANCE));
        for (int attempt = 1; ; attempt++) {
            SimulatedSize fresh = simulate(step, replicates, true);
            if (fresh.shortfall(goal) <= TOLERANCE) {
                return answer(SearchResult.Status.CONFIRMED, step);
            }
            // The line was wrong, so the fresh surveys take its place.
            RowSummary hardest = fresh.hardest();
            double growth = Math.min(1.5, StrictMath.exp(hardest.logNeed().value() / -crossing.slope()));
            crossing = new GoalCrossing(step * growth, hardest.logNeed().mcse() / -crossing.slope(), crossing.slope());
            int next = within(Math.max(step + 1, crossing.plus(ALLOWANCE)));
            if (next == step) {
                return beyond();
            }
            if (attempt == MOST_CONFIRMATIONS) {
                return answer(SearchResult.Status.UNCONFIRMED, step);
            }
            step = next;
        }
    }

    private SimulatedSize approach() {
        SimulatedSize point = simulate(within(ladder.start()), 0, false);
        for (int round = 0; round < MOST_ROUNDS && Math.abs(StrictMath.log(point.need())) > 0.5; round++) {
            int next = within(point.step() * Math.max(1 / LONGEST_JUMP, Math.min(LONGEST_JUMP, point.need())));
            if (next == point.step() || (next == bottom && bottom > ladder.first())) {
                break;
            }
            point = simulate(next, 0, false);
        }
        return point;
    }

    /** Fits a line about a centre, which moves until the crossing lies among the sizes tried or off the ladder's end. */
    private void fit(int start, double[] multiples, int surveys) {
        int centre = start;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            int[] steps = around(centre, multiples);
            for (int step : steps) {
                simulate(step, surveys, false);
            }
            int low = steps[0];
            int high = steps[steps.length - 1];
            crossing = GoalCrossing.of(where(points, point -> point.step() >= low && point.step() <= high));
            if (crossing.step() < bottom && bottom > ladder.first()) {
                crossing = new GoalCrossing(bottom, 0, -1);
            }
            if ((crossing.step() >= low || low == ladder.first()) && (crossing.step() <= high || high == top)) {
                return;
            }
            centre = within(Math.max(centre / LONGEST_JUMP, Math.min(centre * LONGEST_JUMP, crossing.step())));
        }
    }

    private int[] around(int centre, double[] multiples) {
        return Arrays.stream(multiples)
                .mapToInt(times -> within(centre * times))
                .distinct()
                .sorted()
                .toArray();
    }

    /** A step rounded up, and then moved to the nearest that the population can give. */
    private int within(double wanted) {
        int step = (int) Math.min(top, Math.max(bottom, Math.ceil(wanted)));
        if (step <= possible) {
            return step;
        }
        if (trials.refusal(ladder.size(step)).isEmpty()) {
            possible = step;
            return step;
        }
        while (step - possible > 1) {
            int middle = (possible + step) / 2;
            if (trials.refusal(ladder.size(middle)).isEmpty()) {
                possible = middle;
            } else {
                step = middle;
            }
        }
        top = possible;
        return top;
    }

    private SimulatedSize simulate(int step, int wanted, boolean confirms) {
        // A quantile needs some surveys beyond it.
        int forQuantile = goal.isOnAverage() ? 0 : (int) Math.round(5 / (1 - goal.share()));
        int count = Math.max(wanted, Math.max(FEWEST_SURVEYS, forQuantile));
        List<List<Estimate>> surveys = trials.survey(ladder.size(step), count);
        List<RowSummary> readings = IntStream.range(0, rows.size())
                .mapToObj(r -> RowSummary.of(goal, rows.get(r), mapped(surveys, survey -> survey.get(r))))
                .toList();
        SimulatedSize point = new SimulatedSize(step, ladder.size(step), count, confirms, readings);
        points.add(point);
        if (Double.isInfinite(point.need())) {
            bottom = Math.max(bottom, step + 1);
        }
        return point;
    }

    private SearchResult beyond() {
        if (top == ladder.last() && ladder.allowed() < ladder.available()) {
            return answer(SearchResult.Status.BEYOND_MAX_SIZE, top);
        }
        return answer(
                ladder.kind() == SampleSizeSteps.Kind.TAKE
                        ? SearchResult.Status.BEYOND_CLUSTERS
                        : SearchResult.Status.BEYOND_POPULATION,
                top);
    }

    private SearchResult answer(SearchResult.Status status, int step) {
        return new SearchResult(status, step, crossing, List.copyOf(points), "");
    }

    /** Simulates surveys of any size for one method. No two calls share a replicate, so their errors are independent. */
    interface Trials {
        /** Why the population cannot give a survey of this size, if it cannot. */
        Optional<String> refusal(SizedSurvey.Size size);

        /** For each new survey, the estimates of the method's rows. */
        List<List<Estimate>> survey(SizedSurvey.Size size, int count);
    }
}
