package org.netmort.study.validate;

import java.util.List;
import java.util.function.Predicate;
import org.netmort.core.Numbers;
import org.netmort.core.config.Key;
import org.netmort.demography.RowKey;
import org.netmort.demography.Sex;
import org.netmort.demography.TargetDefinition;
import org.netmort.study.testbed.Target;

/** The two estimators from siblings that, on a census, give exactly the death rate of the people whom they can see. */
record SiblingIdentities(
        @Key(doc = "Its words.", inline = true) Chapter chapter,
        @Key(doc = "Who is interviewed.") List<Variant> frames) {
    Evidence examine(ValidationWorlds lab) {
        ChapterDraft draft = new ChapterDraft(chapter);
        for (Variant frame : frames) {
            Trial trial = lab.build(chapter.world(), frame.set(), lab.people(100_000));
            SurveyOutcome.Rows census = trial.survey(1).rows();
            for (String window : trial.scenario().networks().keySet()) {
                for (String estimator : trial.scenario().methods().estimators()) {
                    Predicate<RowKey> own = key ->
                            key.network().equals(window) && key.estimator().equals(estimator);
                    List<Target> seen = trial.targets(own).stream()
                            .filter(target -> Double.isFinite(visible(target)))
                            .toList();
                    Comparison gap = census.widestGap(frame.label() + ", " + window, seen, SiblingIdentities::visible);
                    draft.compare("identities", gap);
                    List<Target> women = trial.targets(
                            own.and(key -> key.quantity().equals(TargetDefinition.Q35_15) && key.sex() == Sex.FEMALE));
                    String unseen = Numbers.percent(women.get(0).parts().invisibleDeaths());
                    draft.table("gaps").row(frame.label(), window, estimator, gap.gap(), unseen);
                }
            }
        }
        return draft.finish();
    }

    /** The rate among those whom some respondent can see, which owes nothing to any estimator. */
    private static double visible(Target target) {
        return target.truth() * target.parts().grouping() * target.parts().invisible();
    }
}
