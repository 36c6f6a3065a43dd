/**
 * Describes the hardware that a figure was measured on, and writes its units. It may use {@code core}. Start with {@link
 * org.netmort.bench.machine.Machine}.
 */
package org.netmort.bench.machine;
