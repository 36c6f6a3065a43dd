/**
 * Builds one condition of a scenario, draws its surveys, and sets each estimand beside its truth. It knows instruments
 * and estimators only through the catalogue. Start with {@link org.netmort.study.testbed.Simulator}.
 */
package org.netmort.study.testbed;
