package org.netmort.study.scenario;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netmort.core.config.Key;

/** Ranges, each [lowest, highest], for every row of results that matches. */
public record Expectation(
        @Key(doc = "Only this condition, numbered from 1.", min = 1) @Nullable
        Integer condition,

        @Key(doc = "Only this estimator.") @Nullable String estimator,
        @Key(doc = "Only this network.") @Nullable String network,
        @Key(doc = "Only this weighting.") @Nullable String weighting,

        @Key(doc = "Only this quantity, such as death_rate, deaths, degree, 45q15, one of the spans, or cdr.") @Nullable
        String quantity,

        @Key(doc = "Only this sex: female, male or all.") @Nullable
        String sex,

        @Key(doc = "Only rows with this lower bound of age.") @Nullable
        Integer ageFrom,

        @Key(doc = "Only rows with this upper bound of age.") @Nullable
        Integer ageTo,

        @Key(doc = "The range of the truth.") List<Double> truth,
        @Key(doc = "The range of the estimand.") List<Double> estimand,
        @Key(doc = "The range of the mean estimate.") List<Double> mean,
        @Key(doc = "The range of the bias.") List<Double> bias,
        @Key(doc = "The range of the relative bias.") List<Double> relBias,

        @Key(doc = "The range of the empirical standard error.")
        List<Double> empSe,

        @Key(doc = "The range of the mean squared error.") List<Double> mse,

        @Key(doc = "The range of the root mean squared error.")
        List<Double> rmse,

        @Key(doc = "The range of the model standard error.") List<Double> modelSe,
        @Key(doc = "The range of the coverage.") List<Double> coverage,

        @Key(doc = "The range of the share of intervals that hold the estimand.")
        List<Double> estimandCoverage,

        @Key(doc = "The range of the mean width of the intervals.")
        List<Double> width,

        @Key(doc = "The range of the share of surveys that detect an emergency.")
        List<Double> detection,

        @Key(doc = "The range of the share of surveys that raise a false alarm.")
        List<Double> falseAlarm,

        @Key(doc = "The range of the number of failed replicates.")
        List<Double> failed) {}
