package org.netmort.api;

/** A performance measure and its Monte Carlo standard error. Either is NaN where it cannot be had. */
public record Measure(double value, double mcse) {}
