/**
 * One public class for each estimator, registered in {@code study.Catalogue}. They use {@code survey.estimation} and the
 * instruments' answers, and never the simulated world. Start at {@link ScaleUp}, the shortest whole example.
 */
package org.netmort.estimator;
