/**
 * What a set of questions must say of itself, and the simulated world as it sees it. It uses {@code world},
 * {@code sampling} and {@code survey}, and knows no particular instrument: each has a package below. Start with
 * {@link org.netmort.instrument.Instrument}.
 */
package org.netmort.instrument;
