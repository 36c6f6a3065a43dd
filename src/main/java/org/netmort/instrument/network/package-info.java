/**
 * Deaths among those whom a respondent knows, with the size of that network from known populations or a count. It may
 * use {@code instrument} and all below it; only the classes named Instrument, Question, Truth or Census see the world.
 * Start with {@link org.netmort.instrument.network.NetworkInstrument}.
 */
package org.netmort.instrument.network;
