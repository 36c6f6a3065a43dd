/**
 * The JMH benchmarks, one for each hot loop. They may use {@code study} and all below it. Start with {@link
 * org.netmort.bench.loops.Loop}.
 */
package org.netmort.bench.loops;
