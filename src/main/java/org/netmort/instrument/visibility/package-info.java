/**
 * Interviews with the bereaved, which measure how visible the dead are. It may use {@code instrument.network} and all
 * below it; only the classes named Instrument or Question see the world. Start with {@link
 * org.netmort.instrument.visibility.VisibilityInstrument}.
 */
package org.netmort.instrument.visibility;
