package org.netmort.study.run;

import java.util.List;
import org.netmort.core.Lists;
import org.netmort.study.scenario.Scenario;
import org.netmort.study.scenario.ScenarioFile;

/**
 * All that a run found. Its conditions are in the order of their numbers.
 *
 * @param origin a warning that another build of netmort made the results; empty if this one did
 */
public record RunResult(ScenarioFile source, List<ConditionResult> conditions, String origin) {
    public RunResult(ScenarioFile source, List<ConditionResult> conditions) {
        this(source, conditions, "");
    }

    public String name() {
        return source.name();
    }

    /** The first condition's scenario, whose description, expectations and observations are those of all. */
    public Scenario scenario() {
        return source.first();
    }

    public List<String> sweptKeys() {
        return source.sweptKeys();
    }

    /** One verdict for each range under {@code expect}. */
    public List<Verdict> verdicts() {
        return Expectations.judge(this);
    }

    public List<Verdict> missed() {
        return Lists.where(verdicts(), verdict -> !verdict.met());
    }
}
