/**
 * Household rosters: who lived here, and who was born, came, left or died. It may use {@code instrument} and all below
 * it; only the classes named Instrument, Question, Truth or Census see the world. Start with {@link
 * org.netmort.instrument.household.HouseholdInstrument}.
 */
package org.netmort.instrument.household;
