package org.netmort.study.run;

import java.util.List;
import org.netmort.study.scenario.Scenario;
import org.netmort.study.testbed.Census;
import org.netmort.study.testbed.Testbed;
import org.netmort.survey.Dataset;
import org.netmort.survey.Diagnostics;

/** What a condition gives once, whatever its number of replicates. Only the part that has replicate 1 has diagnostics. */
record Baseline(Census census, List<ConditionResult.Checks> diagnostics) {
    static Baseline of(Scenario scenario, Testbed testbed, boolean withDiagnostics) {
        List<Dataset> first = withDiagnostics ? testbed.draw(1) : List.of();
        return new Baseline(
                testbed.census(),
                first.stream()
                        .map(dataset -> new ConditionResult.Checks(
                                dataset.name(), Diagnostics.of(dataset.survey(), scenario.methods())))
                        .toList());
    }
}
