package org.netmort.study.testbed;

import org.netmort.demography.RowKey;
import org.netmort.world.truth.BiasParts;

/**
 * What one row of estimates aims at.
 *
 * @param estimand what the estimator gives on a census of the frame, each person's weight error kept
 * @param predicted the truth times the measured factors
 * @param note why there is no estimand, or what else to know; may be empty
 */
public record Target(RowKey key, double truth, double estimand, double predicted, BiasParts parts, String note) {}
