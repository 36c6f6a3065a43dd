package org.netmort.study.run;

/**
 * How one row's estimates did over the replicates, after Morris, White and Crowther (2019).
 *
 * @param n the replicates that gave an estimate; the measures are over these
 * @param intervals those of them that gave an interval; coverage and width are over these
 * @param estimandCoverage the share of intervals that hold the estimand
 * @param detection for a true crude rate above the emergency threshold, the share of estimates above it
 * @param falseAlarm the same share, for a true rate that is not above it
 * @param intervalAbove the share of intervals that lie wholly above the threshold
 */
public record Performance(
        int n,
        int failed,
        int intervals,
        MonteCarloMeasure mean,
        MonteCarloMeasure bias,
        MonteCarloMeasure relBias,
        MonteCarloMeasure empSe,
        MonteCarloMeasure mse,
        MonteCarloMeasure rmse,
        MonteCarloMeasure modelSe,
        MonteCarloMeasure coverage,
        MonteCarloMeasure estimandCoverage,
        MonteCarloMeasure width,
        MonteCarloMeasure detection,
        MonteCarloMeasure falseAlarm,
        MonteCarloMeasure intervalAbove) {}
