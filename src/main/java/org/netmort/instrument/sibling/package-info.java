/**
 * Sibling histories: the births and deaths of a respondent's brothers and sisters. It may use {@code instrument} and
 * all below it; only the classes named Instrument, Question, Truth or Census see the world. Start with {@link
 * org.netmort.instrument.sibling.SiblingInstrument}.
 */
package org.netmort.instrument.sibling;
