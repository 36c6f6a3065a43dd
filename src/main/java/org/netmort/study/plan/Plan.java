package org.netmort.study.plan;

import static org.netmort.core.Lists.where;

import java.util.List;
import java.util.Optional;
import org.netmort.study.scenario.Condition;
import org.netmort.study.scenario.PlanSpec;

/** Every design that was tried in one condition. */
record Plan(Condition condition, PlanSpec spec, List<DesignChoice> choices) {
    DesignChoice best() {
        return DesignChoice.best(choices);
    }

    Goal goal() {
        return choices.get(0).goal();
    }

    /** The SMART formula beside the best household survey, if one estimates the crude death rate of all ages. */
    Optional<SmartComparison> smart() {
        List<DesignChoice> rosters = where(choices, SmartComparison::appliesTo);
        return rosters.isEmpty() ? Optional.empty() : Optional.of(SmartComparison.of(DesignChoice.best(rosters), spec));
    }
}
