/**
 * A scenario's keys, its sweep, and the checks that need no simulation. It may use the catalogue and all below it. Start
 * with {@link org.netmort.study.scenario.Scenario}.
 */
package org.netmort.study.scenario;
