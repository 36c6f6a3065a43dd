/**
 * The page of a run. A {@code Finding} writes sentences of the opening box, and a {@code Section} the figures and tables
 * behind them. It reads a run's results, and learns of estimators and quantities from their definitions. Start with
 * {@link org.netmort.study.run.report.RunReport}.
 */
package org.netmort.study.run.report;
