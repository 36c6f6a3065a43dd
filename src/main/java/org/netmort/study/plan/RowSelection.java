package org.netmort.study.plan;

import static org.netmort.core.Lists.grouped;
import static org.netmort.core.Lists.where;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;
import org.netmort.demography.AgeRange;
import org.netmort.demography.RowKey;
import org.netmort.demography.Sex;
import org.netmort.demography.TargetDefinition;
import org.netmort.study.scenario.PlanSpec;
import org.netmort.study.scenario.Scenario;
import org.netmort.study.testbed.Census;
import org.netmort.study.testbed.Target;
import org.netmort.study.wording.Approach;
import org.netmort.study.wording.RowKinds;

/** Picks the quantity, the methods and the rows that a plan is for, from all that a scenario estimates. */
final class RowSelection {

    private List<Target> rows;

    private RowSelection(List<Target> rows) {
        this.rows = rows;
    }

    static List<PlannedMethod> methods(PlanSpec plan, Scenario scenario, Census census) {
        Function<RowKey, SizedSurvey> source = key -> SizedSurvey.of(key, scenario, census.people());
        List<Target> rows = where(census.targets(), row -> row.key().quantity().scale() != TargetDefinition.Scale.MEAN);
        if (scenario.survey().sampling().invitesEverybody()) {
            rows = where(rows, row -> !source.apply(row.key()).isMain());
        }
        if (rows.isEmpty()) {
            throw InputException.atKey(
                    "survey.design",
                    "there is no sample of deaths to find a size for. Choose a design other than census, as with --set survey.design=two-stage.");
        }
        RowSelection selection = new RowSelection(rows);
        selection.keepNamed(plan);
        List<PlannedMethod> all = selection.rows.stream()
                .map(row -> row.key().quantity())
                .distinct()
                .sorted(Comparator.comparingInt(RowKinds::rank))
                // Power is most often against the emergency threshold.
                .sorted(Comparator.comparing(quantity -> plan.isForPower() && !quantity.equals(TargetDefinition.CDR)))
                .flatMap(selection::byMethod)
                .map(own -> new PlannedMethod(source.apply(own.get(0).key()), own))
                .toList();
        List<PlannedMethod> estimable = where(all, method -> method.hopeless().isEmpty());
        if (estimable.isEmpty()) {
            throw InputException.atKey(
                    "plan",
                    "no survey of any size could estimate "
                            + all.get(0).hopeless().orElseThrow()
                            + " Choose other rows with --quantity, --sex or plan.age_from, or change the frame or the population.");
        }
        TargetDefinition quantity = estimable.get(0).key().quantity();
        return where(all, method -> method.key().quantity().equals(quantity));
    }

    private void keepNamed(PlanSpec plan) {
        require("costs.by_network", plan.costs().byNetwork().keySet(), RowKey::network);
        keep("estimator", plan.estimator(), RowKey::estimator);
        keep("network", plan.network(), RowKey::network);
        keep("weighting", plan.weighting(), RowKey::weighting);
        keep("quantity", listed(plan.quantity()), key -> key.quantity().label());
        Sex sex = plan.sex();
        keep(
                "sex",
                listed(sex == null ? null : sex.label()),
                key -> key.sex() == null ? "all" : key.sex().label());
        if (plan.quantity() == null && (plan.ageFrom() != null || plan.ageTo() != null)) {
            // An age group means its death rate, though 45q15 also starts at 15.
            List<Target> rates = where(rows, row -> !row.key().quantity().isProbability());
            rows = rates.isEmpty() ? rows : rates;
        }
        keep("age_from", listed(plan.ageFrom()), key -> "" + key.ages().from());
        keep(
                "age_to",
                listed(plan.ageTo()),
                key -> key.ages().to() == AgeRange.OPEN
                        ? "open"
                        : "" + key.ages().to());
    }

    /** Each method's rows of one quantity: that of all ages if there is one, and otherwise every group's. */
    private Stream<List<Target>> byMethod(TargetDefinition quantity) {
        List<Target> own = where(rows, row -> row.key().quantity().equals(quantity));
        List<Target> allAges = where(own, row -> row.key().ages().equals(AgeRange.ALL));
        return grouped(allAges.isEmpty() ? own : allAges, row -> Approach.of(row.key())).values().stream();
    }

    private static List<String> listed(@Nullable Object value) {
        return value == null ? List.of() : List.of(value.toString());
    }

    private void keep(String key, List<String> wanted, Function<RowKey, String> name) {
        require(key, wanted, name);
        rows = where(rows, row -> wanted.isEmpty() || wanted.contains(name.apply(row.key())));
    }

    private void require(String key, Collection<String> wanted, Function<RowKey, String> name) {
        Set<String> offered = grouped(rows, row -> name.apply(row.key())).keySet();
        for (String one : wanted) {
            if (!offered.contains(one)) {
                throw InputException.atKey(
                        "plan." + key,
                        "none of the estimates to plan for has '" + one + "'. Choose from: "
                                + String.join(", ", offered) + ".");
            }
        }
    }
}
