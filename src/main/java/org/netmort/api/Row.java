package org.netmort.api;

import java.util.Map;
import java.util.OptionalInt;

/**
 * One row of results.csv. A number that cannot be had is NaN.
 *
 * @param swept the value of each swept key, as it was written
 * @param sex female, male or all
 * @param ageTo exclusive; empty for an open group
 * @param area empty for all areas
 * @param month as 2023-01; empty for the whole period
 */
public record Row(
        int condition,
        Map<String, String> swept,
        String estimator,
        String network,
        String weighting,
        String quantity,
        String sex,
        int ageFrom,
        OptionalInt ageTo,
        String area,
        String month,
        double truth,
        double estimand,
        double predicted,
        int n,
        int failed,
        Measure mean,
        Measure bias,
        Measure relBias,
        Measure empSe,
        Measure mse,
        Measure rmse,
        Measure modelSe,
        Measure coverage,
        Measure estimandCoverage,
        Measure width,
        Measure detection,
        Measure falseAlarm,
        Measure intervalAbove,
        String note) {}
