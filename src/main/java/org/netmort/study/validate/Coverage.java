package org.netmort.study.validate;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netmort.core.Lists;
import org.netmort.core.Numbers;
import org.netmort.core.config.Key;
import org.netmort.demography.RowKey;
import org.netmort.demography.TargetDefinition;
import org.netmort.study.testbed.Target;
import org.netmort.study.wording.RowNames;

/** Whether the default 95% interval holds the estimand, row by row, in every design. */
record Coverage(
        @Key(doc = "Its words.", inline = true) Chapter chapter,
        @Key(doc = "The designs.") List<Plan> plans) {
    /** Enough for one row alone to fail at a true coverage of 90%. */
    static final int SURVEYS = 2800;

    /** The default interval needs only a standard error. Its noise at this number costs about 0.3 points of coverage. */
    static final int RESAMPLES = 128;

    static final double LEAST = 0.94;
    static final double MOST = 0.98;
    private static final int FEWEST_CLUSTERS = 12;

    /** A design in a world. */
    record Plan(
            @Key(doc = "Its name.") String label,
            @Key(doc = "Its scenario.") String world,
            @Key(doc = "Each is key.path=value.") List<String> set,

            @Key(doc = "Its part in the contest of intervals.")
            IntervalContest.@Nullable Entry contest) {}

    /** The rows of one design under one kind of interval. */
    record Result(Plan plan, List<RowCoverage> rows) {
        /** Each row that has an estimand, but for degrees. */
        static Result of(Plan plan, Trial trial, List<SurveyOutcome.Rows> surveys) {
            List<Target> targets = trial.targets(key -> !key.quantity().equals(TargetDefinition.DEGREE));
            List<Target> aimed = Lists.where(targets, target -> target.estimand() > 0);
            return new Result(plan, Lists.mapped(aimed, target -> RowCoverage.of(target, surveys)));
        }

        /** The rows of which the promise is made. */
        List<RowCoverage> judged() {
            return rows.stream().filter(Coverage::isPromised).toList();
        }

        String label(RowCoverage row) {
            RowKey key = row.key();
            return plan.label + ": " + key.estimator() + " " + key.quantity().label() + ", " + key.network() + ", "
                    + RowNames.group(key) + ", " + Numbers.count(row.deaths()) + " deaths";
        }
    }

    /** Fewer than 12 respondents cannot come from 12 clusters. A row with no figures is judged, and so fails. */
    static boolean isPromised(RowCoverage row) {
        boolean thin = row.respondents() > 0 && row.respondents() < FEWEST_CLUSTERS;
        return !thin && CellSize.of(row.deaths()) != CellSize.UNDER_FIVE;
    }

    Evidence examine(ValidationWorlds lab) {
        ChapterDraft draft = new ChapterDraft(chapter);
        IntervalContest contest = new IntervalContest(lab, draft);
        List<Result> results = new ArrayList<>();
        for (Plan plan : plans) {
            results.add(judge(lab, plan, draft));
            if (plan.contest != null) contest.enter(plan, plan.contest);
        }
        return new CoverageReport(results, contest, draft).finish(lab.scaled(SURVEYS));
    }

    static Result judge(ValidationWorlds lab, Plan plan, ChapterDraft draft) {
        Trial trial = lab.build(plan.world, plan.set, "bootstrap=" + RESAMPLES);
        Result result = Result.of(plan, trial, trial.rows(lab.scaled(SURVEYS)));
        for (RowCoverage row : result.judged()) {
            draft.compare("coverage", RowCoverage.pooled(result.label(row), List.of(row), LEAST, MOST));
        }
        return result;
    }
}
