package org.netmort.instrument.network;

import org.netmort.world.population.People;

/**
 * The deaths that a frame reports from one network, with what no analyst knows: which reports are true.
 *
 * @param source for each described death, the person who truly died within the period, or {@link People#NOBODY}
 */
public record DeathReports(ReportedDeaths deaths, int[] source) {}
