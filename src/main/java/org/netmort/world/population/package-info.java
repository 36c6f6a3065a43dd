/**
 * Life histories, families, households, places and frames. It uses {@code world}'s settings, and knows no network or
 * survey. Start with {@link org.netmort.world.population.Population}.
 */
package org.netmort.world.population;
