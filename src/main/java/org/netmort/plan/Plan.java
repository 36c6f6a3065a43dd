package org.netmort.plan;

import java.util.List;
import java.util.Optional;
import org.netmort.scenario.Condition;
import org.netmort.scenario.PlanSpec;

/** Every design that was tried in one condition. */
record Plan(Condition condition, PlanSpec spec, List<Choice> choices) {
    Choice best() {
        return Choice.best(choices);
    }

    Goal goal() {
        return choices.get(0).goal();
    }

    /** The SMART formula beside the best household survey, if one estimates the crude death rate of all ages. */
    Optional<SmartComparison> smart() {
        List<Choice> rosters =
                choices.stream().filter(SmartComparison::appliesTo).toList();
        return rosters.isEmpty() ? Optional.empty() : Optional.of(SmartComparison.of(Choice.best(rosters), spec));
    }
}
