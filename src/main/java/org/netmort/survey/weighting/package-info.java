/**
 * Fits weights to targets or a reference sample, from the totals of cells. It uses {@code survey} and what that uses.
 * Start at {@link Weights}.
 */
package org.netmort.survey.weighting;
