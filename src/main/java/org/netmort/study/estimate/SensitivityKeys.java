package org.netmort.study.estimate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.netmort.core.InputException;
import org.netmort.core.Spelling;
import org.netmort.core.config.Field;
import org.netmort.core.config.Key;
import org.netmort.demography.ByCell;
import org.netmort.demography.Sex;
import org.netmort.demography.TargetDefinition;

/** How far the conditions of the estimators might fail. Each factor is one value, or a range as [low, high]. Either may vary by sex and age. */
public record SensitivityKeys(
        @Key(doc = "The mean degree of those who died over that of the living (delta).", def = "1", positive = true)
        List<ByCell> degreeRatio,

        @Key(doc = "The share of ties to the dead that are reported (tau).", def = "1", positive = true, max = 1)
        List<ByCell> truePositiveRate,

        @Key(
                doc = "The share of reported deaths that are real and in scope (eta).",
                def = "1",
                positive = true,
                max = 1)
        List<ByCell> precision,

        @Key(doc = "The known populations' total as used, over their true total (c1).", def = "1", positive = true)
        List<ByCell> knownSizeRatio,

        @Key(doc = "The known populations' mean ties to a cell, over the frame's (c2).", def = "1", positive = true)
        List<ByCell> probeDegreeRatio,

        @Key(doc = "Reported over true ties to the known populations (c3).", def = "1", positive = true)
        List<ByCell> probeReportingRate,

        @Key(doc = "The share of adults who are on the frame (c4).", def = "1", positive = true, max = 1)
        List<ByCell> frameCoverage,

        @Key(
                doc = "The relative error that imperfect weights put in the total of reported deaths (K1).",
                def = "0",
                min = -0.99)
        List<ByCell> k1,

        @Key(doc = "The same for the total of ties to the known populations (K2).", def = "0", min = -0.99)
        List<ByCell> k2,

        @Key(doc = "True person-years over the number alive times the period's length (e).", def = "1", positive = true)
        List<ByCell> exposureRatio,

        @Key(doc = "The frame size as used, over the true one (g).", def = "1", positive = true)
        List<ByCell> frameSizeRatio,

        @Key(
                doc = "The values that the degree ratio, and precision over the true positive rate, take in the grid.",
                def = "[0.5, 1, 1.5]",
                positive = true)
        List<Double> grid,

        @Key(
                doc =
                        "Levels of cdr, death_rate, 45q15, 35q15 or one of the spans, such as {cdr: 1}: gives the violation that would put the truth there.",
                positive = true)
        Map<String, Double> thresholds,

        @Key(doc = "The estimators to correct. Default: every one that some factor enters.")
        List<String> estimators) {

    private static final List<String> QUANTITIES = List.of("cdr", "death_rate", "45q15", "35q15");
    private static final int LARGEST_GRID = 7;

    public SensitivityKeys {
        range("degree_ratio", degreeRatio);
        range("true_positive_rate", truePositiveRate);
        range("precision", precision);
        range("known_size_ratio", knownSizeRatio);
        range("probe_degree_ratio", probeDegreeRatio);
        range("probe_reporting_rate", probeReportingRate);
        range("frame_coverage", frameCoverage);
        range("k1", k1);
        range("k2", k2);
        range("exposure_ratio", exposureRatio);
        range("frame_size_ratio", frameSizeRatio);
        if (grid.isEmpty() || grid.size() > LARGEST_GRID || Set.copyOf(grid).size() < grid.size()) {
            throw InputException.atKey(
                    "grid", "give 1 to " + LARGEST_GRID + " different values, such as [0.5, 1, 1.5].");
        }
        thresholds.forEach((quantity, level) -> {
            String key = "thresholds." + quantity;
            Optional<TargetDefinition> named =
                    TargetDefinition.named(quantity).filter(each -> each.isRisk() && !each.isDhsSummary());
            if (named.isEmpty()) {
                throw InputException.atKey(
                        key, "this quantity has no threshold. " + Spelling.suggest(quantity, QUANTITIES));
            }
            if (named.get().isProbability() && level >= 1) {
                throw InputException.atKey(key, "a probability is below 1. Write 250 per 1,000 as 0.25.");
            }
            if (quantity.equals("death_rate") && level >= 1) {
                throw InputException.atKey(key, "a death rate is per person-year. Write 5 per 1,000 as 0.005.");
            }
        });
    }

    /** The factors that are stated, by their keys. */
    public Map<String, List<ByCell>> factors() {
        Map<String, List<ByCell>> stated = new LinkedHashMap<>();
        for (Field field : Field.of(SensitivityKeys.class)) {
            String neutral = field.key().def();
            if (!neutral.matches("[01]") || !(field.get(this) instanceof List<?> values)) {
                continue;
            }
            List<ByCell> range = values.stream().map(ByCell.class::cast).toList();
            if (range.stream().anyMatch(end -> !end.is(Double.parseDouble(neutral)))) {
                stated.put(field.name(), range);
            }
        }
        return stated;
    }

    private static void range(String key, List<ByCell> ends) {
        if (ends.size() == 1 || (ends.size() == 2 && isAtMost(ends.get(0), ends.get(1)))) {
            return;
        }
        throw InputException.atKey(
                key,
                "give one value, or a range as [low, high]."
                        + (ends.stream().allMatch(ByCell::isUniform)
                                ? ""
                                : " The low end must not pass the high at any age from 0; an age or sex that is not listed has no violation."));
    }

    private static boolean isAtMost(ByCell low, ByCell high) {
        return Stream.of(Sex.values())
                .allMatch(sex -> Stream.concat(low.ages(sex).keySet().stream(), high.ages(sex).keySet().stream())
                        .allMatch(age -> low.at(sex, age) <= high.at(sex, age)));
    }
}
