/**
 * Writes simulated surveys as files. It may use {@code study.testbed} and {@code study.estimate}. Start at
 * {@link org.netmort.study.sample.SampleExport}.
 */
package org.netmort.study.sample;
