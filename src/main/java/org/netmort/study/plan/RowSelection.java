package org.netmort.study.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;
import org.netmort.demography.AgeRange;
import org.netmort.demography.RowKey;
import org.netmort.demography.Sex;
import org.netmort.demography.TargetDefinition;
import org.netmort.study.scenario.PlanSpec;
import org.netmort.study.scenario.Scenario;
import org.netmort.study.testbed.Target;
import org.netmort.study.wording.RowNames;

/** Picks the quantity, the methods and the rows that a plan is for, from all that a scenario estimates. */
final class RowSelection {
    private static final List<TargetDefinition> FOR_WIDTH = List.of(
            TargetDefinition.Q45_15,
            TargetDefinition.Q35_15,
            TargetDefinition.CDR,
            TargetDefinition.DEATH_RATE,
            TargetDefinition.DEATHS);
    private static final List<TargetDefinition> FOR_POWER = List.of(
            TargetDefinition.CDR,
            TargetDefinition.Q45_15,
            TargetDefinition.Q35_15,
            TargetDefinition.DEATH_RATE,
            TargetDefinition.DEATHS);

    private RowSelection() {}

    static List<PlannedMethod> methods(PlanSpec plan, Scenario scenario, List<Target> all) {
        List<Target> rows = all.stream()
                .filter(row -> FOR_WIDTH.contains(row.key().quantity()))
                .toList();
        if (scenario.survey().sampling().invitesEverybody()) {
            rows = rows.stream()
                    .filter(row -> !SizedSurvey.of(row.key(), scenario).isMain())
                    .toList();
        }
        if (rows.isEmpty()) {
            throw InputException.atKey(
                    "survey.design",
                    "there is no sample of deaths to find a size for. Choose a design other than census, as with --set survey.design=two-stage.");
        }
        for (String network : plan.costs().byNetwork().keySet()) {
            named(rows, "costs.by_network", List.of(network), RowKey::network);
        }
        rows = named(rows, "estimator", plan.estimator(), RowKey::estimator);
        rows = named(rows, "network", plan.network(), RowKey::network);
        rows = named(rows, "weighting", plan.weighting(), RowKey::weighting);
        rows = named(
                rows, "quantity", given(plan.quantity()), key -> key.quantity().label());
        Sex sex = plan.sex();
        rows = named(
                rows,
                "sex",
                given(sex == null ? null : sex.label()),
                key -> key.sex() == null ? "all" : key.sex().label());
        if (plan.quantity() == null && (plan.ageFrom() != null || plan.ageTo() != null)) {
            // An age group means its death rate, though 45q15 also starts at 15.
            List<Target> rates = rows.stream()
                    .filter(row -> !row.key().quantity().isProbability())
                    .toList();
            rows = rates.isEmpty() ? rows : rates;
        }
        rows = named(
                rows,
                "age_from",
                given(plan.ageFrom()),
                key -> Integer.toString(key.ages().from()));
        rows = named(
                rows,
                "age_to",
                given(plan.ageTo()),
                key -> key.ages().to() == AgeRange.OPEN
                        ? "open"
                        : Integer.toString(key.ages().to()));
        return firstEstimable(plan.isForPower() ? FOR_POWER : FOR_WIDTH, rows, scenario);
    }

    private static List<PlannedMethod> firstEstimable(
            List<TargetDefinition> order, List<Target> rows, Scenario scenario) {
        List<List<PlannedMethod>> byQuantity = order.stream()
                .map(quantity -> group(rows, quantity, scenario))
                .filter(methods -> !methods.isEmpty())
                .toList();
        return byQuantity.stream()
                .filter(methods ->
                        methods.stream().anyMatch(method -> method.hopeless().isEmpty()))
                .findFirst()
                .orElseThrow(() -> {
                    Target row = byQuantity.get(0).get(0).hopeless().orElseThrow();
                    return InputException.atKey(
                            "plan",
                            "no survey of any size could estimate " + RowNames.what(row.key()) + ". "
                                    + PlanWords.whyHopeless(row)
                                    + " Choose other rows with --quantity, --sex or plan.age_from, or change the frame or the population.");
                });
    }

    private static List<PlannedMethod> group(List<Target> all, TargetDefinition quantity, Scenario scenario) {
        List<Target> rows =
                all.stream().filter(row -> row.key().quantity() == quantity).toList();
        boolean hasAllAges = rows.stream().anyMatch(row -> row.key().ages().equals(AgeRange.ALL));
        return rows.stream()
                .filter(row -> !hasAllAges || row.key().ages().equals(AgeRange.ALL))
                .collect(Collectors.groupingBy(
                        row -> List.of(
                                row.key().estimator(),
                                row.key().network(),
                                row.key().weighting()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(own -> new PlannedMethod(SizedSurvey.of(own.get(0).key(), scenario), List.copyOf(own)))
                .toList();
    }

    private static List<String> given(@Nullable Object value) {
        return value == null ? List.of() : List.of(value.toString());
    }

    private static List<Target> named(
            List<Target> rows, String key, List<String> wanted, Function<RowKey, String> name) {
        List<String> offered =
                rows.stream().map(row -> name.apply(row.key())).distinct().toList();
        for (String one : wanted) {
            if (!offered.contains(one)) {
                throw InputException.atKey(
                        "plan." + key,
                        "none of the estimates to plan for has '" + one + "'. Choose from: "
                                + String.join(", ", offered) + ".");
            }
        }
        return wanted.isEmpty()
                ? rows
                : rows.stream()
                        .filter(row -> wanted.contains(name.apply(row.key())))
                        .toList();
    }
}
