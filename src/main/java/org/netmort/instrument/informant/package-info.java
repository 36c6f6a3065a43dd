/**
 * Lists of deaths: those that key informants know of, and others such as graves and clinics. {@link DeathLists} holds them,
 * {@link InformantInstrument} asks the world for them, and {@link ListFiles} reads and writes them.
 */
package org.netmort.instrument.informant;
