/**
 * Scores estimates that another program made, by the measures of {@code study.run}. Start at
 * {@link org.netmort.study.score.Score}.
 */
package org.netmort.study.score;
