/**
 * What {@code netmort bench} runs and reports. It may use every other package. Start with {@link
 * org.netmort.bench.BenchmarkSuite}.
 */
package org.netmort.bench;
