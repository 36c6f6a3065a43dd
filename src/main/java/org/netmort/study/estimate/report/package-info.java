/**
 * The report on a real survey's estimates, as a page and for a terminal. It reads {@code study.estimate}'s findings,
 * and learns of estimators and quantities from their definitions. Start with
 * {@link org.netmort.study.estimate.report.EstimateReport}.
 */
package org.netmort.study.estimate.report;
