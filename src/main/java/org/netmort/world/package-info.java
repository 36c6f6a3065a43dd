/**
 * The settings that every stage of the simulated world shares: the period, the dials and the mechanisms. It uses only
 * {@code core} and {@code demography}. Start with {@link org.netmort.world.Violations}.
 */
package org.netmort.world;
