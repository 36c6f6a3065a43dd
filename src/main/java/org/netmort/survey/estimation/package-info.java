/**
 * Turns any function of weighted totals into an estimate with its bootstrap interval. It uses {@code survey} and its
 * weighting, and knows no instrument or estimator. Start at {@link EstimatorDefinition}, then {@link Estimation}.
 */
package org.netmort.survey.estimation;
