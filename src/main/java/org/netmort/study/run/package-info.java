/**
 * Surveys each condition of a scenario many times, in memory, and scores the estimates against the truth. It may use
 * {@code study.testbed} and all below it. Start at {@link org.netmort.study.run.Runner}; the measures are declared in
 * {@link org.netmort.study.run.Performance}.
 */
package org.netmort.study.run;
