package org.netmort.study.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.netmort.core.InputException;
import org.netmort.core.config.Node;
import org.netmort.core.config.Settings;
import org.netmort.demography.Days;
import org.netmort.study.scenario.Condition;
import org.netmort.study.scenario.PlanSpec;
import org.netmort.study.scenario.Scenario;
import org.netmort.world.Period;
import org.netmort.world.network.NetworkSpec;

/**
 * A condition as the plan simulates it, with one recall period.
 *
 * @param changes how it differs from the file, as {@code key=value}
 */
public record RecallVariant(Settings settings, Scenario scenario, List<String> changes) {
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
        RecallVariant plain = new RecallVariant(inFull(condition), scenario, List.of()).with(changes);
        List<RecallVariant> variants = new ArrayList<>();
        for (int months : plan.recallMonths()) {
            variants.add(plain.recalling(
                    "recall_months",
                    months,
                    "period.months=" + months,
                    scenario.period().recallStart() == null ? "" : "period.recall_start=null"));
        }
        for (int days : plan.recallDays()) {
            variants.add(plain.recalling(
                    "recall_days",
                    (int) Math.max(1, Math.round(days / DAYS_IN_MONTH)),
                    "period.recall_start=" + scenario.period().lastInterview().minusDays(days),
                    scenario.period().months() == null ? "" : "period.months=null"));
        }
        return variants.isEmpty() ? List.of(plain) : variants;
    }

    /** Sections that were written as a bare value get their key, so that another can be set beside it. */
    private static Settings inFull(Condition condition) {
        Map<String, String> shorthands = new LinkedHashMap<>();
        shorthands.put("period", "months");
        shorthands.put("population.mortality", "scale");
        shorthands.put(SizedSurvey.SIBLING_SURVEY.section, SizedSurvey.SIBLING_SURVEY.key);
        shorthands.put(SizedSurvey.HOUSEHOLD_SURVEY.section, SizedSurvey.HOUSEHOLD_SURVEY.key);
        condition.scenario().networks().keySet().forEach(name -> shorthands.put("networks." + name, "model"));
        Settings settings = condition.settings();
        for (Map.Entry<String, String> section : shorthands.entrySet()) {
            if (settings.find(section.getKey()).orElse(null) instanceof Node.Scalar bare && !bare.isNull()) {
                settings = settings.with(
                        section.getKey(), new Node.Mapping(Map.of(section.getValue(), bare), bare.origin()));
            }
        }
        return settings;
    }

    private RecallVariant recalling(String key, int months, String set, String unset) {
        List<String> keys = new ArrayList<>(unset.isEmpty() ? List.of(set) : List.of(set, unset));
        for (String network : scenario.networks().keySet()) {
            if (PlannedMethod.siblings(network, scenario) != null) {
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
            changed = changed.override(assignment);
        }
        return new RecallVariant(
                changed,
                changed.bind(Scenario.class),
                Stream.concat(changes.stream(), assignments.stream()).toList());
    }

    /** The time that a method's questions cover. */
    Recall recall(PlannedMethod method) {
        NetworkSpec siblings = method.usesRosters()
                ? null
                : PlannedMethod.siblings(method.key().network(), scenario);
        if (siblings != null) {
            return new Recall(
                    siblings.windowMonthsOrDefault() * DAYS_IN_MONTH, months(siblings.windowMonthsOrDefault()));
        }
        Period period = scenario.period();
        double days = period.firstInterviewDay() / 2.0 - period.start();
        String length = period.recallStart() == null
                ? months((int) Math.round(12 * period.years()))
                : -period.start() + " days";
        return new Recall(days, period.isSpread() ? "up to " + length : length);
    }

    private static String months(int count) {
        return count + (count == 1 ? " month" : " months");
    }

    /** A recall period, whose days run to the middle of the fieldwork. */
    public record Recall(double days, String label) {}
}
