package org.netmort.reporting;

import org.netmort.survey.ReportedDeaths;

/**
 * The deaths that a frame reports from one network, with what no analyst knows: which reports are true.
 *
 * @param trueCell for each described death, the cell in which it truly happened within the period, or {@link Cells#NONE}
 */
public record DeathReports(ReportedDeaths deaths, int[] trueCell) {}
