/**
 * What {@code netmort bench --scenario} does: the time and the error of a scenario's estimators, at several sizes of its
 * surveys. Start with {@link org.netmort.bench.scenario.SpeedStudy}.
 */
package org.netmort.bench.scenario;
