package org.netmort.study.plan;

import static org.netmort.core.page.Prose.when;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;
import org.netmort.core.config.Settings;
import org.netmort.core.page.Prose;
import org.netmort.demography.Days;
import org.netmort.study.scenario.Condition;
import org.netmort.study.scenario.PlanSpec;
import org.netmort.study.scenario.Scenario;
import org.netmort.study.scenario.ScenarioFile;
import org.netmort.world.Period;
import org.netmort.world.network.NetworkSpec;

/**
 * A condition as the plan simulates it, with one recall period.
 *
 * @param changes how it differs from the file, as {@code key=value}
 */
record RecallVariant(Settings settings, Scenario scenario, List<String> changes) {
    static final int RESAMPLES = 1000;
    private static final double DAYS_IN_MONTH = Days.YEAR / 12.0;

    /** One for each recall period to compare. */
    static List<RecallVariant> of(Condition condition, PlanSpec plan) {
        Scenario scenario = condition.scenario();
        List<String> changes = new ArrayList<>();
        if (!scenario.survey().experiment().isEmpty()) {
            changes.add("survey.experiment=[]");
        }
        if (scenario.methods().bootstrap() == 0) {
            changes.add("bootstrap=" + RESAMPLES);
        }
        if (!scenario.methods().by().isEmpty()) {
            changes.add("by=[]");
        }
        RecallVariant plain = new RecallVariant(condition.settings(), scenario, List.of()).with(changes);
        Period period = scenario.period();
        List<RecallVariant> variants = new ArrayList<>();
        for (int months : plan.recallMonths()) {
            variants.add(plain.recalling(
                    "recall_months",
                    months,
                    "period.months=" + months,
                    period.recallStart() == null ? "" : "period.recall_start=null"));
        }
        for (int days : plan.recallDays()) {
            int months = (int) Math.max(1, Math.round(days / DAYS_IN_MONTH));
            String start = "period.recall_start=" + period.lastInterview().minusDays(days);
            variants.add(
                    plain.recalling("recall_days", months, start, when(period.months() != null, "period.months=null")));
        }
        return variants.isEmpty() ? List.of(plain) : variants;
    }

    private RecallVariant recalling(String key, int months, String set, String unset) {
        List<String> keys = new ArrayList<>(unset.isEmpty() ? List.of(set) : List.of(set, unset));
        for (String network : scenario.networks().keySet()) {
            if (ownWindow(network, scenario) != null) {
                keys.add("networks." + network + ".window_months=" + months);
            }
        }
        try {
            return with(keys);
        } catch (InputException e) {
            throw InputException.atKey(
                    "plan." + key,
                    "one of these does not fit the scenario, whose recall must start before the first interview. Lengthen it. ("
                            + e.getMessage() + ")");
        }
    }

    RecallVariant with(List<String> assignments) {
        Settings changed = settings;
        for (String assignment : assignments) {
            changed = ScenarioFile.assign(changed, assignment);
        }
        List<String> all = Stream.concat(changes.stream(), assignments.stream()).toList();
        return new RecallVariant(changed, changed.bind(Scenario.class), all);
    }

    /** The months that a network is asked about, unless that is the scenario's period. */
    private static @Nullable Integer ownWindow(String network, Scenario scenario) {
        NetworkSpec spec = scenario.networks().get(network);
        if (spec == null) {
            return null;
        }
        boolean own =
                scenario.instruments().stream().anyMatch(asked -> !asked.usesPeriod() && asked.asksAbout(spec.model()));
        return own ? spec.windowMonthsOrDefault() : null;
    }

    /** The time that a method's questions cover. */
    Recall recall(PlannedMethod method) {
        Integer window = scenario.instrumentOf(method.key()).usesPeriod()
                ? null
                : ownWindow(method.key().network(), scenario);
        if (window != null) {
            return new Recall(window * DAYS_IN_MONTH, Prose.count(window, "month"));
        }
        Period period = scenario.period();
        double days = period.firstInterviewDay() / 2.0 - period.start();
        String length = period.recallStart() == null
                ? Prose.count(Math.round(12 * period.years()), "month")
                : -period.start() + " days";
        return new Recall(days, period.isSpread() ? "up to " + length : length);
    }

    /** A recall period, whose days run to the middle of the fieldwork. */
    record Recall(double days, String label) {}
}
