package org.netmort.study.validate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.netmort.core.Numbers;
import org.netmort.core.page.Table;
import org.netmort.demography.RowKey;
import org.netmort.demography.Sex;
import org.netmort.demography.TargetDefinition;
import org.netmort.study.testbed.Target;

/** The two sibling estimators that, on a census, give exactly the death rate of the people whom they can see. */
final class SiblingIdentities {
    private static final String WORLD = """
        population: {sibship_mortality: 1.5}
        networks:
          one year: {model: siblings, window_months: 12}
          seven years: {model: siblings, window_months: 84}
        survey: {design: census}
        estimators: [sibling-individual, sibling-gakidou-king]
        bootstrap: 0
        """;

    private record Interviewed(String label, String frame) {}

    private static final List<Interviewed> FRAMES = List.of(
            new Interviewed("women 15-49", "{sexes: [female], female_age_to: 50}"),
            new Interviewed("women 15-49, men 15-59", "{female_age_to: 50, male_age_to: 60}"),
            new Interviewed("all adults", "{}"));

    private SiblingIdentities() {}

    static Evidence examine(ValidationWorlds lab) {
        List<Comparison> gaps = new ArrayList<>();
        Table table = new Table(
                        "Sibling estimators on a census, where the families of highly fertile mothers have 1.5 times the hazard of the others.")
                .text("Frame", "Window", "Estimator")
                .numbers("Widest gap", "Unseen deaths, women 15-49");
        for (Interviewed frame : FRAMES) {
            Trial trial = lab.build(WORLD, lab.people(100_000), "frame=" + frame.frame);
            SurveyOutcome.Rows census = trial.survey(1).rows();
            for (String window : trial.scenario().networks().keySet()) {
                for (String estimator : trial.scenario().methods().estimators()) {
                    Predicate<RowKey> own = key ->
                            key.network().equals(window) && key.estimator().equals(estimator);
                    Comparison gap = Comparison.widest(
                            frame.label + ", " + window,
                            trial.targets().stream()
                                    .filter(target -> own.test(target.key()) && Double.isFinite(visible(target)))
                                    .map(target -> Comparison.identity(
                                            target.key(), census.value(target.key()), visible(target)))
                                    .toList());
                    gaps.add(gap);
                    Target women = trial.target(
                            own.and(key -> key.quantity() == TargetDefinition.Q35_15 && key.sex() == Sex.FEMALE));
                    table.row(
                            frame.label,
                            window,
                            estimator,
                            Comparison.shown(Math.abs(gap.observed())),
                            Numbers.percent(women.parts().invisibleDeaths()));
                }
            }
        }
        Check check = Check.exact(
                "Sibling identities",
                "On a census, sibling-individual gives the death rate of people with another sibling on the frame, and sibling-gakidou-king that of sibships with anyone on the frame.",
                gaps);
        return new Evidence(
                "The sibling identities",
                List.of(check),
                List.of(),
                section -> section.paragraph(
                                "The rates that they must equal are counted person by person from the life histories, with no reports and no weights. Neither is the whole population's rate: some deaths have nobody left to report them.")
                        .table(table));
    }

    /** The rate among those whom some respondent can see, which owes nothing to any estimator. */
    private static double visible(Target target) {
        return target.truth() * target.parts().grouping() * target.parts().invisible();
    }
}
