package org.netmort.study.run;

import java.util.ArrayList;
import java.util.List;
import org.netmort.study.scenario.Condition;
import org.netmort.study.testbed.Census;
import org.netmort.study.testbed.Testbed;
import org.netmort.survey.Dataset;
import org.netmort.survey.Diagnostics;
import org.netmort.survey.Methods;

/** What a condition gives once, whatever its number of replicates. Only the part that has replicate 1 has diagnostics. */
public record Baseline(Census census, List<ConditionResult.Checks> diagnostics) {
    public static Baseline of(Condition condition, Testbed testbed, boolean withDiagnostics) {
        Methods methods = condition.scenario().methods();
        return condition.locating(() -> {
            List<ConditionResult.Checks> checks = new ArrayList<>();
            for (Dataset first : withDiagnostics ? testbed.draw(1) : List.<Dataset>of()) {
                checks.add(new ConditionResult.Checks(first.name(), Diagnostics.of(first.survey(), methods)));
            }
            return new Baseline(testbed.census(), List.copyOf(checks));
        });
    }
}
