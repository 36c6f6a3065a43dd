package org.netmort.study.estimate;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.netmort.core.InputException;
import org.netmort.demography.ByCell;
import org.netmort.demography.RowKey;
import org.netmort.demography.Sex;
import org.netmort.demography.TargetDefinition;
import org.netmort.study.Catalogue;
import org.netmort.survey.estimation.Estimate;
import org.netmort.survey.estimation.EstimatorDefinition;

/** The factors of the bias identity that an analysis states, and their product for each estimator, sex and age. */
public final class StatedFactors {
    /** The least and the greatest value of a product of factors. */
    public record Range(double low, double high) {
        public boolean isOne() {
            return low == 1 && high == 1;
        }
    }

    private static final Set<String> DIVISORS = Set.of(
            "precision", "probe_degree_ratio", "probe_reporting_rate", "frame_coverage", "k2", "frame_size_ratio");

    private final Map<String, List<ByCell>> factors;

    /** Refuses a factor that cannot be applied to these rows as it stands. */
    StatedFactors(SensitivityKeys keys, List<Estimate> rows) {
        factors = keys.factors();
        factors.forEach((name, ends) -> {
            List<RowKey> own = rows.stream()
                    .map(Estimate::key)
                    .filter(key -> enters(name, key))
                    .toList();
            // An uncorrected estimate would otherwise pass for a corrected one.
            if (own.isEmpty()) {
                throw InputException.atKey(
                        "sensitivity." + name,
                        "this factor enters only " + String.join(", ", takers(each -> each.contains(name)))
                                + ", and none of those is corrected here. Remove it.");
            }
            own.stream()
                    .filter(key -> !key.quantity().isProbability())
                    .forEach(key -> ends.forEach(end -> requireOneValue(name, end, key)));
        });
    }

    /** The names of the estimators whose sets of correcting factors pass a test. */
    static List<String> takers(Predicate<Set<String>> test) {
        return Catalogue.ESTIMATORS.stream()
                .filter(each -> test.test(each.corrections()))
                .map(EstimatorDefinition::label)
                .toList();
    }

    static boolean enters(String factor, RowKey row) {
        return Catalogue.estimator(row).corrections().contains(factor);
    }

    private static void requireOneValue(String name, ByCell values, RowKey rate) {
        Sex sex = rate.sex();
        if (values.isUniform()) {
            return;
        }
        if (sex == null || rate.quantity().equals(TargetDefinition.CDR)) {
            throw InputException.atKey(
                    "sensitivity." + name,
                    "this varies by age or sex, but the rates of " + rate.estimator()
                            + " are not by age and sex. Give one value or range, or leave that estimator out of sensitivity.estimators.");
        }
        double first = values.at(sex, rate.ages().from());
        values.ages(sex).forEach((age, value) -> {
            if (rate.ages().contains(age) && value != first) {
                throw InputException.atKey(
                        "sensitivity." + name,
                        "this changes at age " + age + ", inside the group "
                                + rate.ages().label() + ". Change it only at the bounds in age_groups.");
            }
        });
    }

    /** The estimand over the truth, for a row of death rates. Only the factors that enter its estimator count. */
    Range product(RowKey rate) {
        // Factors are the same for both sexes wherever a row has none.
        Sex sex = Objects.requireNonNullElse(rate.sex(), Sex.FEMALE);
        double low = 1;
        double high = 1;
        for (var factor : factors.entrySet()) {
            String name = factor.getKey();
            if (!enters(name, rate)) {
                continue;
            }
            List<ByCell> ends = factor.getValue();
            double shift = name.equals("k1") || name.equals("k2") ? 1 : 0;
            double least = shift + ends.get(0).at(sex, rate.ages().from());
            double most = shift + ends.get(ends.size() - 1).at(sex, rate.ages().from());
            low = DIVISORS.contains(name) ? low / most : low * least;
            high = DIVISORS.contains(name) ? high / least : high * most;
        }
        return new Range(low, high);
    }
}
