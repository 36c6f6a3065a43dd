/**
 * Estimates from a survey's files, corrects for stated violations, and writes a simulated survey as such files. It knows
 * instruments and estimators only through the catalogue. Start with {@link org.netmort.study.estimate.LoadedAnalysis}.
 */
package org.netmort.study.estimate;
