/**
 * What a twin measures in a survey, real or simulated, and the key of a scenario that moves each measure. Instruments add
 * their own through {@link org.netmort.survey.statistics.Measurements}.
 */
package org.netmort.survey.statistics;
